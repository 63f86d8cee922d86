# frozen_string_literal: true

module ScopedCss
  module Check
    # Answers the core's questions about the rest of the app, as one file of CSS sees it.
    class Surroundings
      # The groups of templates that depend on which one asks.
      RELATIVE = %i[children rendered callers others guests].freeze

      # `units` are those that the file styles.
      def initialize(project, units, file)
        @project = project
        @units = units
        @file = file
      end

      # The path of a file in that group of the core's `FileGroup` that has `name` in that `way`.
      def file_with(group, way, name)
        return @project.file_with(group, way, name)&.path unless RELATIVE.include?(group)
        return unless @project.any_with?(:templates, way, name)

        relative_with(group, way, name)&.path
      end

      def templates_with(name) = @project.templates_with(name)

      def in_gem?(path) = @project.in_gem?(path)

      def defines?(method)
        @project.helpers.define?(method) || @units.any? { _1.ruby&.text&.include?("def #{method}") }
      end

      # Whether a template can give a block or HTML to one of the units.
      def caller? = !pages?

      def shadow_root? = @project.shadow_root?

      def leads_nowhere?(address)
        resolver = @project.tree.compiler.assets.resolver_for(@project.pipeline, @file, host: false)
        resolver.leads_nowhere?(address) && !routed?(address)
      end

      private

      # A route that starts with a parameter would match any address, so only a spelled-out start counts.
      def routed?(address)
        start = address[%r{\A/[^/.?#]+}] or return false
        Support::Environment.application.routes.routes.any? { _1.path.spec.to_s[%r{/[^/.():*]+}] == start }
      end

      def relative_with(group, way, name)
        case group
        when :children then child_with(way, name)
        when :rendered then among(templates_of(@units.flat_map { graph.children(_1) }), way, name)
        when :callers then among(templates_of(@units.flat_map { graph.callers(_1) }), way, name)
        when :others then @project.files_with(:templates, way, name).find { !children.include?(_1) } unless pages?
        else @project.file_with(:templates, way, name) if @units.any? { may_hold_any_template?(_1) }
        end
      end

      def graph = @project.tree.graph

      # What it renders itself is the likeliest, and spares a search of the app.
      def child_with(way, name)
        among(templates_of(@units.flat_map { graph.children(_1) }), way, name) ||
          @project.rendered_with(way, name).values_at(*@units).compact.first
      end

      def among(sources, way, name) = sources.find { @project.usage(_1).has?(way, name) }

      def children = @children ||= templates_of(@units.flat_map { graph.descendants(_1) }).to_set

      def templates_of(units) = units.flat_map(&:sources).reject(&:css?)

      # No template passes anything to those.
      def pages? = @units.all? { !_1.ruby && !partial?(_1) && graph.callers(_1).empty? }

      def partial?(unit) = File.basename(unit.name).start_with?("_")

      # A partial yields to its caller's block, but a layout to any page.
      def may_hold_any_template?(unit)
        return true if unit.renders.any?(&:computed)

        !partial?(unit) && unit.sources.any? { _1.markup? && @project.usage(_1).yields? }
      end
    end
  end
end
