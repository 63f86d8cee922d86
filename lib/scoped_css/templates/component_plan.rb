# frozen_string_literal: true

require_relative "../marking/plan"
require_relative "css_files"
require_relative "other_languages"

module ScopedCss
  module Templates
    # Makes the plan of a ViewComponent class.
    module ComponentPlan
      STYLE = { attribute: /<style\s[^>]*\bscoped\b/i, prefix: /<style\s[^>]*\bscoped\s*=\s*\\?["']?attribute/i }.freeze

      class << self
        # Kept on the class, so that reloading that drops it.
        def of(component)
          return Delivery::Ledger.once(component) { make(component) } if Support::Environment.reloading?

          scoping, plan = component.instance_variable_get(:@_scoped_css_plan)
          return plan if scoping == CONFIGURATION.scoping

          make(component).tap { component.instance_variable_set(:@_scoped_css_plan, [CONFIGURATION.scoping, _1]) }
        end

        private

        def make(component)
          OtherLanguages.check_component(component)
          files = code_files(component)
          css_files = CssFiles.of_component(component) if component < Component
          awaits_style = files.any? { File.file?(_1) && File.binread(_1).match?(STYLE[CONFIGURATION.scoping]) }
          Marking::Plan.new(:component, files, css_files:, awaits_style:)
        end

        # Its Ruby and its templates, and those of the app's classes that it inherits from.
        def code_files(component)
          extensions = ::ActionView::Template.template_handler_extensions
          classes = component.ancestors.grep(Class).take_while { _1 != ::ViewComponent::Base }
          classes.flat_map { [*_1.identifier, *_1.sidecar_files(extensions)] }.uniq
        end
      end
    end
  end
end
