# frozen_string_literal: true

require_relative "../templates/bundling"
require_relative "nonces"

module ScopedCss
  module Rails
    # What `scoped_css_tags` prints when there is a stylesheet.
    class HeadTags
      # Nil if there is none, and for a mail, which cannot rely on a link.
      def self.of(view)
        view = view.helpers if defined?(::ViewComponent::Base) && view.is_a?(::ViewComponent::Base)
        return if !view.is_a?(::ActionView::Base) || view.controller.is_a?(Mailer)

        Templates::Bundling.stylesheet&.then { |stylesheet| new(view, stylesheet).html }
      end

      def initialize(view, stylesheet)
        @view = view
        @stylesheet = stylesheet
        @ledger = Delivery::ViewState.of(view).ledger
        @nonces = Nonces.new(view.request, view.controller.try(:response))
      end

      def html
        href = @view.path_to_asset(Templates::Assets.pipeline.path(@stylesheet.name))
        nonce = @nonces.for_link unless @ledger.storing?
        link = @view.tag("link", { rel: "stylesheet", href:, "data-turbo-track": "reload", nonce: }.compact, true)
        needs_script? ? link + Delivery::Pass.script_tag.html_safe : link
      end

      private

      # Under a nonce, inline CSS that Turbo brings later applies only with the script's help.
      def needs_script?
        (@ledger.has_inline && @ledger.log && !@stylesheet.covers?(@ledger)) ||
          (@stylesheet.leaves_some_inline && @nonces.to_h[:style_nonce])
      end
    end
  end
end
