# frozen_string_literal: true

module ScopedCss
  module Stylesheet
    # The link that `scoped_css_tags` prints.
    class LinkTag
      IN_ADDRESS = "/#{Compile::Asset::NAMESPACE}-".freeze
      OURS = /\A<link rel="stylesheet" href="[^"<>]*#{IN_ADDRESS}\h+\.css"[^<>]*>/
      INTEGRITY = " integrity="
      TO_STYLESHEET = /\brel=["']?stylesheet/

      # A quick test of whether `renew` could change this HTML.
      def self.concerns?(page) = page.b.then { _1.include?(IN_ADDRESS) || _1.include?(INTEGRITY) }

      # Stored HTML must hold no nonce, so `nonces` is nil for that.
      def initialize(stylesheet, pipeline, nonces)
        @stylesheet = stylesheet
        @pipeline = pipeline
        @with_integrity = []
        @nonces = nonces
        @nonce = nonces&.for_link
        @track = (@nonce && nonces.link_needs_nonce?) || old_turbo? ? "reload" : "dynamic"
      end

      def html(view) = tag(href(view))

      # Updates the link in a finished page, or in each of its chunks in turn. The link may have come from a cache, and
      # its `integrity` depends on the app's other links, which are known only now. The block returns a view.
      def renew(page)
        head = head_of(page)
        @with_integrity.concat(Native.links_with(head, INTEGRITY).map { head[_1] }.grep(TO_STYLESHEET).grep_v(OURS))
        span = span_in(head) or return page
        link = current?(head[span]) ? head[span] : href(yield).then { tag(_1, integrity(_1)) }
        with_link(page, head, span, link)
      end

      private

      def with_link(page, head, span, link)
        rest = head[span.end..]
        span = span.begin...(span.end + PlaceKeeper.bytes_in(rest))
        renewed = link.b + place_keeper(head, rest).to_s.b
        renewed == head[span] ? page : replace(page, span, renewed)
      end

      def current?(link) = @with_integrity.empty? && link.end_with?(%(#{@stylesheet.name}"#{ending}))

      # A link that makes Turbo reload the page is never added to an open one.
      def place_keeper(head, rest)
        PlaceKeeper.tag(rest, @nonces) if @nonces && @track == "dynamic" && head.match?(/<head[\s>]/i)
      end

      # Only a real tag counts. A copy in an attribute or a `<textarea>` may be a user's, and must not get the nonce.
      def span_in(head)
        spans = Native.links_with(head, IN_ADDRESS).select { head[_1].match?(OURS) }
        spans.find { head[_1].include?(@stylesheet.name) } || spans.first
      end

      # Turbo swaps a "dynamic" link and reloads the page for a "reload" one, which loses a flash or a
      # form's errors. But it blanks the nonce of a link that it adds, and before version 8 it removes none.
      def ending = attributes("data-turbo-track" => @track, "nonce" => @nonce) << ">"

      def old_turbo? = Gem.loaded_specs["turbo-rails"]&.then { _1.version.segments.first < 2 }

      def href(view) = view.path_to_asset(@pipeline.path(@stylesheet.name))

      def tag(href, more = {})
        Support::Html.safe(%(<link rel="stylesheet"#{attributes("href" => href, **more)}#{ending}))
      end

      def attributes(values) = values.filter_map { |name, value| %( #{name}="#{CGI.escapeHTML(value)}") if value }.join

      # The `integrity` and `crossorigin` attributes, if the app has a link with `integrity` to the same folder. Only
      # such a link shows that the server allows the check, which needs CORS on another host.
      def integrity(href)
        folder = href.delete_suffix(@stylesheet.name)
        model = @with_integrity.find { value_in(_1, "href")&.start_with?(folder) } or return {}
        hash = @stylesheet.integrity[value_in(model, "integrity").to_s[/\Asha\d+/]]
        hash ? { "integrity" => hash, "crossorigin" => value_in(model, "crossorigin") } : {}
      end

      def value_in(link, name) = link.match(/\s#{name}\b(?:=["']?([^"'\s>]*))?/)&.then { _1[1].to_s }

      def head_of(page) = page.b.then { _1.byteslice(0, _1.index("</head>") || _1.bytesize) }

      def replace(page, span, link)
        Support::Html.like(page, page.b.tap { _1[span] = link }.force_encoding(page.encoding))
      end
    end
  end
end
