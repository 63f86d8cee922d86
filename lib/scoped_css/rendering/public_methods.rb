# frozen_string_literal: true

module ScopedCss
  module Rendering
    # Makes a component's public methods run as the component's writer when another writer calls them:
    #
    #   render(Card.new) { |card| card.title(class: "big") { b { "Sale" } } }
    #
    # What `title` writes is the card's. The class and the inner block stay the caller's.
    #
    # The component has two private methods for this. `scoped_css_writer` gives its writer or nil, and
    # `scoped_css_buffer` gives the string that it appends to.
    module PublicMethods
      # The default of a wrapper's optional parameters. It is not passed on, so the method's own default applies.
      OMITTED = Object.new.freeze

      class << self
        # Wraps the public methods of `component_class`, once. Those that the library's `base` class has are left
        # alone: they run a component or hand HTML on, and Phlex's `cache` makes its key from the line that calls it.
        def wrap(component_class, base)
          return if component_class.instance_variable_defined?(:@_scoped_css_public_methods)

          define_all(component_class, methods_of(component_class, base), "PublicMethods", "self", "scoped_css_writer")
          component_class.instance_variable_set(:@_scoped_css_public_methods, true)
        end

        # Wraps `methods` of the class or module `owner`. The other arguments are Ruby source. `handler` names a module
        # with `from_outside?` and `call`, like this one. `subject` is the first argument of its `call`, and `asked` is
        # the argument of its `from_outside?`.
        def define_all(owner, methods, handler, subject, asked = subject)
          # A name that needs quotes, such as :"a-b", cannot follow `def`.
          methods = methods.reject { _1.name.inspect.start_with?(':"') }
          return if methods.empty?

          wrappers = Module.new { @_scoped_css_wrappers = true }
          methods.each do |method|
            define(wrappers, method, "#{handler}.from_outside?(#{asked})", "#{handler}.call(#{subject}")
            wrappers.__send__(:private, method.name) if owner.private_method_defined?(method.name)
          end
          owner.prepend(wrappers)
        end

        def leave_out_omitted(arguments, keywords)
          arguments.reject! { OMITTED.equal?(_1) }
          keywords.reject! { |_name, value| OMITTED.equal?(value) }
        end

        # Whether a call needs a change of writer. `writer` is the component's.
        def from_outside?(writer)
          render = writer && Render.running or return false

          !writer.equal?(render.writer) && (render.is_stamping || writer.is_styled)
        end

        # Yields the arguments, the keywords and the block for the wrapped method.
        def call(component, arguments, keywords, block)
          leave_out_omitted(arguments, keywords)
          writer = component.__send__(:scoped_css_writer)
          return yield arguments, keywords, block unless from_outside?(writer)

          render = Render.running
          values, options = render.receive(writer, [arguments, keywords])
          given = block && CallersBlock.new(block, render, render.writer || writer, component).to_proc
          buffer = component.__send__(:scoped_css_buffer) || +""
          render.leaving(render.turns.take(buffer, writer) { yield values, options, given }, writer)
        end

        private

        def methods_of(component_class, base)
          names = component_class.public_instance_methods - base.instance_methods - base.private_instance_methods
          methods = [*names, :method_missing].map { component_class.instance_method(_1) }
          methods.reject { base <= _1.owner }
        end

        # A wrapper has the method's own parameters, since Phlex and apps ask a method for its arity.
        def define(wrappers, method, test, start_of_call)
          list = ParameterList.new(method.parameters, "OMITTED")
          wrappers.module_eval(<<~RUBY, __FILE__, __LINE__ + 1)
            # def title(text, **options, &block)
            #   return super unless PublicMethods.from_outside?(scoped_css_writer)
            #
            #   PublicMethods.call(self, [text], { **options }, block) { super(*_1, **_2, &_3) }
            # end
            def #{method.name}(#{list.declaration})
              #{"return super unless #{test}" unless list.optional?}

              #{start_of_call}, [#{list.arguments}], { #{list.keywords} }, #{list.block}) { super(*_1, **_2, &_3) }
            end
          RUBY
        end
      end
    end
  end
end
