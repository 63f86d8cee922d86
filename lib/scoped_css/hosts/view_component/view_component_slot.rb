# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `ViewComponent::Slot`.
    module ViewComponentSlot
      def with_content(html, *rest, **options) = super(ViewComponentBase.hand(html, @parent), *rest, **options)

      # Takes the HTML that a slot's lambda returned, and stamps it now, since the component may hand the slot to
      # another.
      def __vc_content=(html)
        render = Rendering::Render.running
        super(render&.at_work? && !render.writer.early?(nil) ? render.leaving(html) : html)
      end
    end
  end
end
