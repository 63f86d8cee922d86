# frozen_string_literal: true

module ScopedCss
  module Marking
    # Makes the plan of a ViewComponent class.
    module ComponentPlan
      STYLE = { attribute: /<style\s[^>]*\bscoped\b/i, prefix: /<style\s[^>]*\bscoped\s*=\s*\\?["']?attribute/i }.freeze

      class << self
        # Kept on the class, so that reloading that drops it.
        def of(compiler, component)
          return Support::Memo.once(component) { make(compiler, component) } if Support::Environment.reloading?

          scoping, plan = component.instance_variable_get(:@_scoped_css_plan)
          return plan if scoping == CONFIGURATION.scoping

          component.instance_variable_set(:@_scoped_css_plan, [CONFIGURATION.scoping, make(compiler, component)]).last
        end

        # Before ViewComponent 3.17 `identifier` is missing, or prints a warning.
        def ruby_file(component) = component.try(component.respond_to?(:identifier=) ? :identifier : :source_location)

        private

        def make(compiler, component)
          Compile::OtherLanguages.check_component(component)
          files = code_files(component)
          css_files = Compile::CssFiles.of_component(compiler, component) if component < Component
          awaits_style = files.any? { File.file?(_1) && File.binread(_1).match?(STYLE[CONFIGURATION.scoping]) }
          Plan.new(:component, files, css_files:, awaits_style:)
        end

        # Its Ruby and its templates, and those of the app's classes that it inherits from.
        def code_files(component)
          extensions = ::ActionView::Template::Handlers.extensions
          classes = component.ancestors.grep(Class).take_while { _1 != ::ViewComponent::Base }
          classes.flat_map { [*ruby_file(_1), *_1.sidecar_files(extensions)] }.uniq
        end
      end
    end
  end
end
