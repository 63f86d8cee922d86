# frozen_string_literal: true

module ScopedCss
  module Templates
    # What a rewritten template calls on the view or component that runs it.
    module Runtime
      private

      def _scoped_css_scope(key) = Renamer.find(key)

      def _scoped_css_styles(scope) = scope.styles

      def _scoped_css_print(scope) = (scope.css if (@_scoped_css || Delivery::ViewState.of(self)).print?(scope.sheet))
    end
  end
end
