# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `render collection:, cached: true`, which stores each row by itself.
    module CollectionRenderer
      private

      def cache_collection_render(_payload, view, template, _collection)
        return super unless will_cache?(@options, view) && Support::Html.format?(template.format)

        rows = CachedRows.new(Rendering::Render.of(view), @locals.dup) { template.scoped_css_plan_in(view) }
        super { |missing| scoped_css_storing(rows) { yield missing } }.map do |row|
          row.class.new(rows.read(row.body.to_s), row.template)
        end
      end

      # Rails calls this as soon as a row is rendered.
      def build_rendered_template(content, template)
        @scoped_css_rows ? super(@scoped_css_rows.write(content.to_s), template) : super
      end

      def scoped_css_storing(rows, &)
        @scoped_css_rows = rows
        rows.storing(&)
      ensure
        @scoped_css_rows = nil
      end
    end
  end
end
