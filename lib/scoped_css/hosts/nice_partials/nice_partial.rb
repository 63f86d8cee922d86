# frozen_string_literal: true

module ScopedCss
  module Hosts
    # nice_partials makes a section of a local only once the partial asks for it, from its own copy of the locals.
    module NicePartial
      def initialize(view, locals = nil)
        render = Rendering::Render.running
        arguments = Rendering::Arguments.read(locals, render.writer) if render&.at_work?
        super(view, arguments ? arguments.with_html { render.leaving(_1) } : locals)
      end
    end
  end
end
