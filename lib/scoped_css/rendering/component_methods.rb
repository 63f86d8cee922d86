# frozen_string_literal: true

module ScopedCss
  module Rendering
    # Makes a ViewComponent's public methods run as the component when another writer calls them:
    #
    #   <%= render Menu.new do |menu| %><%= menu.item "Issues", class: "first" %><% end %>
    #
    # What `item` prints is the menu's as well as the caller's, and the class is passed to the menu.
    module ComponentMethods
      # A template is compiled into `call`, `call_phone` or a method that starts with `_`. A predicate prints nothing.
      NOT_FOR_CALLERS = /\A(?:call(?:_|\z)|_)|\?\z/

      class << self
        # Wraps the public methods of `component_class`. Without CSS, a method matters only if it can be passed a class,
        # so methods with no parameters are skipped until the component gets CSS, as it may in development.
        def wrap(component_class, plan)
          wrapped = component_class.instance_variable_get(:@_scoped_css_wrapped)
          return if wrapped == :all || (wrapped && !plan.is_styled)

          component_class.instance_variable_set(:@_scoped_css_wrapped, plan.is_styled ? :all : :with_parameters)
          methods = apps_methods(component_class, plan)
          methods = methods.reject { _1.parameters.empty? } unless plan.is_styled
          PublicMethods.define_all(component_class, methods, "ComponentMethods", "self")
        end

        def from_outside?(component)
          writer = Render.running&.writer or return false

          !writer.origin.equal?(component.class) && writer.plan.is_markup
        end

        # Yields the arguments, the keywords and the block for the wrapped method.
        def call(component, arguments, keywords, block, &)
          PublicMethods.leave_out_omitted(arguments, keywords)
          return yield arguments, keywords, block unless from_outside?(component)

          render = Render.running
          plan = render.components.plan_of(render.assembly.compiler, component.class)
          return yield arguments, keywords, block unless render.is_stamping || plan.is_styled

          run(render, render.components.writer_of(component, plan, keep: true), [arguments, keywords], block, &)
        end

        private

        def run(render, writer, values, block, &)
          return yield(*render.receive(writer, values), block) if writer.known_marks.empty?

          JointWriter.new(writer, render.writer).call(render, Renderables::Host.new(render.view), values, block, &)
        end

        # The public methods that are defined in the component's own files, or in concerns in the view and component
        # folders. `HelperMethods` takes care of the helpers that the component includes.
        def apps_methods(component_class, plan)
          base = ::ViewComponent::Base
          names = component_class.public_instance_methods - base.instance_methods - base.private_instance_methods
          folders = Compile::Roots.all.map { "#{_1}/" }
          names.grep_v(NOT_FOR_CALLERS).map { component_class.instance_method(_1) }.select do |method|
            file, = method.source_location
            file && (plan.code_files.include?(file) || file.start_with?(*folders))
          end
        end
      end
    end
  end
end
