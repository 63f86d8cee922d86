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

      # For components, which also use the files of their ancestors.
      module Component
        def render_in(...)
          files = self.class.ancestors.grep(Class).filter_map { Marking::ComponentPlan.ruby_file(_1) }
          files.each { Assembly.current.check_log.rendering(_1) }
          super
        end
      end
    end
  end
end
