# frozen_string_literal: true

module ScopedCss
  module Rails
    # `render collection:, cached: true`: each row that is written carries its own CSS, marked.
    module CollectionCaching
      private

      def cache_collection_render(_payload, view, template, _collection)
        return super unless will_cache?(@options, view) && Support::Html.format?(template.format)

        state = Delivery::ViewState.of(view)
        rows = super { |missing| storing_rows(state) { yield missing } }
        rows.map { |row| row.class.new(state.ledger.include_stored(row.body.to_s), row.template) }
      end

      # Rails calls this as soon as a row is rendered.
      def build_rendered_template(content, template)
        state = @scoped_css_storing or return super
        row = state.ledger.seal(content.to_s)
        state.ledger.log.clear
        state.forget
        super(row, template)
      end

      def storing_rows(state, &)
        @scoped_css_storing = state
        state.storing(&)
      ensure
        @scoped_css_storing = nil
      end
    end
  end
end
