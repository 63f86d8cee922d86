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
        arguments&.with_html { |html| @stamped[html] = writer.stamp(html) }
      end

      def storing(&) = @render.storing(&)

      def write(row) = @storage.write_row(row, @passed_while_storing)

      def read(row) = @storage.read(with_callers_marks(row), @passed)

      private

      # Version 0.3 stored a local's HTML without its caller's marks.
      def with_callers_marks(row)
        @stamped.reduce(row) do |html, (bare, stamped)|
          html.include?(stamped) ? html : html.to_str.gsub(bare) { stamped }
        end
      end
    end
  end
end
