# frozen_string_literal: true

module ScopedCss
  module Sources
    # One file among the views or components: a template, CSS, or a component's Ruby. It is read once.
    class Source
      # Rails takes this off a template before its handler sees it.
      ENCODING_COMMENT = /\A#.*coding[:=]\s*(\S+)[ \t]*/
      IGNORED_FILE = %r{\A\s*/\*\s*scoped_css:ignore-file\b}

      # A value that changes when `file` is edited. Nil if `file` is not a file.
      def self.stamp(file)
        File.stat(file).then { |stat| [stat.mtime, stat.ctime, stat.size] if stat.file? }
      rescue SystemCallError
        nil
      end

      # `file` is absolute, and `root` is the folder of views or components that it is in.
      attr_reader :compiler, :file, :root, :stamp

      def initialize(compiler, file, root, stamp = nil)
        @compiler = compiler
        @file = file
        @root = root
        @stamp = stamp
      end

      # The file's logical path, which is the same on every machine.
      def path = @path ||= compiler.paths.path(file)

      # False for a file of a gem or an engine, even one that is installed inside the app's folder.
      def apps_own? = file == File.join(Support::Environment.application.root, path)

      # The file's name without its root and extensions, as in "pages/_card" or "admin/card_component".
      def name = @name ||= file.delete_prefix("#{root}/").sub(%r{\.[^/]*\z}, "")

      def stem = @stem ||= "#{root}/#{name}"

      # "erb", "haml", "css", "rb" and so on.
      def language = @language ||= File.extname(file).delete_prefix(".")

      def css? = language == "css"

      def ruby? = language == "rb"

      def erb? = %w[erb herb].include?(language) && markup?

      # Whether it is a template of HTML or SVG.
      def markup? = format != :other

      def bytes = @bytes ||= File.binread(file)

      # Whether the file starts with `/* scoped_css:ignore-file */`, which silences the check and the console.
      def ignored? = bytes.delete("\0").sub(/\A[\x80-\xFF]+/n, "").match?(IGNORED_FILE)

      # The file's text in UTF-8. Bytes that cannot be converted are replaced.
      def text
        @text ||= decoded
      rescue EncodingError, ArgumentError
        @text = bytes.dup.force_encoding(Encoding::UTF_8).scrub
      end

      def rewriter = @rewriter ||= compiler.rewriter(text, file, format:)

      # The file's own `WrittenCss`, or nil. Raises the errors that rendering would, as for a template in UTF-16.
      def css
        return @css ||= compiler.css_file(file, @users || []).css if css?
        return if Compile::HerbScoping.scopes?(language, file)
        return @css if defined?(@css)

        @css = (decoded && rewriter.css if erb? && Compile::Rewriter.worth_reading?(bytes.delete("\0")))
      end

      # For a CSS file, the files of the units that share it. They decide whether it can style the body.
      def users=(files)
        @css = nil unless files == @users
        @users = files
      end

      def may_share?
        return @may_share if defined?(@may_share)

        @may_share = (markup? || ruby?) && bytes.match?(Compile::SharedCss::MAY_NAME_ONE)
      rescue SystemCallError
        false
      end

      # The paths of the shared CSS files that it names, or none if one of them is wrong.
      def shared
        shared!
      rescue Error
        []
      end

      # Like `shared`, but raises the error that rendering the file would.
      def shared!
        return [] unless may_share?

        (@shared_css ||= Compile::SharedCss.new(compiler, file, erb? ? text : bytes, language)).paths
      end

      # What the file renders, calls and writes. Nil unless it is markup or Ruby.
      def usage = @usage ||= (Compile::Code.usage(compiler, file, text, language) if markup? || ruby?)

      # An error for each scoped style that the gem cannot scope, because this is not ERB.
      def unscoped_styles
        errors = Compile::OtherLanguages.errors_in(ruby? ? "phlex" : language, file, text)
        return markup? ? errors : [] unless ruby?

        errors.any? && ComponentClasses.defined_in(self).any? { Compile::ComponentFiles.phlex?(_1) } ? errors : []
      end

      # A line and a column of `text`, as they are in the file.
      def place(line, column) = [line, column]

      private

      def decoded
        comment = bytes.match(ENCODING_COMMENT) if erb?
        Compile::Rewriter.text_of(comment ? comment.post_match.force_encoding(comment[1]) : bytes)
      end

      def format = @format ||= (Compile::Format.of(file) unless css? || ruby?) || :other
    end
  end
end
