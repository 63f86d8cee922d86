# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `ViewComponent::Slot`.
    module ViewComponentSlot
      def with_content(html, *rest, **options) = super(ViewComponentBase.hand(html, @parent), *rest, **options)

      # What a lambda returned. The component may hand the slot on to another.
      def __vc_content=(html)
        writers = Marking::Writers.current
        super(writers&.at_work? && !writers.writer.early?(nil) ? writers.leaving(html) : html)
      end
    end
  end
end
