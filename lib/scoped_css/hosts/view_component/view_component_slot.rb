# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `ViewComponent::Slot`.
    module ViewComponentSlot
      def with_content(html, *rest, **options) = super(ViewComponentBase.hand(html, @parent), *rest, **options)

      # What a lambda returned. The component may hand the slot on to another.
      def __vc_content=(html)
        render = Rendering::Render.running
        super(render&.at_work? && !render.writer.early?(nil) ? render.leaving(html) : html)
      end
    end
  end
end
