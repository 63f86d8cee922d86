# frozen_string_literal: true

module ScopedCss
  module Transform
    # The app's own Tailwind 4, as a tool. `Callable` says what each method is for.
    class Tailwind
      # In Vue, a style must name the theme with `@reference`. Here that would replace the app's theme for every sheet.
      OWN_REFERENCE = /@reference\s+(?:"[^"]*"|'[^']*')\s*;/
      # Tailwind's banner and its first layer. In front of the stylesheet they would shift the source map.
      OPENING = %r{\A/\*! tailwindcss .*\n(?:@layer properties;\n)?}
      # A rule that Tailwind adds for the utilities that were applied, as it prints one.
      DEFINITION = /^@(?:property|keyframes) (\S+) \{$.*?^\}$/m
      NO_PROGRAM = "config.scoped_css.transform = :tailwind found no Tailwind to run. Add the tailwindcss-rails " \
                   "gem, or install the npm package @tailwindcss/cli."
      TOO_OLD = "config.scoped_css.transform = :tailwind needs Tailwind 4, and the app's is older. " \
                "Upgrade it, or set the transform to a lambda that runs it."

      def initialize(root)
        @root = root
        @theme = TailwindTheme.new(root)
      end

      def name = "Tailwind"

      def takes?(source) = Native.tailwind_syntax(source).any?

      def stamp = @theme.stamp

      def call(css)
        input = %(@reference "#{@theme.file}";\n#{css.gsub(OWN_REFERENCE, "")})
        output = Program.new(name, [program, "--input", "-"], @root).call(input)
        raise TransformError, TOO_OLD if output.match?(%r{\A(?:/\*.*?\*/|\s)*@reference})

        output.sub(OPENING, "")
      end

      # The CSS of a result for use without the stylesheet, with only the `@property` and `@keyframes` rules that it
      # uses.
      def alone(result)
        words = result.text.scan(/[\w-]+/).to_set
        used = result.after.gsub(DEFINITION).select { words.include?(_1[DEFINITION, 1]) }
        [result.text, *used].join("\n")
      end

      private

      def program = defined?(::Tailwindcss::Ruby) ? from_gem : from_npm

      def from_gem
        ::Tailwindcss::Ruby.executable.to_s
      rescue StandardError => e
        raise TransformError, "tailwindcss-ruby has no program to run: #{e.message}"
      end

      # A workspace keeps its packages in a folder above the app's.
      def from_npm
        paths = Pathname(@root).ascend.map { _1.join("node_modules/.bin/tailwindcss") }
        paths.find(&:file?)&.to_s or raise TransformError, NO_PROGRAM
      end
    end
  end
end
