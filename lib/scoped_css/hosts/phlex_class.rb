# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For Phlex's classes, whose arguments can be read as a component is made.
    module PhlexClass
      def new(*arguments, **keywords, &block)
        render = Marking::Render.running
        plan = PhlexComponent.plan_of(self, render)
        return super unless plan && render.at_work?

        component = render.components.build(plan, [arguments, keywords]) do |values, options|
          super(*values, **options, &block)
        end
        render.components.note_filler(component, render.blocks.writer_of(block, render.writer)) if block
        component
      end
    end
  end
end
