# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For controllers that render templates.
    module ControllerBody
      private

      # The view that Rails makes here takes this render, which leaves its CSS to `Delivery`.
      def _render_template(options)
        outer = Rendering::Render.current
        return super unless outer&.log&.is_read

        outer.log.choice = Stylesheet::Linking.choice(options[:scoped_css])
        return super unless outer.log.is_response

        render = outer.sibling.tap { _1.sheets.is_for_body = true }
        Delivery.new(render.assembly, render.log, self).to_body(render.as_current { super }, render.sheets)
      ensure
        # A streamed body is rendered later.
        render&.sheets&.is_for_body = false
      end
    end
  end
end
