# frozen_string_literal: true

require_relative "helper"
require_relative "templates/css_files"

module ScopedCss
  # For a ViewComponent: the helpers without `helpers.`, and the CSS file beside it.
  #
  #   class CardComponent < ViewComponent::Base # beside card_component.css
  #     include ScopedCss::Component
  #
  #     def call = tag.div(content, class: styles[:card])
  #   end
  module Component
    include Helper

    # The classes of the component's CSS file, and of its ancestors' files.
    def styles = Delivery::Ledger.once([:css_files, self.class]) { Templates::CssFiles.of_component(self.class) }.styles
  end
end
