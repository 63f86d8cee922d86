# frozen_string_literal: true

module ScopedCss
  module Hosts
    # Changes a class of another library, once it has checked that what the change relies on is there.
    # Much of that is private, and without it a page would be wrong with no error.
    module Hook
      class << self
        # `host` is the name of a class or module. Each method of `patch` must wrap one of the host's,
        # unless it has "scoped_css" in its name or is among `adds`. `needs` lists the further methods
        # and instance variables of the host that we use. Returns nil if the host has the patch already.
        def wrap(host, patch, needs: [], adds: [], singleton: false)
          target = find(host).then { singleton ? _1.singleton_class : _1 }
          return if target.ancestors.take_while { _1 != target }.include?(patch)

          # Under `rake types`, RBS adds methods of its own to the patch.
          wrapped = (patch.instance_methods + patch.private_instance_methods).grep_v(/scoped_css|__RBS_TEST_/) - adds
          check(host, wrapped + needs, target)
          wrapped.include?(:render_in) ? wrap_render_in(target, patch) : target.prepend(patch)
          AliasChains.new(target, wrapped).watch(find(host))
          target
        end

        # Like `wrap`, but an app on the default settings only gets a warning if the host lacks what the patch needs.
        def wrap_optional(host, patch, **options) = MissingHook.unless_on_defaults { wrap(host, patch, **options) }

        # A library may later prepend a method that never calls `super`, as better_html does. A copy of `patch`
        # then goes in front of that, so running `patch` twice must do no harm.
        def stay_in_front(host, patch, name)
          find(host).singleton_class.prepend(Module.new do
            define_method(:prepend) do |*modules|
              super(*modules)
              modules.any? { _1.method_defined?(name) } ? super(patch.dup) : self
            end
          end)
        end

        # Raises unless `host` has all the methods and instance variables in `needs`. It changes nothing.
        def check(host, needs, target = find(host))
          missing = needs.reject { |name| name.start_with?("@") ? variable?(target, name) : method?(target, name) }
          refuse(host, missing.map { "#{host}##{_1}" }.join(" and ")) if missing.any?
        end

        private

        # Rails 8.2 passes options to any `render_in` with room for them, so ours must show none if the host's has none.
        def wrap_render_in(target, patch)
          takes_options = target.instance_method(:render_in).arity != 1
          target.prepend(patch)
          return if takes_options

          target.prepend(Module.new { def render_in(view, &) = super }) # rubocop:disable Lint/UselessMethodDefinition
        end

        def find(host)
          Object.const_get(host)
        rescue NameError
          refuse(host, host)
        end

        def method?(target, name) = target.method_defined?(name) || target.private_method_defined?(name)

        # An instance variable exists only once it is set, so this searches the source of the host's methods for its
        # name.
        def variable?(target, name)
          owners = target.ancestors.take_while { _1 != Object }.reject { _1.name&.start_with?("ScopedCss") }
          owners.any? do |owner|
            methods = owner.instance_methods(false) + owner.private_instance_methods(false)
            files = methods.filter_map { owner.instance_method(_1).source_location&.first }.uniq
            files.any? { !_1.start_with?(__dir__) && File.file?(_1) && File.binread(_1).match?(/#{name}\b/) }
          end
        end

        def refuse(host, missing) = raise(MissingHook.of(host, missing))
      end
    end
  end
end
