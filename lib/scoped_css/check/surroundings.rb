# frozen_string_literal: true

module ScopedCss
  module Check
    # Answers the core's questions about the rest of the app, as one file of CSS sees it.
    class Surroundings
      def initialize(project, unit, file)
        @project = project
        @unit = unit
        @file = file
      end

      def file_with(place, name)
        case place
        when :scripts then script_with(name)
        when :children then child_with(name)
        else @project.file_with(place, :names?, name)
        end
      end

      def shadow_root? = @project.shadow_root?

      def leads_nowhere?(address)
        @project.tree.compiler.assets.resolver_for(@project.pipeline, @file, host: false).leads_nowhere?(address)
      end

      private

      def script_with(name)
        @project.file_with(:scripts, :names?, name) || @project.file_with(:templates, :scripts?, name)
      end

      def child_with(name)
        anywhere = @project.file_with(:templates, :writes?, name) or return
        children = @project.tree.graph.descendants(@unit).flat_map(&:sources).reject(&:css?)
        children.find { @project.usage(_1).writes?(name) }&.path || (anywhere if may_hold_any_template?)
      end

      def may_hold_any_template?
        @unit.renders.any?(&:computed) || @unit.sources.any? { _1.markup? && @project.usage(_1).yields? }
      end
    end
  end
end
