# frozen_string_literal: true

module ScopedCss
  # HTML on its way into a cache, and out of one. What is stored has its marks and its own CSS,
  # signed, so that it is right on any page and with any set-up. docs/format.md has the format.
  class Storage
    # A style from stored HTML, as `PendingCss` takes a sheet. Only attribute scoping has a `mark`.
    Style = Struct.new(:css, :prefix, :id, :mark)

    def initialize(render)
      @render = render
      @log = render.log
      @writer = render.writers.writer
      @marks = Marking::StoredHtml.new(render.writers)
    end

    # These three are called inside `Render#storing`, with the HTML that its block has rendered.
    def write_block(html) = with_css(@marks.of_block(html))

    def write_row(html, passed) = with_css(@marks.of_row(html, passed)).tap { @render.start_next_row }

    def write_apps_own(html)
      @writer&.marks&.each { |mark| @render.use(mark.sheet) }
      with_css(@marks.of_apps_own(html))
    end

    # Stored HTML as it goes into the page. `passed` are the classes that this caller passes into it.
    def read(html, passed = @writer&.passed)
      html = note(html)
      @render.writers.page.note_stored(Native.stored_sheets(html).map(&:first)) if @render.writers.at_work?
      @marks.read(with_css_pending(without_linked_css(html)).html_safe, passed)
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

    # The template may print the fragment as text or into a script, so its CSS waits with the template's own.
    def with_css_pending(html)
      return html if [nil, :silent].include?(@render.role) || !Native.signed?(html)

      spans = Native.style_elements(html).map { _1[:span] }.select { attribute_scoped?(html.byteslice(_1)) }
      Support::Html.replace(html, spans) do |style|
        @render.pending << Style.new(style.force_encoding(html.encoding), *Native.stored_sheets(style).first)
        ""
      end
    end

    def attribute_scoped?(style) = Native.stored_sheets(style).first&.last == :attribute

    def without_linked_css(html)
      return html unless Native.signed?(html) && Printing.new(@render).assumes_link?

      Delivery.new(@render.assembly, Marking::RenderLog.new).to_linked_page(html)
    end

    def with_css(html) = Delivery.new(@render.assembly, @log).to_storage(@render.pending.add_to(html, 0))
  end
end
