# frozen_string_literal: true

module ScopedCss
  module Hosts
    # The rows of one cached collection. `locals` are those that all of them get.
    class CachedRows
      # The block gives the plan of the rows' template.
      def initialize(render, locals)
        @render = render
        @storage = Storage.new(render)
        is_read = render.is_stamping || (render.at_work? && render.page.may_get_marks)
        arguments = Rendering::Arguments.read(locals, render.writer) if is_read
        @passed = arguments&.passed(all: render.log.storing?)
        @passed_while_storing = arguments&.passed(all: true)
        @stamped = {}
        arguments&.with_html { |html| note_local(html, Rendering::Writer.new(yield)) }
      end

      def storing(&) = @render.sheets.storing(&)

      def write(row) = without_callers_marks(@storage.write_row(row, @passed_while_storing))

      # A row may come from the caller's own template, so the caller's marks cannot tell it from the caller's block.
      def read(row)
        html = @storage.read(with_callers_marks(row), @passed)
        @render.writer&.guests ? @render.guests.child(html, Rendering::Plan::EMPTY) : html
      end

      private

      def note_local(html, row_writer)
        return html unless @render.is_stamping || row_writer.guests

        stamped = row_writer.guests ? @render.guests.argument(html, row_writer) : @render.stamp(html)
        @stamped[@render.page.settle(html)] = @render.page.settle(stamped)
      end

      # Another template may be the next caller, so a local's HTML is stored without the caller's marks. The marks stay
      # if they could not be put back exactly, as when the row writes the same HTML itself.
      def without_callers_marks(row)
        stored = @stamped.reduce(row) { |html, (bare, stamped)| replace(html, stamped, bare) }
        with_callers_marks(stored) == row ? Support::Html.like(row, stored) : row
      end

      def with_callers_marks(row)
        @stamped.reduce(row) do |html, (bare, stamped)|
          html.include?(stamped) ? html : replace(html, bare, stamped)
        end
      end

      # A user's text in an attribute or a script may have the same bytes as a local, and must not change.
      # The first such copy ends the search, since going on would read the same tag again for each copy.
      def replace(html, old, new)
        return html if old == new

        first, *rest = html.b.split(old.b, -1)
        return html if rest.empty?

        count = [first, *rest[...-1].map { old.b + _1 }].take_while { tag_can_follow?(_1) }.size
        [[first, *rest.shift(count)].join(new.b), *rest].join(old.b).force_encoding(html.encoding)
      end

      def tag_can_follow?(html) = "#{html}<i>".then { Native.complete_length(_1) == _1.bytesize }
    end
  end
end
