# frozen_string_literal: true

module ScopedCss
  module Hosts
    # What a caller puts into a component's slot stays the caller's. What a slot's lambda writes is the component's.
    module Slots
      class << self
        # The module that wraps the component's method of this name, which sets a slot.
        def setter(name)
          Module.new do
            define_method(name) do |slot, definition = nil, *arguments, **keywords, &block|
              Slots.fill(self, definition || self.class.registered_slots[slot], [arguments, keywords], block) do |given|
                super(slot, definition, *given.first, **given.last, &block)
              end
            end
          end
        end

        # The block sets the slot, from the values that it is given.
        def fill(component, definition, values, block, &)
          writers = Marking::Writers.current
          return yield values unless writers&.at_work?

          filler = writers.blocks.hand_over(block, writers.writer) if block
          slot = definition.key?(:renderable_function) ? call_lambda(component, values, writers, &) : yield(values)
          inner = slot.instance_variable_get(:@__vc_component_instance)
          writers.components.note_filler(inner, filler) if inner && filler
          slot
        end

        private

        def call_lambda(component, values, writers)
          writer = writers.components.writer_of(component, ViewComponentBase.plan_of(component.class), keep: true)
          given = writers.receive(writer, values)
          writers.as(writer) { yield given }
        end
      end
    end
  end
end
