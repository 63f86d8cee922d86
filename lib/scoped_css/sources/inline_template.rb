# frozen_string_literal: true

module ScopedCss
  module Sources
    # What a component's Ruby gives to `erb_template` or its like.
    class InlineTemplate < Source
      # `template` is ViewComponent's.
      def initialize(ruby, template)
        super(ruby.compiler, ruby.file, ruby.root, ruby.stamp)
        @language = template.language
        @bytes = template.source.b
        @lines = ruby.text.lines
        @lines_before = template.lineno - (@lines[template.lineno - 1]&.include?("<<") ? 0 : 1)
      end

      # The line and column in the Ruby file. The template has lost the heredoc's indentation, so that is added back.
      def place(line, column)
        written = (@own_lines ||= text.lines)[line - 1].to_s.chomp
        [@lines_before + line, column + (@lines[@lines_before + line - 1]&.index(written) || 0)]
      end
    end
  end
end
