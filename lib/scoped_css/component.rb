# frozen_string_literal: true

module ScopedCss
  # For a ViewComponent or a Phlex component: the CSS file beside it, and the helpers.
  #
  #   class CardComponent < ViewComponent::Base # beside card_component.css
  #     include ScopedCss::Component
  #
  #     def call = tag.div(content, class: styles[:card])
  #   end
  module Component
    include Helper

    # The classes of the component's CSS files, and of its ancestors' files.
    def styles
      Rendering::ComponentPlan.of(Assembly.current.compiler, self.class).css_files&.styles || Compile::Styles.merge([])
    end

    # Phlex prints with `raw`, and not what a method returns.
    def scoped_css_tags = _scoped_css_phlex? ? raw(view_context.scoped_css_tags) : super

    def scoped_css_fragment(&block)
      block && _scoped_css_phlex? ? view_context.scoped_css_fragment { capture(&block) } : super
    end

    private

    def _scoped_css_phlex? = Compile::ComponentFiles.phlex?(self.class)
  end
end
