# frozen_string_literal: true

module ScopedCss
  module Stylesheet
    # The link that `scoped_css_tags` prints.
    class LinkTag
      def initialize(stylesheet, pipeline, view, log)
        @stylesheet = stylesheet
        @pipeline = pipeline
        @view = view
        @log = log
        @nonces = Csp::Nonces.new(view.request, view.controller.try(:response))
      end

      def html
        href = @view.path_to_asset(@pipeline.path(@stylesheet.name))
        nonce = @nonces.for_link unless @log.storing?
        @view.tag("link", { rel: "stylesheet", href:, "data-turbo-track": "reload", nonce: }.compact, true)
      end

      # Under a nonce, inline CSS that Turbo brings later applies only with the script's help.
      def needs_script?
        (@log.has_inline && @log.events && !@stylesheet.covers?(@log)) ||
          (@stylesheet.leaves_some_inline && @nonces.to_h[:style_nonce])
      end
    end
  end
end
