# frozen_string_literal: true

module ScopedCss
  module Check
    # Answers the core's questions about the rest of the app, as one file of CSS sees it.
    class Surroundings
      # The groups of templates that depend on which one asks.
      RELATIVE = %i[children callers others guests].freeze

      def initialize(project, unit, file)
        @project = project
        @unit = unit
        @file = file
      end

      # The path of a file in that group of the core's `FileGroup` that has `name` in that `way`.
      def file_with(group, way, name)
        return @project.file_with(group, way, name)&.path unless RELATIVE.include?(group)
        return unless @project.file_with(:templates, way, name)

        relative_with(group, way, name)&.path
      end

      def defines?(method) = @project.helpers.define?(method) || @unit.ruby&.text&.include?("def #{method}") || false

      def shadow_root? = @project.shadow_root?

      def leads_nowhere?(address)
        @project.tree.compiler.assets.resolver_for(@project.pipeline, @file, host: false).leads_nowhere?(address)
      end

      private

      def relative_with(group, way, name)
        case group
        when :children then among(children, way, name)
        when :callers then among(templates_of(@project.tree.graph.callers(@unit)), way, name)
        when :others then @project.files_with(:templates, way, name).find { !children.include?(_1) }
        else @project.file_with(:templates, way, name) if may_hold_any_template?
        end
      end

      def among(sources, way, name) = sources.find { @project.usage(_1).has?(way, name) }

      def children = @children ||= templates_of(@project.tree.graph.descendants(@unit)).to_set

      def templates_of(units) = units.flat_map(&:sources).reject(&:css?)

      # A partial yields to its caller's block, but a layout to any page.
      def may_hold_any_template?
        return true if @unit.renders.any?(&:computed)

        !File.basename(@unit.name).start_with?("_") && @unit.sources.any? { _1.markup? && @project.usage(_1).yields? }
      end
    end
  end
end
