# frozen_string_literal: true

module ScopedCss
  module Console
    # A response's HTML, which may need the script.
    class Page
      ATTRIBUTES = /(?:\s(?>[^>"']|"[^"]*"|'[^']*')*)?/n
      GAP = /(?>\s|<!--.*?-->)*/mn
      HTML = /<html#{ATTRIBUTES}>/in
      # All of a document up to the start of its head, where nothing else can be open.
      OPENING = /\A(?:\xEF\xBB\xBF)?#{GAP}(?:<!doctype[^>]*>(?:#{GAP}#{HTML})?|#{HTML})(?:#{GAP}<head#{ATTRIBUTES}>)?/in
      # These can bring scoped CSS to a page that has none.
      TURBO_ELEMENT = /<turbo-(?:frame|(?:cable-)?stream-source)[\s>]/in

      def initialize(html, rules)
        @html = html
        @rules = rules
        @start = html.b[OPENING]&.bytesize
      end

      def needs_script?
        !@start.nil? && (Native.marked_prefixes(@html).any? || (@html.b.match?(TURBO_ELEMENT) && @rules.any?))
      end

      # The tag has no `data-turbo-track`, so Turbo goes between pages with and without it. Nor is it a
      # module, since an import map has to come before those.
      def with_script(base, nonce)
        tag = ::ActionController::Base.helpers.tag.script(src: base + Server::SCRIPT, nonce:, defer: true)
        @html.b.insert(@start, tag.b).force_encoding(@html.encoding)
      end
    end
  end
end
