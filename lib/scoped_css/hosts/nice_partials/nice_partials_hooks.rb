# frozen_string_literal: true

module ScopedCss
  module Hosts
    # The changes to nice_partials.
    module NicePartialsHooks
      class << self
        # Up to 0.1.8 it keeps sections in the view's `content_for`, and before 0.9 it has no copy of the locals.
        def install
          return unless defined?(::NicePartials::Helper)

          require "nice_partials/partial"
          partial = ::NicePartials::Partial
          section = %i[Content Section].find { partial.const_defined?(_1, false) }
          MissingHook.on_marked_pages(partial.name, :initialize) do
            Hook.wrap(partial.name, NicePartial) unless partial.instance_method(:initialize).arity == 1
            Hook.wrap("#{partial}::#{section}", NiceSection) if section
          end
        end
      end
    end
  end
end
