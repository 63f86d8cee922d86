# frozen_string_literal: true

module ScopedCss
  module Marking
    # An object with `render_in` is a writer with no CSS.
    module Renderables
      # The buffer that a view is writing to, as `CallersBlock` asks for it.
      Host = Struct.new(:view) { def scoped_css_buffer = Support::Html.text(view.output_buffer) }

      class << self
        def writer?(subject)
          return false if subject.is_a?(Hash) || !subject.respond_to?(:render_in)

          !view_component?(subject) && !phlex?(subject)
        end

        # Yields the block to give to the object, and returns the object's output.
        def write(writers, view, block)
          if block && writers.is_stamping
            writer = writers.blocks.writer_of(block, writers.writer)
            block = CallersBlock.new(block, writers, writer, Host.new(view)).to_proc
          end
          writers.rendered(writers.write(Writer.new(Plan::NONE)) { yield block }, is_fresh: false)
        end

        private

        # Components have hooks of their own. A collection of them only hands on, as Phlex's partial does.
        def view_component?(subject)
          defined?(::ViewComponent::Base) &&
            (subject.is_a?(::ViewComponent::Base) || subject.is_a?(::ViewComponent::Collection))
        end

        def phlex?(subject)
          return false unless Support::Environment.phlex?

          kind = subject.is_a?(Class) ? subject : subject.class
          kind <= ::Phlex::SGML || kind <= ::Phlex::Rails::Partial
        end
      end
    end
  end
end
