# frozen_string_literal: true

module ScopedCss
  module Compile
    # Finds the files of a ViewComponent or a Phlex component, with those of the app's classes that it inherits from.
    module ComponentFiles
      BASES = %w[ViewComponent::Base Phlex::HTML Phlex::SVG Phlex::SGML].freeze

      class << self
        def component?(constant)
          phlex?(constant) || (defined?(::ViewComponent::Base) && constant < ::ViewComponent::Base)
        end

        def phlex?(component) = Support::Environment.phlex? && component <= ::Phlex::SGML

        # Nil for a class with no name. Before ViewComponent 3.17 `identifier` is missing, or prints a warning.
        def ruby_file(component)
          unless phlex?(component)
            return component.try(component.respond_to?(:identifier=) ? :identifier : :source_location)
          end

          name = Module.instance_method(:name).bind_call(component)
          Object.const_source_location(name)&.first || nil if name&.match?(/\A[[:upper:]]/)
        end

        # The paths of the component's Ruby files and templates, the oldest ancestor's first.
        def code(component)
          extensions = phlex?(component) ? [] : ::ActionView::Template::Handlers.extensions
          ancestry(component).flat_map { [*ruby_file(_1), *sidecars(_1, extensions)] }.uniq
        end

        # The template files that the component renders: its own, or else those of the nearest ancestor that has any.
        def templates(component)
          return [] if phlex?(component)

          by_class = ancestry(component).map { sidecars(_1, ::ActionView::Template::Handlers.extensions) }
          by_class.reject(&:empty?).last || []
        end

        # The component's CSS files, the oldest ancestor's first. ViewComponent's `sidecar_files` also finds names such
        # as card_component.scss and card_component.min.css, which are left out.
        def css(component)
          return code(component).flat_map { CssFiles.own(_1) } if phlex?(component)

          found = ancestry(component).flat_map { sidecars(_1, ["css"]) }.uniq
          found.select { File.basename(_1).partition(".").last == "css" }
        end

        # The template that the component gives to `erb_template` or its like, with its `language` and `lineno`.
        def inline_template(component) = component.instance_variable_get(:@__vc_inline_template)

        # The component's sidecar files with these extensions. Early releases of ViewComponent 2 call it
        # `_sidecar_files`.
        def sidecars(component, extensions)
          component.try(:sidecar_files, extensions) || component.try(:_sidecar_files, extensions) || []
        end

        private

        def ancestry(component) = component.ancestors.grep(Class).take_while { !BASES.include?(_1.name) }.reverse
      end
    end
  end
end
