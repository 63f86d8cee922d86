# frozen_string_literal: true

require_relative "css_files"
require_relative "other_languages"
require_relative "render"

module ScopedCss
  module Templates
    # One render of a component. It can begin before `render_in`, when a slot is filled.
    class ComponentRender < Render
      def self.of(component)
        component.instance_variable_get(:@_scoped_css_render) ||
          component.instance_variable_set(:@_scoped_css_render, new(component))
      end

      def initialize(component)
        files = CssFiles.of_component(component.class) if component.is_a?(Component)
        super(component, component.class.identifier, :partial, files, (files.marks if files&.marks&.any?))
        @parent = Writer.current
        OtherLanguages.check_component(component.class)
        # Its template tells of a `<style scoped>` only once it runs, which may be after its content has.
        claim if Mark.in_use?
        arguments = component.instance_variable_get(:@_scoped_css_arguments)
        receive(arguments) if arguments
      end

      # For what is handed to a slot.
      def receive_values(values)
        giver = Writer.current
        arguments = Arguments.read(values, giver) if giver && !equal?(giver)
        receive(arguments) if arguments
      end

      protected

      # Its Ruby, and the templates beside that or in its folder.
      def wrote?(file)
        stem = @path&.delete_suffix(".rb") or return false
        file&.start_with?("#{stem}.", "#{stem}/")
      end

      private

      # One that did not render needs no CSS.
      def owe_file(sheet, output) = (super if output.is_a?(String) && markup?(output))

      # It has no format of its own, and may give text, JSON or XML.
      def markup?(output)
        super && (Support::Html.format?(@view.lookup_context.formats.first) || output.to_s.b.match?(/\A\s*<[^?]/))
      end
    end
  end
end
