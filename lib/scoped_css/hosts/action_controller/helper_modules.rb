# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For the classes of controllers and mailers, whose `helper` gets its modules here.
    module HelperModules
      def modules_for_helpers(...) = super.tap { Rendering::HelperMethods.note(_1) }
    end
  end
end
