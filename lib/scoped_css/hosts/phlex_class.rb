# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For Phlex's classes, whose arguments can be read as a component is made.
    module PhlexClass
      def new(*arguments, **keywords, &block)
        writers = Marking::Writers.current
        return super unless writers&.is_stamping

        given = block && Marking::CallersBlock.new(block, writers, writers.view).to_proc
        writers.components.build(Marking::Plan::NONE, [arguments, keywords]) do |values, options|
          super(*values, **options, &given)
        end
      end
    end
  end
end
