# frozen_string_literal: true

require_relative "helper"
require_relative "templates/component_files"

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
    def styles = (@_scoped_css_files || Templates::ComponentFiles.of(self.class)).styles

    def render_in(view_context, ...)
      files = @_scoped_css_files = Templates::ComponentFiles.of(self.class)
      files.deliver(view_context) { super }
    end

    private

    def _scoped_css_styles(scope)
      styles.empty? ? scope.styles : Sheets::Styles.merge([styles, scope.styles])
    end
  end
end
