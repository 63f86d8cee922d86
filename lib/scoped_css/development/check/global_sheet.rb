# frozen_string_literal: true

module ScopedCss
  module Check
    # One of the app's ordinary stylesheets.
    class GlobalSheet
      OTHER_LANGUAGE = /\.(?:scss|sass|less|styl|erb)\z/i
      COMPILE_IT = "only plain CSS can be read. Compile it, and give this command the .css file that results"

      # `nested` is how many of the rules that follow are inside this one.
      Rule = Struct.new(:sheet, :line, :selector, :layer, :nested) do
        def place = "#{sheet.path}:#{line}"
      end

      attr_reader :path, :native

      # Raises an `Error` that names the file, if it cannot be read.
      def initialize(compiler, file)
        @path = file.delete_prefix("#{Support::Environment.application.root}/")
        refuse("there is no such file. Give a path from the app's root") unless File.file?(file)
        refuse("this is Sass or another language, and #{COMPILE_IT}") if file.match?(OTHER_LANGUAGE)
        refuse("this is not a .css file. Give the path of a stylesheet") unless file.match?(/\.css\z/i)
        @css = Compile::CssFile.new(compiler, file).css
        @native = @css.locating_errors { Native::GlobalRules.read(@css.source) }
        refuse("line #{lines([@native.sass_at]).first} is Sass, and #{COMPILE_IT}") if @native.sass_at
      rescue SystemCallError => e
        refuse("it cannot be read: #{e.message}")
      end

      def rules
        all = native.to_a
        all.zip(lines(all.map(&:first))).each_with_index.map do |((_, finish, selector, layer), line), index|
          following = all.bsearch_index { |start, *| start >= finish } || all.size
          Rule.new(self, line, selector, layer, following - index - 1)
        end
      end

      private

      def lines(offsets) = Native::Location.positions(@css.text, offsets.map { @css.offset_in_text(_1) }).map(&:first)

      def refuse(reason) = raise(Error, "#{path}: #{reason}.")
    end
  end
end
