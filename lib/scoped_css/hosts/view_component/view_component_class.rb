# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For ViewComponent's classes, whose arguments can be read as a component is made.
    module ViewComponentClass
      def new(*arguments, **keywords, &block)
        render = Rendering::Render.running
        return super unless render&.at_work?

        plan = ViewComponentBase.plan_of(self)
        Rendering::ComponentMethods.wrap(self, plan) if plan.is_styled || render.is_stamping
        # An initializer may yield to the block, whose code is the caller's.
        render.components.build(plan, [arguments, keywords], plan.is_styled && block.nil?) do |values, options|
          super(*values, **options, &block)
        end
      end
    end
  end
end
