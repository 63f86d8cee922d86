# frozen_string_literal: true

module ScopedCss
  module Check
    # Answers the core's questions about the rest of the app while the core checks one file's CSS. For example: does a
    # template that this one renders write the class `title`?
    class Surroundings
      # The groups of templates whose members depend on the file that is being checked.
      RELATIVE = %i[children rendered callers others guests].freeze

      # `units` are the views and components that the CSS in `file` styles.
      def initialize(project, units, file)
        @project = project
        @units = units
        @file = file
      end

      # The path of a file in `group` that has `name`, or nil. `group` is a variant of the core's `FileGroup`, and `way`
      # says how the file must have the name, such as :tag or :written (a class).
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

      # Whether another template can give a block or HTML to one of the styled units.
      def caller? = !pages?

      def shadow_root? = @project.shadow_root?

      def leads_nowhere?(address)
        resolver = @project.tree.compiler.assets.resolver_for(@project.pipeline, @file, host: false)
        resolver.leads_nowhere?(address) && !routed?(address)
      end

      private

      # Whether a route may serve `address`. A route that starts with a parameter would match any address, so only a
      # route with the same literal first segment counts.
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

      # A template that has `name` and that the units render. Direct children are tried first, to spare a search of the
      # app.
      def child_with(way, name)
        among(templates_of(@units.flat_map { graph.children(_1) }), way, name) ||
          @project.rendered_with(way, name).values_at(*@units).compact.first
      end

      def among(sources, way, name) = sources.find { @project.usage(_1).has?(way, name) }

      def children = @children ||= templates_of(@units.flat_map { graph.descendants(_1) }).to_set

      def templates_of(units) = units.flat_map(&:sources).reject(&:css?)

      # Whether all the units are pages or layouts that no template renders, so that nothing can be passed to them.
      def pages? = @units.all? { !_1.ruby && !partial?(_1) && graph.callers(_1).empty? }

      def partial?(unit) = File.basename(unit.name).start_with?("_")

      # Whether any template's HTML could end up inside `unit`. That is so if the unit renders a computed name, or is a
      # layout that yields. A partial yields only to its caller's block.
      def may_hold_any_template?(unit)
        return true if unit.renders.any?(&:computed)

        !partial?(unit) && unit.sources.any? { _1.markup? && @project.usage(_1).yields? }
      end
    end
  end
end
