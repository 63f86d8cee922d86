# frozen_string_literal: true

module ScopedCss
  module Hosts
    # The change to Propshaft.
    module PropshaftHooks
      class << self
        def install
          return unless defined?(::Propshaft::Processor)

          Hook.wrap_optional("Propshaft::Processor", PropshaftProcessor, needs: %i[output_path])
        end
      end
    end
  end
end
