# frozen_string_literal: true

module ScopedCss
  module Templates
    # Renames classes in `class` attributes: now where a word is static, and when the template
    # renders where ERB has a part in it.
    class ClassAttributes
      UNQUOTED_VALUE = /\G\s*\K(?:<%.*?%>|[^\s>])*/m

      def initialize(source, ruby, scope)
        @source = source
        @ruby = ruby
        @scope = scope
      end

      def rename(elements, edits)
        elements.flat_map(&:attributes).each do |attribute|
          rename_value(attribute, edits) if attribute.name == "class" && attribute.value.size.positive?
        end
      end

      private

      def rename_value(attribute, edits)
        value = attribute.quoted ? attribute.value : unquoted_value(attribute)
        # One class can become several.
        quote = attribute.quoted || @scope.rename_html(@source.bytes[value]).match?(/\A[^\s<]*\z/) ? "" : '"'
        edits.insert(value.begin, quote)
        if words_depend_on_code?(value)
          edits.wrap(value, "<%= #{SCOPE}.classes(capture do %>", "<% nil; end) %>")
        else
          each_word(value) { |word| rename_word(word, edits) }
        end
        edits.insert(value.end, quote)
      end

      # The tokenizer saw `<% %>` as spaces, which end an unquoted value.
      def unquoted_value(attribute)
        match = UNQUOTED_VALUE.match(@source.bytes, @source.html.index("=", attribute.span.begin) + 1)
        whole = match.begin(0)...match.end(0)
        @ruby.balanced?(whole) ? whole : attribute.value
      end

      # In `btn<% if on %>-on<% end %>`, only rendering shows where a word ends.
      def words_depend_on_code?(value)
        @source.tags_in(value).any? do |tag|
          tag.kind != :output || tag.opens_block || tag.trims
        end && @ruby.balanced?(value)
      end

      def each_word(value)
        @source.html[value].scan(Renamer::WORD) do
          start, finish = Regexp.last_match.offset(0)
          yield (value.begin + start)...(value.begin + finish)
        end
      end

      def rename_word(word, edits)
        tags = @source.tags_in(word)
        if tags.empty?
          edits.replace(word, @scope.rename_html(@source.bytes[word]))
        elsif tags.one? && tags.first.span == word
          edits.wrap(tags.first.code, "#{SCOPE}.text((", "))")
        else
          join_word(word, tags, edits)
        end
      end

      # `is-<%= state %>` becomes `<%= scope.word("is-", (state), "") %>`.
      def join_word(word, tags, edits)
        texts = @source.between(word, tags.map(&:span)).map { |range| Edits.literal(@source.bytes[range]) }
        glue = @source.between(word, tags.map(&:code))
        glue.zip(texts).each_with_index do |(range, text), index|
          edits.replace(range,
                        "#{index.zero? ? "<%= #{SCOPE}.word(" : "),"}#{text}#{index < tags.size ? ",(" : ") %>"}")
        end
      end
    end
  end
end
