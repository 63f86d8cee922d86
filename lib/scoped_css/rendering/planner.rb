# frozen_string_literal: true

module ScopedCss
  module Rendering
    # Keeps the plan of one of Rails' templates, from the moment that it is compiled.
    class Planner
      def initialize(compiler, template)
        @compiler = compiler
        @template = template
        @may_change = Support::Environment.reloading?
        @styles = @plan = nil
        @shared = template.handler.is_a?(::ActionView::Template::Handlers::ERB) ? [] : shared
        compiler.registry.note_template(template.identifier)
      end

      def plan = @may_change ? make : (@plan ||= make)

      # The ERB that is compiled can differ from the template's source, since Deface edits it on the way.
      def note_erb(erb) = @shared |= Compile::SharedCss.new(@compiler, @template.identifier, erb, "erb").paths

      # Takes the `Compile::TemplateStyles` of the template's `<style scoped>`.
      def styles=(styles)
        @styles = styles
        @plan = make
      end

      private

      def make
        css_files = Compile::CssFiles.of_template(@compiler, @template, @shared)
        is_xml = role == :image || Support::Xml.format?(@template.format)
        Plan.new(role, [@template.identifier], css_files:, styles: @styles, is_xml:)
      end

      def shared = Compile::CssFiles.shared(@compiler, @template)

      def role
        case Compile::Format.of(@template.identifier, @template.format, has_style: !@styles.nil?)
        when :svg then :image
        when :html then File.basename(@template.identifier).start_with?("_") ? :partial : :page
        else :other
        end
      end
    end
  end
end
