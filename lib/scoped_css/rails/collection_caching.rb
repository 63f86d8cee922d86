# frozen_string_literal: true

require_relative "../templates/fragment"

module ScopedCss
  module Rails
    # `render collection:, cached: true`: each row that is written carries its own CSS, signed.
    module CollectionCaching
      private

      def cache_collection_render(_payload, view, template, _collection)
        return super unless will_cache?(@options, view) && Support::Html.format?(template.format)

        rows = CachedRows.new(Delivery::ViewState.of(view), @locals.dup)
        super { |missing| scoped_css_storing(rows) { yield missing } }.map do |row|
          row.class.new(rows.read(row.body.to_s), row.template)
        end
      end

      # Rails calls this as soon as a row is rendered.
      def build_rendered_template(content, template)
        @scoped_css_rows ? super(@scoped_css_rows.seal(content.to_s), template) : super
      end

      def scoped_css_storing(rows, &)
        @scoped_css_rows = rows
        rows.record(&)
      ensure
        @scoped_css_rows = nil
      end
    end

    # The rows of one cached collection. `locals` are those that all of them get.
    class CachedRows
      def initialize(state, locals)
        @state = state
        @writers = state.writers
        @arguments = Marking::Arguments.read(locals, @writers.writer) if @writers.is_stamping
        @passed = @arguments&.passed(all: state.ledger.storing?)
        @stored_passed = @arguments&.passed(all: true)
        @stamped = {}
        @arguments&.with_html { |html| @stamped[html] = @writers.writer.stamp(html) }
      end

      def record(&) = @state.storing(&)

      def seal(html)
        @state.seal(Templates::Fragment.detach(@writers.cleaned(html), @stored_passed)).tap do
          @state.ledger.clear
          @state.forget
        end
      end

      def read(html) = Templates::Fragment.read(with_callers_marks(html), @state, @passed)

      private

      # A row in the first version of the stored format may have a local's HTML without its caller's mark.
      def with_callers_marks(row)
        @stamped.reduce(row) { |html, (bare, stamped)| html.include?(stamped) ? html : html.to_str.gsub(bare) { stamped } }
      end
    end
  end
end
