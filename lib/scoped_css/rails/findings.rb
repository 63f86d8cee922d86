# frozen_string_literal: true

require_relative "../check/log"

module ScopedCss
  module Rails
    # Has each template and component checked as it is rendered. Only development loads this.
    module Findings
      def self.hook
        ActiveSupport.on_load(:action_view) { ::ActionView::Template.prepend(Template) }
        ActiveSupport.on_load(:view_component) { prepend Component }
      end

      # For templates.
      module Template
        def render(...)
          Check::Log.rendering(identifier) if File.absolute_path?(identifier)
          super
        end
      end

      # For components, which also use the files of their ancestors.
      module Component
        def render_in(...)
          self.class.ancestors.grep(Class).filter_map { _1.try(:identifier) }.each { Check::Log.rendering(_1) }
          super
        end
      end
    end
  end
end
