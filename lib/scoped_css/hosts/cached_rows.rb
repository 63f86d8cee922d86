# frozen_string_literal: true

module ScopedCss
  module Hosts
    # The rows of one cached collection. `locals` are those that all of them get.
    class CachedRows
      def initialize(render, locals)
        @render = render
        @storage = Storage.new(render)
        writer = render.writers.writer
        arguments = Marking::Arguments.read(locals, writer) if render.writers.is_stamping
        @passed = arguments&.passed(all: render.log.storing?)
        @passed_while_storing = arguments&.passed(all: true)
        @stamped = {}
        arguments&.with_html { |html| @stamped[html] = render.writers.page.settle(render.writers.stamp(html)) }
      end

      def storing(&) = @render.storing(&)

      def write(row) = without_callers_marks(@storage.write_row(row, @passed_while_storing))

      def read(row) = @storage.read(with_callers_marks(row), @passed)

      private

      # The next caller may be another, so a local's HTML is stored without marks. It keeps them
      # where they could not be put back exactly, as when the row writes the same HTML itself.
      def without_callers_marks(row)
        stored = @stamped.reduce(row) { |html, (bare, stamped)| html.to_str.gsub(stamped) { bare } }
        with_callers_marks(stored) == row ? Support::Html.like(row, stored) : row
      end

      def with_callers_marks(row)
        @stamped.reduce(row) do |html, (bare, stamped)|
          html.include?(stamped) ? html : html.to_str.gsub(bare) { stamped }
        end
      end
    end
  end
end
