# frozen_string_literal: true

module ScopedCss
  module Marking
    # An object with `render_in`, such as a Phlex component, is a writer with no CSS.
    module Renderables
      class << self
        # A ViewComponent has a hook of its own, and a collection of them writes nothing itself.
        def writer?(subject)
          return false if subject.is_a?(String) || subject.is_a?(Hash) || !subject.respond_to?(:render_in)
          return true unless defined?(::ViewComponent::Base)

          !subject.is_a?(::ViewComponent::Base) && !subject.is_a?(::ViewComponent::Collection)
        end

        # Yields the block to give to the object, and returns the object's output.
        def write(writers, object, view, block)
          writer = writers.components.writer_of(object, Plan::NONE)
          given = block && writers.is_stamping ? CallersBlock.new(block, writers, view).to_proc : block
          writers.rendered(writers.write(writer) { yield given }, is_fresh: false)
        end
      end
    end
  end
end
