# frozen_string_literal: true

module ScopedCss
  module Rails
    # `render collection:, cached: true`: each row that is written carries its own CSS, marked.
    module CollectionCaching
      private

      def cache_collection_render(_payload, view, template, _collection)
        return super unless will_cache?(@options, view) && Support::Html.format?(template.format)

        state = Delivery::ViewState.of(view)
        super { |missing| storing_rows(view, state) { yield missing } }.map do |row|
          html = state.ledger.include_stored(row.body.to_s)
          row.class.new(Templates::Writer.current&.include_apart(html.html_safe, @locals) || html, row.template)
        end
      end

      # Rails calls this as soon as a row is rendered.
      def build_rendered_template(content, template)
        state = @scoped_css_storing or return super
        row = state.seal(content.to_s)
        state.ledger.log.clear
        state.forget
        super(row, template)
      end

      # The rows are stored with nothing of their caller's, as the next caller may be another.
      def storing_rows(view, state, &)
        @scoped_css_storing = state
        Templates::Writer.as(Templates::Writer.new(view, nil)) { state.storing(&) }
      ensure
        @scoped_css_storing = nil
      end
    end
  end
end
