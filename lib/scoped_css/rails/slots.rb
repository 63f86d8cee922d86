# frozen_string_literal: true

require_relative "components"

module ScopedCss
  module Rails
    # What a caller puts into a slot stays the caller's. What a slot's lambda writes is the component's.
    module Slots
      class << self
        # The block sets the slot, from the values that it is given.
        def fill(component, definition, values, block, &)
          writers = Marking::Writers.current
          return yield values unless writers&.writer && Marking::Mark.in_use?

          filler = writers.hand_over(block) if block
          slot = definition.key?(:renderable_function) ? call_lambda(component, values, writers, &) : yield(values)
          inner = slot.instance_variable_get(:@__vc_component_instance)
          writers.components.note_filler(inner, filler) if inner && filler
          slot
        end

        private

        def call_lambda(component, values, writers)
          writer = writers.components.writer_of(component, Templates::ComponentPlan.of(component.class), keep: true)
          given = writers.receive(writer, values)
          writers.as(writer) { yield given }
        end
      end

      # For components. `name` is the method that sets a slot, which ViewComponent 3 and 4 name differently.
      def self.setter(name)
        Module.new do
          define_method(name) do |slot, definition = nil, *arguments, **keywords, &block|
            Slots.fill(self, definition || self.class.registered_slots[slot], [arguments, keywords], block) do |given|
              super(slot, definition, *given.first, **given.last, &block)
            end
          end
        end
      end

      # For slots.
      module Content
        def with_content(html, *rest, **options) = super(Components.hand(html, @parent), *rest, **options)

        # What a lambda returned. The component may hand the slot on to another.
        def __vc_content=(html)
          writers = Marking::Writers.current
          super(writers&.writer && !writers.writer.early?(nil) ? writers.leaving(html) : html)
        end
      end
    end
  end
end
