# frozen_string_literal: true

module ScopedCss
  # Decides, once the HTML is finished, how its CSS gets to the browser. For a page that links to the
  # stylesheet there is mostly nothing to do. Otherwise the pass puts the CSS in its places.
  class Delivery # rubocop:disable Metrics/ClassLength -- it has one method for each kind of output
    MEDIA_TYPES = [nil, "text/html", "text/vnd.turbo-stream.html"].freeze

    # `controller` is given only for a response and for `render_to_string`.
    def initialize(assembly, log, controller = nil)
      @assembly = assembly
      @log = log
      @controller = controller
    end

    # Takes the output of a controller's template. `sheets` is the render's `UsedSheets`, whose left-over CSS is added
    # unless the page has the link.
    def to_body(html, sheets)
      needs_none = (sheets.left_sheets.empty? && sheets.left_marked.empty?) || linking.enough?(html)
      needs_none ? html : with_css(html, sheets.left_sheets, sheets.left_marked)
    end

    def to_response(body)
      html = joined(body)
      return body unless html.is_a?(String)

      linked = with_current_link(html)
      return measured(to_page(linked)) if ours?(html) && page?

      warn(html)
      linked.equal?(html) ? to_other_format(body, html) : measured(linked)
    end

    # What has been sent cannot be moved, so a stream's styles stay where they are.
    def to_stream(chunks)
      return chunks unless page?

      nonces.allow
      return chunks.map { to_chunk(_1) } if chunks.is_a?(Array)

      chunks.class.new { |write| chunks.each { |chunk| write.call(to_chunk(chunk)) } }
    end

    def to_string(html)
      return html unless html.is_a?(String) && html.html_safe? && ours?(html)
      return html unless Support::Html.format?(@controller.__send__(:rendered_format)&.to_sym)

      # A string may be kept for later requests, so only one for a live response gets this
      # request's nonce. The others are signed, so that a later pass can give them one.
      live = @controller.is_a?(::ActionController::Live) ? { **nonces.to_h, frame: } : {}
      text = pass(noted(html), :text, sign: nonces.configured?, **live, **linking.for_text(html))
      live.empty? ? text : text.tap { nonces.allow(text) }
    end

    # Many mail clients drop a `@layer` block with all its rules.
    def to_mail(html) = Support::Html.changed(pass(noted(html), :mail)) { Native.without_layer(_1) }

    # A broadcast cannot tell which page it will land in, so it goes by whether any page has the link.
    def to_broadcast(html) = signed(noted(html), **(@assembly.stylesheet&.is_linked ? with_link(html) : {}))

    # Finishes stored HTML for output that gets no pass, such as a js.erb response, and lands in a page with the link.
    def to_linked_page(html) = pass(noted(html), :text, **with_link(html))

    # `sheets` are those whose CSS is not in the HTML yet. `linked` are those of them that the stylesheet has, whose CSS
    # is left out where possible.
    def to_storage(html, sheets, linked: [], marked: [])
      html = with_css(html, sheets, marked)
      link = linked.any? ? with_link(html) : {}
      signed(html, **link, linked: linked.map(&:prefix))
    end

    private

    def with_link(html) = @assembly.stylesheet.link(html, @log, in_document: true)

    def signed(html, **link)
      events = @log.with_own_nonce.values.flat_map { [:known, _1] } + @log.events
      @assembly.pass.call(html, events, destination: :storage, **link)
    end

    def with_css(html, sheets, marked)
      sheets = @assembly.current_sheets.with_those_of(marked, sheets, @log) if marked.any?
      @log.has_inline = true if sheets.any?
      Support::Html.insert(html, sheets.map(&:css))
    end

    def to_page(html)
      finished = linking.enough?(html) ? html : with_styles(noted(html))
      warn(finished)
      vary(%w[Turbo-Frame]) if Native.turbo?(html)
      vary(Stylesheet::ScriptRequest::HEADERS) if linking.varies?(html)
      finished
    end

    def to_other_format(body, html)
      return body if @log.events.empty? && !@log.has_stored_html

      media_type = @controller.response.media_type
      vary(Stylesheet::ScriptRequest::HEADERS) if @assembly.stylesheet && media_type == ::Mime[:js].to_s
      Support::Xml.type?(media_type) ? measured(Support::Xml.well_formed(html, @assembly.registry)) : body
    end

    def vary(names) = headers["Vary"] = (headers["Vary"].to_s.split(/\s*,\s*/) | names).join(", ")

    # `render turbo_stream:` takes an array of actions.
    def joined(body) = body.is_a?(Array) && body.all?(String) ? body.join : body

    def measured(html) = html.tap { headers["Content-Length"] &&= html.bytesize.to_s }

    def with_current_link(html)
      return html unless @assembly.configuration.stylesheet && @controller.respond_to?(:helpers) && page?
      return html unless Stylesheet::LinkTag.concerns?(html) && @assembly.stylesheet

      (@link_tag ||= @assembly.link_tag(nonces)).renew(html) { @controller.helpers }
    end

    def with_styles(html)
      return html if @log.events.empty? && !Native.signed?(html)

      link = linking.for_page(html)
      # A string from `render_to_string` has had its pass, and has kept CSS that the link brings too.
      @log.needs_pass = true if link[:in_document] && link[:linked].any?
      pass(html, :response, frame:, **nonces.to_h, **link).tap { nonces.allow(_1) }
    end

    def to_chunk(chunk)
      chunk = with_current_link(chunk)
      @assembly.current_sheets.note_stored(chunk, @log)
      settings = { **nonces.to_h, **linking.for_page(chunk) }
      affected = settings.values.any? ? /<style|<script/i : /<style data-scoped-css|@layer/i
      chunk.b.match?(affected) ? pass(chunk, :chunk, **settings) : chunk
    end

    def warn(html)
      return unless Support::Environment.development? && page?

      Sources::LeakedStyles.warn(html, @log.sheets)
      return unless ours?(html)

      linking.warn(html)
      Csp::BlockedStyles.watch(@controller.request) { pass(html, :text, sign: true, **linking.for_page(html)) }
    end

    def noted(html) = html.tap { @assembly.current_sheets.note(html, @log) }

    def pass(html, destination, **settings)
      @assembly.pass.call(html, @log.events, destination:, needs_pass: @log.needs_pass, **settings)
    end

    def ours?(html)
      !@log.events.empty? || Native.signed?(html) || (@assembly.registry.marks? && Native.marked_prefixes(html).any?)
    end

    # `send_data` sets this header on a file.
    def page? = MEDIA_TYPES.include?(@controller.response.media_type) && !headers["Content-Transfer-Encoding"]

    def frame = @controller.request&.get_header("HTTP_TURBO_FRAME")

    def headers = @controller.response.headers

    def linking = @linking ||= @assembly.linking(@controller, @log)

    def nonces = @nonces ||= @assembly.nonces(@controller.request, @controller.response)
  end
end
