# frozen_string_literal: true

module ScopedCss
  module Compile
    # Reads what a template or a Ruby file renders, calls and writes. All Ruby goes to the core's parser.
    module Code
      # Compiling Haml or Slim is slow, and a template without these words has no `render` and no `<body>`.
      WORTH_COMPILING = /render|partial|body/i

      class << self
        # `text` is UTF-8. If the code cannot be parsed, each word in the file counts as a possible class, tag or call.
        def usage(compiler, file, text, language = File.extname(file).delete_prefix("."))
          return Native::Usage.of_ruby(text) if language == "rb"
          return compiler.rewriter(text, file, hints: true).usage if SharedCss::ERB.include?(language)

          ruby = compile(file, text, language) if text.match?(WORTH_COMPILING)
          # Haml compiles a template with a syntax error into code that raises it.
          ruby.nil? || ruby.include?("raise Haml::") ? Native::Usage.of_other_template(text) : of_compiled(ruby)
        rescue StandardError, ScriptError
          Native::Usage.of_other_template(text)
        end

        # `ruby` is what a handler of Rails has made of a template.
        def of_compiled(ruby) = Native::Usage.of_ruby("def _\n#{ruby.b}\nend".force_encoding(Encoding::UTF_8).scrub)

        private

        def compile(file, text, language)
          handler = ::ActionView::Template.registered_template_handler(language)
          handler.call(::ActionView::Template.new(text.dup, file, handler, locals: [], format: :html), text.dup)
        end
      end
    end
  end
end
