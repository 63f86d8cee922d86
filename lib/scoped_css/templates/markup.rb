# frozen_string_literal: true

module ScopedCss
  module Templates
    # A template's elements, as the core's HTML tokenizer finds them.
    class Markup
      # `span` is the start tag, or for `<style>` and its like the whole element. `content` is nil
      # without an end tag. `parent` is the nearest element around it that has one.
      Element = Struct.new(:name, :span, :attributes, :content, :parent, :keeps_children, :can_be_root) do
        def name_end = span.begin + 1 + name.bytesize
      end
      Attribute = Struct.new(:name, :span, :value, :quoted)

      attr_reader :elements

      def initialize(source)
        @elements = Native.outline(source.html).each_with_object([]) do |fields, elements|
          element = Element.new(*fields)
          element.attributes = element.attributes.map { |attribute| Attribute.new(*attribute) }
          element.parent &&= elements[element.parent]
          elements << element
        end
      end

      def body_end = @elements.reverse_each.find { |element| element.name == "body" }&.content&.end

      # The innermost element whose start tag or content has this offset.
      def element_at(offset)
        index = @elements.bsearch_index { |element| element.span.begin > offset } || @elements.size
        element = @elements[index - 1] unless index.zero?
        element = element.parent until element.nil? || element.span.cover?(offset) || element.content&.cover?(offset)
        element
      end
    end
  end
end
