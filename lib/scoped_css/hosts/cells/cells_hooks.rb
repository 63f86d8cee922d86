# frozen_string_literal: true

module ScopedCss
  module Hosts
    # The change to Cells.
    module CellsHooks
      class << self
        def install
          return unless defined?(::Cell::Templates)

          Hook.wrap_optional("Cell::Templates", CellTemplates)
        end
      end
    end
  end
end
