# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `Phlex::SGML`. Components that render each other share a buffer, so each takes a turn on it.
    module PhlexComponent
      # Nil if the component has nothing to do with scoped CSS. `svg { … }` makes one of Phlex's own
      # class, for elements that are its caller's.
      def self.plan_of(component_class, writers)
        return if writers.nil? || ::Phlex::SVG.equal?(component_class)

        plan = writers.components.plan_of(Assembly.current.compiler, component_class)
        plan if plan.css_files || writers.is_stamping
      end

      # The block runs the component.
      def self.write(writer, writers, state, &)
        view = (state.user_context[:rails_view_context] || writers.view if writer.plan.css_files)
        return take_turn(writer, writers, state, &) unless view

        Render.of(view).with_sheets(writer) { take_turn(writer, writers, state, &) }
      end

      # Under prefix scoping it has CSS and no marks.
      private_class_method def self.take_turn(writer, writers, state, &)
        writers.is_stamping || writer.styled? ? writers.turns.take(state.buffer, writer, is_template: true, &) : yield
      end

      # Every component comes here, whoever renders it.
      def internal_call(parent: nil, state: nil, &given)
        writers = Marking::Writers.current
        plan = PhlexComponent.plan_of(self.class, writers) or return super
        writer = writers.components.writer_of(self, plan)
        # A local of its own, since YJIT leaves compiled code where a block parameter is assigned to.
        block = given || @_content_block
        block = scoped_css_callers_block(block, writers, writer) if block && writers.at_work?
        PhlexComponent.write(writer, writers, state) { super(parent:, state:, &block) }
      end

      # With no view, it has marks and no CSS. A response that it ends up in gets the CSS by those.
      def call(*arguments, **options, &block)
        return super if arguments.any? || Marking::Writers.current || !Assembly.current.registry.marks?

        writers = Marking::Writers.new(nil, Assembly.current.registry)
        writers.write(Marking::Writer.new(Marking::Plan::NONE)) { super }
      end

      def flush
        writers = Marking::Writers.current
        writers ? writers.turns.flushing(scoped_css_buffer) { super } : super
      end

      private

      def scoped_css_writer = @_scoped_css_writer

      # The block runs with `writer` as the one that the component's public methods write for.
      def scoped_css_writing_for(writer)
        own = @_scoped_css_writer
        @_scoped_css_writer &&= writer
        yield
      ensure
        @_scoped_css_writer &&= own
      end

      def scoped_css_buffer = @_state.buffer

      def scoped_css_callers_block(block, writers, writer)
        @_scoped_css_writer = writer
        Marking::CallersBlock.new(block, writers, writers.components.filler_of(self) || writers.writer, self).to_proc
      end
    end
  end
end
