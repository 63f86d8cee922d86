# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `ActionText::Content`. Its HTML goes into one of the app's pages, or to an API's client, which wants no CSS.
    module RichText
      def render(options = {}, *rest, **keywords, &block)
        return super unless options.is_a?(Hash) && rest.empty?

        super({ scoped_css: :linked, **options, **keywords }, &block)
      end
    end
  end
end
