# frozen_string_literal: true

module ScopedCss
  module Rails
    # `content_for`, `provide` and `yield`: what goes in stays its writer's, and is not its reader's.
    module Flows
      # For `ActionView::OutputFlow`. Until a page has marks, blank ones are left to the first styled reader.
      module Stored
        def get(key) = scoped_css_read(key, super)

        def set(key, html) = super(key, scoped_css_written(key, html))

        def append(key, html) = super(key, scoped_css_written(key, html))

        def append!(key, html) = super(key, scoped_css_written(key, html))

        private

        def scoped_css_read(key, html)
          writers = Marking::Writers.current
          return Marking::Mark.in_use? ? Marking::Cleaning.without_blank_marks(html) : html unless writers

          writers.stamp_blank(html) if writers.is_stamping && (@scoped_css_stamped ||= Set.new).add?(key)
          html
        end

        def scoped_css_written(key, html)
          writers = Marking::Writers.current
          text = Support::Html.string(html) if writers&.writer && writers.has_marks
          return writers.writer.stamp(text) if text&.html_safe?

          @scoped_css_stamped&.delete(key) unless text
          html
        end
      end

      # For `ActionView::StreamingFlow`. The layout stops in `get` until the view has written its
      # part, and goes on when the view provides that.
      module Streamed
        def get(key)
          @view.instance_variable_get(:@_scoped_css_stream)&.flush
          scoped_css_read(key, Delivery::ViewState.of(@view).writers.aside { super })
        end

        def append!(key, html)
          stamped = scoped_css_written(key, html)
          Delivery::ViewState.of(@view).writers.aside { super(key, stamped) }
        end
      end
    end
  end
end
