# frozen_string_literal: true

module ScopedCss
  module Rendering
    # Makes the plan of a component class.
    module ComponentPlan
      STYLE = { attribute: /<style\s[^>]*\bscoped\b/i, prefix: /<style\s[^>]*\bscoped\s*=\s*\\?["']?attribute/i }.freeze

      class << self
        # The plan is kept on the component's class, so that reloading the class drops the plan.
        def of(compiler, component)
          return Support::Memo.once(component) { make(compiler, component) } if Support::Environment.reloading?

          scoping = compiler.configuration.scoping
          made_under, plan = component.instance_variable_get(:@_scoped_css_plan)
          return plan if made_under == scoping

          component.instance_variable_set(:@_scoped_css_plan, [scoping, make(compiler, component)]).last
        end

        private

        def make(compiler, component)
          Compile::OtherLanguages.check_component(component)
          files = Compile::ComponentFiles.code(component)
          css_files = Compile::CssFiles.of_component(compiler, component)
          scoping = compiler.configuration.scoping
          awaits_style = !Compile::ComponentFiles.phlex?(component) && files.any? { style_in?(_1, scoping) }
          template_marks = Compile::TemplateMarks.new(compiler, component) if awaits_style
          HelperMethods.note([component])
          makes_others = !css_files.nil? && files.any? { makes_others?(_1) }
          Plan.new(:component, files, css_files:, template_marks:, origin: component, makes_others:)
        end

        # Whether the initializer in `file` may create other components. A page has thousands of Phlex components, so
        # only these pay for running their initializer as their own writer.
        def makes_others?(file)
          source = File.file?(file) ? File.binread(file) : ""
          source.include?("initialize") && source.gsub(/\brender[ (]\s*[\w:]+\.new\b/, "").match?(/\.new\b/)
        end

        def style_in?(file, scoping) = File.file?(file) && File.binread(file).match?(STYLE[scoping])
      end
    end
  end
end
