# frozen_string_literal: true

module ScopedCss
  module Rails
    # `content_for`, `provide` and `yield`: what goes in stays its writer's, and is not its reader's.
    module Flows
      def get(...)
        super.tap { |html| Templates::Writer.current&.disown(html) }
      end

      %i[set append append!].each do |name|
        define_method(name) do |key, html|
          super(key, (Templates::Writer.current&.marked(html) if html.is_a?(String)) || html)
        end
      end

      # For a streamed response, whose layout stops here until the view has written its part.
      module Streamed
        def get(...)
          @view.instance_variable_get(:@_scoped_css_stream)&.flush
          super
        end
      end
    end
  end
end
