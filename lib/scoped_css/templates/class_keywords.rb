# frozen_string_literal: true

module ScopedCss
  module Templates
    # Renames classes in the value of `class:` and `:class =>`.
    class ClassKeywords
      # Ruby 3.4 has :SYM where earlier versions have :LIT.
      KEYS = %i[LIT SYM STR].freeze
      # `data: { class: … }` sets another attribute.
      GROUPS = %w[data aria].freeze
      ONE_LINE_STRING = /\A(?:"[^"\n]*"|'[^'\n]*')\z/

      def initialize(source, ruby, scope)
        @source = source
        @ruby = ruby
        @scope = scope
      end

      def rename(edits)
        groups = {}
        @ruby.each_node do |node|
          next :skip if node.type == :HSHPTN
          next if node.type != :HASH || groups.key?(node.node_id)

          pairs(node).each do |name, key, value|
            groups[value.node_id] = true if GROUPS.include?(name)
            rename_value(key, value, edits) if name == "class"
          end
        end
      end

      private

      def pairs(hash)
        entries = hash.children.first&.children&.each_slice(2) || []
        entries.filter_map { |key, value| [key.children.first.to_s, key, value] if KEYS.include?(key&.type) && value }
      end

      def rename_value(key, value, edits)
        span = @ruby.value_span(key, value)
        # `class:` with its value left out has nowhere to put a call.
        return if span.begin <= @ruby.span(key).begin

        if value.type == :STR && @source.bytes[span].match?(ONE_LINE_STRING)
          edits.replace(span, Edits.literal(@scope.classes(value.children.first)))
        else
          edits.wrap(span, "#{SCOPE}.classes((", "))")
        end
      end
    end
  end
end
