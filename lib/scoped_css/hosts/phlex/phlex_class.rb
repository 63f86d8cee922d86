# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For Phlex's classes, whose arguments can be read as a component is made.
    module PhlexClass
      ruby2_keywords def new(*values, &block)
        render = Rendering::Render.running
        plan = PhlexComponent.plan_of(self, render)
        return super unless plan && render.at_work? && (block || plan.makes_others || render.hands_over?(values))

        options = values.last.is_a?(Hash) && Hash.ruby2_keywords_hash?(values.last) ? { **values.pop } : {}
        component = render.components.build(plan, [values, options], plan.makes_others) do |given, named|
          super(*given, **named, &block)
        end
        render.components.note_filler(component, render.blocks.writer_of(block, render.writer)) if block
        component
      end
    end
  end
end
