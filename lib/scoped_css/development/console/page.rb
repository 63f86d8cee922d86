# frozen_string_literal: true

module ScopedCss
  module Console
    # A response's HTML, which may need the scripts.
    class Page
      ATTRIBUTES = /(?:\s(?>[^>"']|"[^"]*"|'[^']*')*)?/n
      GAP = /(?>\s|<!--.*?-->)*/mn
      HTML = /<html#{ATTRIBUTES}>/in
      # All of a document up to the start of its head, where nothing else can be open.
      OPENING = /\A(?:\xEF\xBB\xBF)?#{GAP}(?:<!doctype[^>]*>(?:#{GAP}#{HTML})?|#{HTML})(?:#{GAP}<head#{ATTRIBUTES}>)?/in
      # A Turbo frame or a stream source can bring scoped CSS to a page that has none.
      TURBO_ELEMENT = /<turbo-(?:frame|(?:cable-)?stream-source)[\s>]/in

      def initialize(html, rules, registry)
        @html = html
        @rules = rules
        @registry = registry
        @start = html.b[OPENING]&.bytesize
      end

      def needs_console? = !@start.nil? && (marks? || (@html.b.match?(TURBO_ELEMENT) && @rules.any?))

      # A page with `scoped_css_tags` gets live updates even before it has any CSS, so that its first rule shows.
      def needs_live_updates? = !@start.nil? && (tags? || needs_console? || inline_sheet?)

      # `live` has the `version` that the page shows and the `method` of its request. They go into a
      # `<meta>`, which Turbo replaces on each visit and restores with a snapshot.
      def with_scripts(base, nonce, console:, live:)
        # A script has no `data-turbo-track`, so Turbo goes between pages with and without it. Nor is it a
        # module, since an import map has to come before those.
        tags = [*(Server::CONSOLE_SCRIPT if console), *(Server::LIVE_SCRIPT if live)].map do |path|
          tag.script(src: base + path, nonce:, defer: true)
        end
        tags << tag.meta(name: "scoped-css-live", content: live[:version], data: live.slice(:method)) if live
        @html.b.insert(@start, tags.join.b).force_encoding(@html.encoding)
      end

      private

      def tag = ::ActionController::Base.helpers.tag

      def marks? = Native.marked_prefixes(@html).any?

      def tags?
        Native.links_with(@html, "/#{Compile::Asset::NAMESPACE}-").any? ||
          (CONFIGURATION.scoping == :attribute && @html.b.include?("<script data-scoped-css="))
      end

      def inline_sheet? = Native.style_elements(@html).any? { @registry.with_style_text(_1[:text]) }
    end
  end
end
