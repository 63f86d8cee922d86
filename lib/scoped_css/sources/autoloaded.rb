# frozen_string_literal: true

module ScopedCss
  module Sources
    # The autoloaded folders that are not for views or components alone, such as app/widgets and app/models.
    # Only the components in them are sources.
    class Autoloaded
      # ViewComponent's and Phlex's own classes, and those of kits such as Primer::Component.
      COMPONENT_BASE = /\A(?:::)?Phlex::|Component(?:::Base)?\z/
      STYLE_OR_TEMPLATE = /\.(?:css|h?erb|haml|slim)\z/

      attr_reader :ancestry

      # `listed` has the root of each file in the folders of views and components.
      def initialize(compiler, listed, earlier = nil)
        @compiler = compiler
        @roots = Compile::Roots.by_file(Compile::Roots.other_autoloaded)
                               .select { |file, _| file.valid_encoding? && !listed.key?(file) }
        @ancestry = Ancestry.new(listed.merge(@roots).select { |file, _| file.end_with?(".rb") }, earlier&.ancestry)
      end

      # The root of each component's Ruby, and of each file beside it.
      def component_files
        return {} unless defined?(::ViewComponent) || Support::Environment.phlex?

        rubies, others = @roots.keys.partition { _1.end_with?(".rb") }
        by_stem = others.group_by { _1.sub(%r{\.[^/]*\z}, "") }
        by_folder = others.group_by { File.dirname(_1) }
        rubies.each_with_object({}) do |ruby, found|
          beside = [by_stem, by_folder].flat_map { _1.fetch(ruby.delete_suffix(".rb"), []) }
          found.merge!(@roots.slice(ruby, *beside)) if component?(ruby, beside)
        end
      end

      private

      # Whether the file defines a component. A gem's base class may have any name, so a class with CSS or a template
      # beside it is loaded to find out.
      def component?(ruby, beside)
        bases = @ancestry.bases(ruby)
        return true if bases.any?(COMPONENT_BASE)

        bases.any? && beside.any?(STYLE_OR_TEMPLATE) &&
          ComponentClasses.defined_in(Source.new(@compiler, ruby, @roots[ruby])).any?
      rescue StandardError, ScriptError
        false
      end
    end
  end
end
