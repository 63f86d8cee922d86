# frozen_string_literal: true

module ScopedCss
  module Templates
    # Marks a template's top-level elements, which selectors such as `h2` are confined to: now
    # where they are written out, and when the template renders where a helper prints them.
    class Roots
      # What their blocks print can end up outside the element around the call.
      SEND_ELSEWHERE = %i[content_for provide capture turbo_frame_tag].freeze
      CONCAT = "selectors without a class cannot reach what concat prints at the template's top level. " \
               "Print it with <%= %>, or put an element around it"

      def initialize(source, markup, ruby)
        @source = source
        @markup = markup
        @ruby = ruby
        @elsewhere = ruby.block_calls(*SEND_ELSEWHERE)
        @holds = {}.compare_by_identity
      end

      def mark(attribute, edits)
        @markup.elements.each do |element|
          edits.insert(element.name_end, " #{attribute}") if element.can_be_root && root?(element)
        end
        @source.tags.each { |tag| mark_output(tag, edits) if tag.ruby? && top_level_output?(tag.span.begin) }
      end

      private

      def mark_output(tag, edits)
        raw = tag.kind == :raw
        if !tag.prints?
          raise @source.error(CONCAT, tag.span.begin) if concats?(tag)
        elsif tag.opens_block
          # Nothing can be put after the block's end, so the output goes to a stand-in buffer.
          edits.insert(tag.code.begin, "nil; #{SCOPE}.root_buffer(@output_buffer, #{raw}).append= ")
        else
          edits.wrap(tag.code, "#{SCOPE}.roots(#{raw}, (", "))")
        end
      end

      def concats?(tag) = @source.ruby[tag.code].match?(/(?<![\w.])(?:safe_)?concat[ (]/)

      def root?(element) = !inside?(element.parent, element.span.begin)

      def top_level_output?(offset)
        element = @markup.element_at(offset)
        return true unless element

        !(element.span.cover?(offset) || element.name == "html" || inside?(element, offset))
      end

      def inside?(parent, offset)
        return false unless parent&.keeps_children
        return false if @elsewhere.any? { |call| call.cover?(offset) && !call.cover?(parent.span.begin) }

        # An element whose tags are each under a condition may not be there at all.
        @holds.fetch(parent) { @holds[parent] = !root?(parent) || @ruby.balanced?(parent.content) }
      end
    end
  end
end
