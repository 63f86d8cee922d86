# frozen_string_literal: true

module ScopedCss
  module Sources
    # Loads the component classes of one Ruby file, and no more of the app.
    module ComponentClasses
      class << self
        def defined_in(source)
          return [] unless defined?(::ViewComponent) || Support::Environment.phlex?

          constant = constant_name(source).safe_constantize
          return [] unless constant.is_a?(Module)

          with_nested(constant, source.file).select { Compile::ComponentFiles.component?(_1) }
        end

        private

        # Zeitwerk knows of collapsed folders and an app's own inflections, but tells only from 2.6.9.
        def constant_name(source)
          loader = ::Rails.autoloaders.main
          is_managed = loader&.dirs&.any? { source.file.start_with?("#{_1}/") }
          (loader.try(:cpath_expected_at, source.file) if is_managed) || source.name.camelize
        end

        def with_nested(namespace, file)
          names = namespace.constants(false).sort.select { namespace.const_source_location(_1, false)&.first == file }
          nested = names.map { namespace.const_get(_1, false) }.grep(Module)
          [namespace, *nested.select { _1.module_parent == namespace }.flat_map { with_nested(_1, file) }]
        end
      end
    end
  end
end
