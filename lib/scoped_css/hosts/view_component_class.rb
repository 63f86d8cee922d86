# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For ViewComponent's classes, whose arguments can be read as a component is made.
    module ViewComponentClass
      def new(*arguments, **keywords, &block)
        render = Marking::Render.running
        return super unless render&.at_work?

        render.components.build(ViewComponentBase.plan_of(self), [arguments, keywords]) do |values, options|
          super(*values, **options, &block)
        end
      end
    end
  end
end
