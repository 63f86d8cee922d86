# frozen_string_literal: true

module ScopedCss
  module Hosts
    # The changes to Phlex.
    module PhlexHooks
      class << self
        def install
          MissingHook.unless_on_defaults do
            Hook.check("Phlex::SGML::State", %i[buffer fragments user_context])
            Hook.wrap("Phlex::SGML", PhlexComponent, needs: %i[@_state @_content_block])
            Hook.wrap("Phlex::SGML", PhlexClass, singleton: true)
            Hook.wrap("Phlex::SGML", PhlexCache)
            %w[Phlex::HTML Phlex::SVG].product([PhlexInView, PhlexStyle]) { |host, patch| Hook.wrap(host, patch) }
            Hook.wrap("Phlex::SGML", Findings::Phlex) if Support::Environment.development?
          end
        end
      end
    end
  end
end
