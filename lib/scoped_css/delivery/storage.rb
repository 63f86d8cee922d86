# frozen_string_literal: true

module ScopedCss
  # Writes HTML for a cache, and reads it back. Stored HTML has its marks, and signed copies of the CSS that is not in
  # the stylesheet. The marks identify the remaining CSS, so the HTML is right on any page and with any set-up.
  # docs/format.md has the format.
  class Storage
    # A style from stored HTML, in the shape of a sheet. Only attribute scoping has a `mark`.
    Style = Struct.new(:css, :prefix, :id, :mark)

    def initialize(render)
      @render = render
      @sheets = render.sheets
      @log = render.log
      @writer = render.writer
      @marks = Rendering::StoredHtml.new(render)
    end

    # The `write_` methods are called inside `UsedSheets#storing`, with the HTML that its block has rendered.
    def write_block(html) = for_cache(@marks.of_block(html))

    def write_row(html, passed)
      for_cache(@marks.of_row(html, passed))
    ensure
      @sheets.start_afresh
      @log.clear
    end

    # For `scoped_css_fragment`. The app may send this HTML anywhere, so it gets all of its CSS.
    def write_apps_own(html)
      @writer&.marks&.each { |mark| @sheets.use(mark.sheet) }
      delivery.to_storage(@marks.of_apps_own(html), @sheets.unsent, marked: @sheets.marked)
    end

    # Stored HTML as it goes into the page. `passed` are the classes that this caller passes into it.
    def read(html, passed = @writer&.passed)
      @log.reused
      @sheets.note_stored(html)
      html = without_own_css(note(html)) if Native.signed?(html)
      @marks.read(with_missing_css(html).html_safe, passed)
    end

    # Logs the sheets of stored HTML, and returns it with no prefix that another sheet has on this page.
    def note(html)
      @log.reused
      Native.stored_sheets(html).reduce(html) do |result, sheet|
        prefix, id, scoping = sheet
        is_free = scoping == :attribute || @render.assembly.prefixes.claim_on_page(@log.prefix_owners, prefix, id)
        @log.included(sheet, is_free ? prefix : id)
        is_free ? result : @render.assembly.pass.relabel(result, prefix, id)
      end
    end

    private

    def delivery = Delivery.new(@render.assembly, @log)

    def for_cache(html)
      linked = @sheets.unsent.select { named_by_its_mark?(_1, html) }
      needs_only?(linked, html) ? html : delivery.to_storage(html, @sheets.unsent, linked:)
    end

    # A sheet that has no mark in the HTML may still style it, as by `:global()`.
    def named_by_its_mark?(sheet, html)
      sheet.is_a?(Compile::Sheet) && sheet.mark && @render.assembly.stylesheet&.include?(sheet) &&
        (!sheet.reaches? || html.include?(sheet.mark))
    end

    def needs_only?(sheets, html)
      ((@log.sheets | @sheets.unsent) - sheets).empty? && @log.with_own_nonce.empty? &&
        !Native.signed?(html) && !Native.shadow_root?(html)
    end

    # Takes the stored styles out and queues them with the template's own CSS, since the template may print the fragment
    # as text or into a script.
    def without_own_css(html)
      if @sheets.printing.assumes_link?
        html = Delivery.new(@render.assembly, Rendering::RenderLog.new).to_linked_page(html)
      end
      return html unless @sheets.inside_markup?

      spans = Native.style_elements(html).map { _1[:span] }.select { attribute_scoped?(html.byteslice(_1)) }
      Support::Html.replace(html, spans) do |style|
        @sheets.send_later(Style.new(style.force_encoding(html.encoding), *Native.stored_sheets(style).first))
        ""
      end
    end

    def attribute_scoped?(style) = Native.stored_sheets(style).first&.last == :attribute

    # With no HTML template around it, as in JSON, nothing that comes later would add the CSS that its marks name.
    def with_missing_css(html)
      return html if @sheets.inside_markup? || @sheets.storing? || @sheets.leave_to_delivery

      Support::Html.insert(html, [@sheets.printing.rest(0)])
    end
  end
end
