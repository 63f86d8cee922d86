# frozen_string_literal: true

module ScopedCss
  module Hosts
    # nice_partials makes a section of a local only once the partial asks for it, from its own copy of the locals.
    module NicePartial
      def initialize(view, locals = nil)
        writers = Marking::Writers.current
        arguments = Marking::Arguments.read(locals, writers.writer) if writers&.at_work?
        super(view, arguments ? arguments.with_html { writers.leaving(_1) } : locals)
      end
    end
  end
end
