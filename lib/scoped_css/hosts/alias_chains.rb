# frozen_string_literal: true

module ScopedCss
  module Hosts
    # Lets other code put an `alias_method` chain on a method that we have wrapped, as rack-mini-profiler does:
    #
    #   alias_method :render_without_timing, :render
    #   alias_method :render, :render_with_timing
    #
    # The first line saves our prepended method, whose `super` leads to `render_with_timing` after the second
    # line, and so on for ever. We point the alias at the host's own method, so the chain runs inside our hook.
    class AliasChains
      # `target` is the class or module that we have prepended to, and `wrapped` has the methods' names.
      def initialize(target, wrapped)
        @target = target
        @wrapped = wrapped
        # By wrapped name, each of its aliases with the method that the host had when the alias was made.
        @aliases = {}
      end

      # `host` is the target itself, or the class whose singleton class the target is.
      def watch(host)
        chains = self
        callback = host.equal?(@target) ? :method_added : :singleton_method_added
        host.singleton_class.prepend(Module.new do
          private

          define_method(callback) do |name|
            chains.added(name) if equal?(host)
            super(name)
          end
        end)
      end

      # An alias is left alone until the method that it saved is replaced, since only then is there a loop.
      def added(name)
        return @aliases.delete(name)&.each { |saved, own| redirect(saved, own) } if @wrapped.include?(name)

        @aliases.each_value { _1.delete(name) }
        original = wrapped_by_alias(name)
        (@aliases[original] ||= {})[name] = own_method(original) if original
      end

      private

      # The name of the wrapped method that `name` is an alias of, if any.
      def wrapped_by_alias(name)
        added = @target.instance_method(name)
        original = added.original_name
        return unless @wrapped.include?(original)

        original if added.source_location == @target.instance_method(original).source_location
      end

      def own_method(name)
        prepended = @target.ancestors.take_while { _1 != @target }
        own = @target.instance_method(name)
        own = own.super_method while prepended.include?(own.owner)
        own
      end

      def redirect(name, own)
        return unless @target.method_defined?(name, false) || @target.private_method_defined?(name, false)

        is_private = @target.private_method_defined?(name)
        @target.remove_method(name)
        @target.define_method(name) { |*arguments, &block| own.bind_call(self, *arguments, &block) }
        @target.__send__(:ruby2_keywords, name)
        @target.__send__(:private, name) if is_private
      end
    end
  end
end
