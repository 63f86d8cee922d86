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
          render = Rendering::Render.running
          return yield values unless render&.at_work?

          filler = render.blocks.hand_over(block, render.writer) if block
          slot = definition.key?(:renderable_function) ? call_lambda(component, values, render, &) : yield(values)
          inner = slot.instance_variable_get(:@__vc_component_instance)
          render.components.note_filler(inner, filler) if inner && filler
          slot
        end

        private

        def call_lambda(component, values, render)
          writer = render.components.writer_of(component, ViewComponentBase.plan_of(component.class), keep: true)
          given = render.receive(writer, values)
          render.guests.lending(writer, [render.writer]) { render.as(writer) { yield given } }
        end
      end
    end
  end
end
