# frozen_string_literal: true

module ScopedCss
  module Hosts
    # Has each template and component checked as it is rendered. Only development loads this.
    module Findings
      # For templates.
      module Template
        def render(...)
          Assembly.current.check_log.rendering(identifier) if File.absolute_path?(identifier)
          super
        end
      end

      # For ViewComponents.
      module Component
        def render_in(...)
          Findings.component(self.class)
          super
        end
      end

      # For Phlex's components.
      module Phlex
        def internal_call(...)
          Findings.component(self.class)
          super
        end
      end

      # Checks the component's Ruby file and those of its ancestors, whose CSS it also uses.
      def self.component(component)
        Support::Memo.once([:checked, component]) do
          Compile::ComponentFiles.code(component).grep(/\.rb\z/).each { Assembly.current.check_log.rendering(_1) }
        end
      end
    end
  end
end
