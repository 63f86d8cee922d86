# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `Phlex::SGML`. Components that render each other share a buffer, so each takes a turn on it.
    module PhlexComponent
      # Nil if the component has nothing to do with scoped CSS. `svg { … }` makes one of Phlex's own
      # class, for elements that are its caller's.
      def self.plan_of(component_class, render)
        return if render.nil? || ::Phlex::SVG.equal?(component_class)

        plan = render.components.plan_of(Assembly.current.compiler, component_class)
        plan if plan.css_files || render.is_stamping
      end

      # The block runs the component.
      def self.write(writer, render, state, &block)
        has_view = state.user_context[:rails_view_context] || render.view if writer.plan.css_files
        return take_turn(writer, render, state, &block) unless has_view

        render.sheets.logging(writer) { take_turn(writer, render, state, &block) }
      end

      # Under prefix scoping a component has CSS but no marks, and so needs no turn.
      private_class_method def self.take_turn(writer, render, state, &)
        render.is_stamping || writer.is_styled ? render.turns.take_for_template(state.buffer, writer, &) : yield
      end

      # Every component comes here, whoever renders it.
      def internal_call(parent: nil, state: nil, &given)
        render = Rendering::Render.running
        plan = PhlexComponent.plan_of(self.class, render) or return super
        writer = render.components.writer_of(self, plan)
        # The block goes into a new local, since YJIT exits its compiled code where a block parameter is assigned to.
        block = given || @_content_block
        block = scoped_css_callers_block(block, render, writer) if block && render.at_work?
        has_guests = plan.guests || render.writer&.guests
        return PhlexComponent.write(writer, render, state) { super(parent:, state:, &block) } unless has_guests

        render.guests.around_turn(writer, render.components.filler_of(self), state.buffer) do
          PhlexComponent.write(writer, render, state) { super(parent:, state:, &block) }
        end
      end

      # A component that is called without a view gets marks but no CSS. A response that includes its HTML finds the CSS
      # from the marks.
      def call(*arguments, **options, &block)
        return super if arguments.any? || Rendering::Render.running || !Assembly.current.registry.marks?

        Rendering::Render.new(Assembly.current).stamping(Rendering::Writer.new(Rendering::Plan::NONE)) { super }
      end

      def flush
        render = Rendering::Render.running
        render ? render.turns.flushing(scoped_css_buffer) { super } : super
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

      def scoped_css_callers_block(block, render, writer)
        @_scoped_css_writer = writer
        Rendering::CallersBlock.new(block, render, render.components.filler_of(self) || render.writer, self).to_proc
      end
    end
  end
end
