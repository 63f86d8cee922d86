# frozen_string_literal: true

module ScopedCss
  module Compile
    # Finds the CSS files that a template shares with others. ERB names one as
    # `<style scoped src="cards.css"></style>`, and Haml, Slim and Ruby in a comment, `scoped_css:src cards.css`.
    class SharedCss
      MAY_NAME_ONE = /<style\s[^>]*\bsrc\b|scoped_css:src/i
      # Each language's comment, on a line of its own.
      COMMENTS = { "rb" => "#", "haml" => "-#", "slim" => "/" }.transform_values do |start|
        /^(?:\xEF\xBB\xBF)?[ \t]*#{start}[ \t]*scoped_css:src\b[ \t]*([^\r\n]*)/n
      end.freeze
      ERB = %w[erb herb].freeze

      # `file` is the template, or the Ruby that has it inline.
      def initialize(compiler, file, source, language = File.extname(file).delete_prefix("."))
        @compiler = compiler
        @file = file
        @source = source
        @language = language
      end

      # The shared files' paths, in the order in which the template names them. Raises for one that cannot be used.
      def paths = (@named ||= named).map { |name, offset| find(name, offset) }.uniq

      private

      def named
        return [] unless @source.b.match?(MAY_NAME_ONE)
        return in_erb if ERB.include?(@language)

        comment = COMMENTS[@language] or return []
        @source.b.to_enum(:scan, comment).map { Regexp.last_match }.map do |match|
          [match[1].force_encoding(Encoding::UTF_8).scrub.strip[/\A["']?(.*?)["']?\z/, 1], match.begin(1)]
        end
      end

      def in_erb
        return [] if HerbScoping.scopes?(@language, @file)

        @source = Rewriter.text_of(@source)
        rewriter = @compiler.rewriter(@source, @file)
        @scoping = rewriter.scoping
        rewriter.shared
      end

      def find(name, offset)
        file = file_named(name.delete("\0"))
        reason = wrong_scoping || wrong_path(name, file)
        reason ? raise(Native::Location.error(TemplateError, reason, @source, offset, @file)) : file
      end

      # A file from the template's own folder comes first. Otherwise the name is read as `render` reads a partial's.
      def file_named(name)
        near = File.absolute_path(name, File.dirname(@file))
        return near if File.file?(near) || name.start_with?("./", "../")

        Roots.all.map { File.absolute_path(name, _1) }.find { File.file?(_1) } || near
      end

      def wrong_scoping
        return if @compiler.configuration.scoping == :attribute && @scoping != :prefix

        "a shared CSS file needs attribute scoping, and this template has prefix scoping. " \
          "Set config.scoped_css.scoping = :attribute, or copy the CSS into the template"
      end

      def wrong_path(name, file)
        if !File.file?(@file)
          "#{name.inspect} is relative to the template, and this one has no file. Move it into one"
        elsif !name.end_with?(".css") || name.match?(%r{\A(?:/|\w+:)})
          "#{name.inspect} is not a relative path to a .css file. Write one such as ../cards.css or shared/cards.css"
        elsif outside?(file)
          "#{name.inspect} leads outside the folders of the app and its engines. Move the CSS file into one of them"
        elsif !File.file?(file)
          "#{name.inspect} leads to no file: there is no #{@compiler.paths.path(file)}. " \
            "Correct the path, which starts in this file's folder or at the root of the views or components"
        end
      end

      # Compares real paths, since a symbolic link could lead anywhere and the file's content gets published.
      def outside?(file)
        folders = [File.dirname(@file), *Roots.engines.map { _1.root.to_s }, *Roots.all].select { File.directory?(_1) }
        is_there = File.exist?(file)
        folders.none? { (is_there ? File.realpath(file) : file).start_with?("#{is_there ? File.realpath(_1) : _1}/") }
      end
    end
  end
end
