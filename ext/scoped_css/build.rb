# frozen_string_literal: true

require "fileutils"
require "rbconfig"
require "shellwords"

module ScopedCss
  # Compiles the extension for the running Ruby. `gem install` and `rake compile` both come here.
  module Build
    ROOT = File.expand_path("../..", __dir__)
    MINOR = RUBY_VERSION[/\A\d+\.\d+/]
    LIBRARY = "scoped_css.#{RbConfig::CONFIG["DLEXT"]}".freeze
    # Lets cssparser's tokenizer inline into its parser. Cargo's profiles have no setting for this. The flag is given
    # only to the last step, which links all crates. A higher threshold, or giving it to each crate, slows the build.
    INLINING = "-C llvm-args=--inline-threshold=700"

    class << self
      def check_cargo
        return if system("cargo", "--version", out: File::NULL, err: File::NULL)

        abort "scoped_css is compiled with Rust, and cargo is not on the PATH. Install Rust 1.88 or later " \
              "(https://rustup.rs) and libclang, or install a precompiled scoped_css gem."
      end

      # A library built for another Ruby minor loads and then crashes, so each has its own target.
      def compile(into:, target: File.join(ROOT, "target", "ruby-#{MINOR}"))
        check_cargo
        system(environment, *command(target), chdir: ROOT) or
          abort "scoped_css did not compile. It needs Rust 1.88 or later, libclang and Ruby's headers."

        install(File.join(target, "release", artifact), File.join(into, LIBRARY))
      end

      # What cargo needs to build against the running Ruby.
      def ruby_environment
        clang = [ENV.fetch("BINDGEN_EXTRA_CLANG_ARGS", nil), "-idirafter", File.join(__dir__, "fallback").shellescape]
        { "RUBY" => RbConfig.ruby, "BINDGEN_EXTRA_CLANG_ARGS" => clang.compact.join(" ") }
      end

      private

      def command(target)
        link = macos? ? %w[-C link-arg=-Wl,-undefined,dynamic_lookup] : []
        ["cargo", "rustc", "--release", "--locked", "--package", "scoped_css", "--target-dir", target,
         "--", *INLINING.split, *link]
      end

      def environment
        # macOS can refuse to load a library that Rust has stripped: https://github.com/rust-lang/rust/issues/157750
        return { **ruby_environment, "CARGO_PROFILE_RELEASE_STRIP" => "none" } if macos?
        return ruby_environment unless RUBY_PLATFORM.include?("musl")

        { **ruby_environment, "RUSTFLAGS" => "#{ENV.fetch("RUSTFLAGS", nil)} -C target-feature=-crt-static".strip }
      end

      # Replaces the library by renaming, since writing into it crashes any process that has it loaded.
      def install(built, destination)
        FileUtils.mkdir_p(File.dirname(destination))
        FileUtils.cp(built, "#{destination}.new")
        FileUtils.mv("#{destination}.new", destination)
      end

      def artifact = macos? ? "libscoped_css.dylib" : "libscoped_css.so"

      def macos? = RUBY_PLATFORM.include?("darwin")
    end
  end
end
