# frozen_string_literal: true

require_relative "../templates/writer"

module ScopedCss
  module Rails
    # A block belongs to the template that wrote it, whichever captures it. This is empty until
    # there are marks to give, so that an app without attribute scoping keeps Rails' own `capture`.
    module Capturing
      Templates::Mark.on_first_use { include Blocks }

      # For views and components.
      module Blocks
        ruby2_keywords def capture(*arguments, &block)
          writer = Thread.current[Templates::Writer::CURRENT]
          writer&.marks && block ? writer.capture(block) { super(*arguments, &block) } : super
        end
      end

      # For controllers. A string that one renders for a helper is another template's.
      module Controller
        def render_to_string(...)
          writer = Templates::Writer.current or return super
          writer.include_apart(Templates::Writer.as(nil) { super })
        end
      end
    end
  end
end
