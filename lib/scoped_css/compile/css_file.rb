# frozen_string_literal: true

module ScopedCss
  module Compile
    # A CSS file as an editor saved it, decoded as a browser would:
    # https://drafts.csswg.org/css-syntax-3/#input-byte-stream
    class CssFile
      BYTE_ORDER_MARKS = { "\xEF\xBB\xBF".b => "UTF-8", "\xFF\xFE".b => "UTF-16LE", "\xFE\xFF".b => "UTF-16BE" }.freeze
      # Labels that mean something else to a browser than to Ruby.
      LABELS = {
        "utf8" => "UTF-8", "utf-16" => "UTF-8", "utf-16le" => "UTF-8", "utf-16be" => "UTF-8",
        "iso-8859-1" => "Windows-1252", "latin1" => "Windows-1252", "shift_jis" => "Windows-31J"
      }.freeze
      # The specification defines this rule as a byte pattern, read before any tokenizing.
      CHARSET_RULE = /\A@charset ["']([^"']*)["'];/
      START_TAG = "<style>"
      HAS_NUL = "it has NUL bytes, as UTF-16 without a byte-order mark does. Save it as UTF-8."

      attr_reader :path, :bytes

      # `users` are the files of templates and components that share it.
      def initialize(compiler, path, users = [])
        @users = users
        @compiler = compiler
        @path = path
        # Ruby allocates the whole length that `binread` is given, so a limit is passed only for a file that is too
        # large.
        @bytes = File.binread(path, (Native::MAX_SOURCE_BYTES + 1 if File.size(path) > Native::MAX_SOURCE_BYTES))
      end

      def css
        @css ||= begin
          # `\/` is `/` to CSS, but does not end the element.
          css = text.sub(CHARSET_RULE, "").gsub(%r{</(?=style)}i) { "<\\/" }
          source = "#{START_TAG}#{css}</style>"
          place = { file: @path, text: css, stretches: [[START_TAG.size, 0]] }
          WrittenCss.new(@compiler, source, place, **options)
        end
      end

      private

      def options
        return { deep: true } unless @compiler.configuration.scoping == :attribute

        { confine: for_document? ? :document : :part, path: @compiler.paths.path(@path) }
      end

      # Only a template that has the `<body>` can style it, and its rules must end when Turbo replaces it.
      def for_document? = (namesakes + @users).any? { Format.of(_1, has_style: true) && body_in?(_1) }

      # Whether `file` writes a `<body>`. A component's inline Haml or Slim is not parsed, so there the word is enough.
      def body_in?(file)
        text = File.binread(file).force_encoding(Encoding::UTF_8).scrub if File.file?(file)
        usage = Code.usage(@compiler, file, text) if text&.match?(/body/i)
        usage && (usage.has?(:tag, "body") || usage.calls.intersect?(%w[haml_template slim_template]))
      end

      # The other files with this file's name, such as show.html.erb for show.css. A folder may have thousands of CSS
      # files, so it is listed only once.
      def namesakes
        folder, name = File.split(@path)
        by_stem = Support::Memo.once([:folder, folder]) { Dir.children(folder).group_by { _1.b.partition(".").first } }
        others = by_stem.fetch(name.b.partition(".").first, []).map(&:b) - [name.b]
        others.select { _1.start_with?(name.b.delete_suffix("css")) }
              .map { File.join(folder.b, _1).force_encoding(@path.encoding) }
      end

      def text = @text ||= decode

      # Line ends become "\n", so that the prefix is the same on every checkout.
      def decode
        return @bytes.dup.force_encoding(Encoding::UTF_8).scrub if @bytes.bytesize > Native::MAX_SOURCE_BYTES

        bom, encoding = BYTE_ORDER_MARKS.find { |bytes, _| @bytes.start_with?(bytes) }
        text = Native::Encodings.to_utf8(@bytes.delete_prefix(bom || "").force_encoding(encoding || declared_encoding))
        raise EncodingError, HAS_NUL if text["\0"]

        text.gsub(/\r\n?/, "\n")
      rescue EncodingError => e
        raise e.exception("#{@path}: #{e.message}"), cause: nil
      end

      def declared_encoding
        label = @bytes[CHARSET_RULE, 1]&.downcase || "utf-8"
        Encoding.find(LABELS.fetch(label, label))
      rescue ArgumentError
        raise EncodingError, "its @charset, #{label.inspect}, is not a known encoding. Save it as UTF-8."
      end
    end
  end
end
