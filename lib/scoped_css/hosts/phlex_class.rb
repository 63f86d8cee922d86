# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For Phlex's classes, whose arguments can be read as a component is made.
    module PhlexClass
      def new(*arguments, **keywords, &block)
        writers = Marking::Writers.current
        plan = PhlexComponent.plan_of(self, writers)
        return super unless plan && writers.at_work?

        component = writers.components.build(plan, [arguments, keywords]) do |values, options|
          super(*values, **options, &block)
        end
        writers.components.note_filler(component, writers.blocks.writer_of(block, writers.writer)) if block
        component
      end
    end
  end
end
