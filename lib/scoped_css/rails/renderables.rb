# frozen_string_literal: true

module ScopedCss
  module Rails
    # An object with `render_in`, such as a Phlex component, is a writer with no CSS.
    module Renderables
      class << self
        # A ViewComponent has a hook of its own, and a collection of them writes nothing itself.
        def writer?(subject)
          return false if subject.is_a?(String) || subject.is_a?(Hash) || !subject.respond_to?(:render_in)

          !defined?(::ViewComponent::Base) || [::ViewComponent::Base, ::ViewComponent::Collection].none? { subject.is_a?(_1) }
        end

        # Yields the block to give to the object, and returns the object's output.
        def write(writers, view, block, object)
          writer = writers.components.writer_of(object, Marking::Plan::NONE)
          given = block && stamping(block, writers, view)
          writers.rendered(writers.write(writer) { yield given }, is_fresh: false)
        end

        # Such an object may call a block without `capture`, as Phlex does, so the block has to stamp
        # what it prints.
        def stamping(block, writers, view)
          return block unless writers.writer && writers.is_stamping

          run = CallersBlock.new(block, writers, view)
          return proc { run.call(self) } if block.arity.zero?

          proc { |*values| run.call(self, *values) }.ruby2_keywords
        end
      end

      # Runs a block as its own writer, wherever it is called.
      class CallersBlock
        def initialize(block, writers, view)
          @block = block
          @writers = writers
          @writer = writers.writer_of(block)
          @view = view
        end

        # `receiver` is another than usual if the object gave the block to `instance_exec`.
        ruby2_keywords def call(receiver, *values)
          buffer = Support::Html.text(@view.output_buffer)
          start = buffer&.bytesize
          result = @writers.as(@writer) do
            receiver.equal?(Renderables) ? @block.call(*values) : receiver.instance_exec(*values, &@block)
          end
          @writer.stamp_from(buffer, start) if buffer
          result.equal?(buffer) ? result : @writers.leaving(result, @writer)
        end
      end

      # For `ActionView::Template::Renderable`, which a controller and `render renderable:` use.
      module Template
        ruby2_keywords def render(view, *arguments, &block)
          return super unless Renderables.writer?(@renderable) && view.is_a?(::ActionView::Base)

          writers = Delivery::ViewState.of(view).writers
          Renderables.write(writers, view, block, @renderable) { |given| super(view, *arguments, &given) }
        end
      end

      # For Phlex's classes, whose arguments can be read as they are made.
      module Construction
        def new(*arguments, **keywords, &block)
          writers = Marking::Writers.current
          return super unless writers&.is_stamping

          block &&= Renderables.stamping(block, writers, writers.view)
          writers.components.build(Marking::Plan::NONE, [arguments, keywords]) do |values, options|
            super(*values, **options, &block)
          end
        end
      end
    end
  end
end
