# frozen_string_literal: true

module ScopedCss
  module Compile
    # Where a compiled template finds its `TemplateStyles`, by a number that is written into its code.
    class KeptStyles
      def initialize
        @by_number = ObjectSpace::WeakMap.new
        @lock = Mutex.new
      end

      def [](number) = @by_number[number]

      # Returns the styles that `keeper` already has for this version of a template, or else keeps and returns `made`.
      # Styles last as long as their keeper. Rails compiles a template again to show an error, while the first compiled
      # code stays in use.
      def keep(made, version, keeper)
        @lock.synchronize do
          kept = keeper.instance_variable_get(:@_scoped_css_kept) || keeper.instance_variable_set(:@_scoped_css_kept,
                                                                                                  {})
          kept[version] ||= @by_number[made.number] = made
        end
      end
    end
  end
end
