# frozen_string_literal: true

module ScopedCss
  module Marking
    # Makes the plan of a component class.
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

        private

        def make(compiler, component)
          Compile::OtherLanguages.check_component(component)
          files = Compile::ComponentFiles.code(component)
          css_files = Compile::CssFiles.of_component(compiler, component)
          awaits_style = !Compile::ComponentFiles.phlex?(component) && files.any? { style_in?(_1) }
          Plan.new(:component, files, css_files:, awaits_style:)
        end

        def style_in?(file) = File.file?(file) && File.binread(file).match?(STYLE[CONFIGURATION.scoping])
      end
    end
  end
end
