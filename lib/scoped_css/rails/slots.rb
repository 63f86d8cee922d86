# frozen_string_literal: true

require_relative "../templates/component_render"

module ScopedCss
  module Rails
    # What a caller puts into a slot stays the caller's. What a slot's lambda writes is the component's.
    module Slots
      # ViewComponent 3 and 4 name it differently.
      def self.prepended(base)
        name = %i[__vc_set_slot set_slot].find { base.method_defined?(_1) || base.private_method_defined?(_1) }
        define_method(name) do |*arguments, &block|
          next super(*arguments, &block) unless Templates::Mark.in_use?

          Slots.fill(self, arguments, block) { super(*arguments, &block) }
        end
        ruby2_keywords name
      end

      def self.fill(component, arguments, block, &)
        name, definition, *values = arguments
        giver = Templates::Writer.current
        render = Templates::ComponentRender.of(component)
        render.receive_values(values)
        render.lent(block, giver) if block
        has_lambda = (definition || component.class.registered_slots[name]).key?(:renderable_function)
        Templates::Writer.as(has_lambda ? render : giver, &).tap do |slot|
          # ViewComponent hands the block on to this component inside one of its own.
          slot.instance_variable_get(:@__vc_component_instance)&.instance_variable_set(:@_scoped_css_lender, giver)
        end
      end

      # For slots.
      module Content
        def with_content(html, *, **)
          Templates::ComponentRender.of(@parent).receive_values(html) if Templates::Mark.in_use?
          super
        end
      end
    end
  end
end
