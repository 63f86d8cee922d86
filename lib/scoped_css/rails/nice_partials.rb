# frozen_string_literal: true

module ScopedCss
  module Rails
    # nice_partials keeps what a caller gives it in objects, which a template's arguments do not show.
    module NicePartials
      # For its sections.
      module Section
        private

        def concat(html)
          writers = Marking::Writers.current
          return super unless writers&.writer

          writers.is_stamping ? super(writers.leaving(html)) : super.tap { writers.rendered(_1, is_fresh: true) }
        end
      end

      # For its partials, which make a section of a local only once the template asks for it.
      module Partial
        def initialize(view, locals = nil)
          writers = Marking::Writers.current
          arguments = Marking::Arguments.read(locals, writers.writer) if writers&.writer && Marking::Mark.in_use?
          super(view, arguments ? arguments.with_html { writers.leaving(_1) } : locals)
        end
      end
    end
  end
end
