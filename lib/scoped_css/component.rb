# frozen_string_literal: true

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
    def styles = Marking::ComponentPlan.of(Assembly.current.compiler, self.class).css_files.styles
  end
end
