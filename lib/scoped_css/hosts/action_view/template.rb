# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `ActionView::Template`, in any template language.
    module Template
      attr_reader :scoped_css_planner

      # Compiles the template first, since it may not have run in this process.
      def scoped_css_plan_in(view)
        compile!(view)
        @scoped_css_planner.plan
      end

      private

      def compile(...)
        is_plain = handler.is_a?(::ActionView::Template::Handlers::Raw) && Compile::Format.of(identifier, format)
        Compile::OtherLanguages.refuse_scoped_style(identifier, *("raw" if is_plain)) { source }
        @scoped_css_planner = Rendering::Planner.new(Assembly.current.compiler, self)
        super
      end

      # Gives `styles` to a template that has a CSS file and reads it, unless a local has that name.
      def locals_code(...)
        return super unless @scoped_css_planner&.plan&.css_files && source.b.match?(/\bstyles\b/)
        return super unless Compile::Code.of_compiled(handler.call(self, encode!)).reads_styles?

        "#{super};styles ||= _scoped_css_file_styles;"
      end
    end
  end
end
