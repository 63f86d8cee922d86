# frozen_string_literal: true

require "rails/generators"

module ScopedCss
  module Generators
    # The step that `bin/rails generate view_component:component` gets from this gem.
    class ComponentGenerator < ::Rails::Generators::NamedBase
      desc "Gives a ViewComponent a CSS file, and the include that makes the component use it."
      class_option :parent, type: :string
      class_option :sidecar, type: :boolean, default: false
      class_option :skip_suffix, type: :boolean, default: false

      INCLUDE = "include ScopedCss::Component"

      def create_css_file
        path = File.join(folder, *(base_name if options[:sidecar] || settings.sidecar), "#{base_name}.css")
        create_file path, "/* These rules style only the elements that this component writes. */\n"
      end

      # The component's Ruby file is missing under `--pretend`, and once `destroy` has removed it.
      def add_include
        path = File.join(folder, "#{base_name}.rb")
        file = File.expand_path(path, destination_root)
        return if behavior != :invoke || !File.file?(file) || inherits_include?

        code = File.read(file)
        gsub_file(path, class_line) { |line| with_include(line, code) } unless code.include?(INCLUDE)
      end

      private

      def settings = ::ViewComponent::Base.config.generate

      def folder = File.join(settings.path, class_path)

      def base_name = "#{file_name.sub(/_component\z/i, "")}#{"_component" unless options[:skip_suffix]}"

      def class_line = /^ *class \S+ <.*\n/

      def inherits_include?
        parent = (options[:parent] || settings.parent_class || "ApplicationComponent").to_s.safe_constantize
        (parent || ::ViewComponent::Base).include?(Component)
      end

      def with_include(line, code)
        indent = line[/ */]
        "#{line}#{indent}  #{INCLUDE}\n#{"\n" unless code.include?("#{line}#{indent}end")}"
      end
    end
  end
end
