# frozen_string_literal: true

module ScopedCss
  module Rendering
    # Runs an object that has `render_in`, and is not a ViewComponent or a Phlex component, as a writer with no CSS.
    module Renderables
      # The buffer that a view is writing to, as `CallersBlock` asks for it.
      Host = Struct.new(:view) { def scoped_css_buffer = Support::Html.text(view.try(:output_buffer)) }

      class << self
        def writer?(subject)
          return false if subject.is_a?(Hash) || !subject.respond_to?(:render_in)

          !view_component?(subject) && !phlex?(subject)
        end

        # Yields the block to give to the object, and returns the object's output.
        def write(render, view, block, &run)
          if block && render.is_stamping
            writer = render.blocks.writer_of(block, render.writer)
            block = CallersBlock.new(block, render, writer, Host.new(view)).to_proc
          end
          writer = Writer.new(Plan::NONE)
          render.rendered(render.stamping(writer) do
                            in_role(render.sheets, writer) do
                              run.call(block)
                            end
                          end, is_fresh: false)
        end

        private

        # With no template around it, the object may put what it renders into JSON.
        def in_role(sheets, writer, &) = sheets.inside_markup? ? yield : sheets.around(writer, nil, :other, &)

        # ViewComponents have hooks of their own. A collection of them writes no HTML itself, nor does Phlex's partial.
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
