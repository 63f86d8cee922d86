# frozen_string_literal: true

module ScopedCss
  module Rendering
    # The writers of a page's components. A component gets arguments and slots before it renders,
    # and nothing of ours is kept on it, since the app may put it into a cache or into JSON.
    class Components
      def initialize(render)
        @render = render
        @by_component = {}.compare_by_identity
        @slot_fillers = {}.compare_by_identity
        @plans = {}.compare_by_identity
      end

      # A page asks for each class many times.
      def plan_of(compiler, component_class) = @plans[component_class] ||= ComponentPlan.of(compiler, component_class)

      # The block creates the component from `values`. An initializer may mix its own classes with the caller's, so the
      # values are read first. With `as_component`, the initializer runs as the component's writer, and so can pass the
      # component's own classes on.
      def build(plan, values, as_component)
        writer = Writer.new(plan)
        given = @render.writer.early?(nil) ? receive_early(writer, values) : @render.receive(writer, values)
        component = as_component ? @render.as(writer) { yield given } : yield(given)
        writer_of(component, plan, keep: true).receive(writer.passed) if writer.passed
        component
      end

      # With `keep`, the component has the same writer for the rest of the page.
      def writer_of(component, plan, keep: false)
        @by_component[component] || Writer.new(plan).tap { @by_component[component] = _1 if keep }
      end

      # Yields the component's writer, which its slots can find for as long as it renders.
      def rendering(component, plan)
        return yield @by_component[component] if @by_component.key?(component)

        begin
          yield @by_component[component] = Writer.new(plan)
        ensure
          @by_component.delete(component)
        end
      end

      # The writer of the block that filled this component's slot. The slot wraps that block in one of its own, so the
      # block's source file no longer tells who wrote it.
      def filler_of(component) = @slot_fillers[component]

      def note_filler(component, writer) = @slot_fillers[component] = writer

      private

      def receive_early(writer, values)
        @render.as(JointWriter.new(@render.writer)) { @render.receive(writer, values) }
      end
    end
  end
end
