# frozen_string_literal: true

module ScopedCss
  module Check
    # Reads a Phlex component, whose elements are calls. Its class tells which calls those are.
    module PhlexUsage
      ROUTE_OR_COMPONENT = /_(?:path|url)\z|\A[[:upper:]]/

      class << self
        def of(source, components)
          calls = source.usage.calls
          unknown = components.flat_map { |component| calls.select { from_elsewhere?(component, _1) } }
          Native::Usage.of_phlex(source.text, tags(components).values_at(*calls.map(&:to_sym)).compact, unknown)
        end

        private

        # The tag that each element method writes. An HTML component reaches SVG's elements through `svg`.
        def tags(components)
          modules = [*components, ::Phlex::SVG].flat_map(&:ancestors).grep(::Phlex::SGML::Elements)
          modules.map(&:__registered_elements__).reduce({}, :merge)
        end

        # Whether the method `name` may print HTML and comes from outside the component's files, as from a helper or a
        # mixin.
        def from_elsewhere?(component, name)
          return false if !has?(component, name) || has?(::Phlex::HTML, name) || name.match?(ROUTE_OR_COMPONENT)

          method = component.instance_method(name)
          # A component that has rendered may have the gem's wrappers around its methods.
          method = method.super_method while method.owner.instance_variable_defined?(:@_scoped_css_wrappers)
          return false if method.owner.try(:__registered_elements__)&.key?(method.name)

          !Compile::ComponentFiles.code(component).include?(method.source_location&.first)
        end

        def has?(owner, name) = owner.method_defined?(name) || owner.private_method_defined?(name)
      end
    end
  end
end
