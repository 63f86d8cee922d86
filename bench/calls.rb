# frozen_string_literal: true

module Bench
  # Single helper calls, looped inside a compiled template of a view that serves a request.
  module Calls
    BLOCK = "<style>#{Templates.css(0)}</style>".freeze
    # Calls to a page. A view's memory of its calls grows until the page ends.
    PAGE = 1000
    # What makes a view forget its sheets, for each gem. A new view would cost more than the call.
    FORGET = { ours: "@_scoped_css = state.new(ledger.new)", original: "@per_template_outputs = nil" }.freeze
    CAPTURE = "<% capture do %>#{BLOCK}<% end %>".freeze
    SHEET = ScopedCss.compile(BLOCK)
    # The steps that a call cannot do without.
    PARTS = {
      first_use: {
        "capture" => CAPTURE,
        "copying styles" => "<% Bench::Calls::SHEET.styles.transform_values(&:+@) %>",
        "html_safe" => "<% Bench::Calls::SHEET.css.html_safe %>"
      },
      never_seen: { "capture" => CAPTURE, "compile" => "<% ScopedCss.compile(Bench::Calls::BLOCK) %>" }
    }.freeze

    class << self
      def capture = looped(:ours, CAPTURE)

      def again(gem) = looped(gem, "<% scoped_css do %>#{BLOCK}<% end %>")

      def first_use(gem) = looped(gem, "<% #{FORGET[gem]}; scoped_css do %>#{BLOCK}<% end %>")

      def never_seen(gem)
        looped(gem, "<% #{FORGET[gem]}; scoped_css do %>#{BLOCK.sub("000000000", "<%= @count += 1 %>")}<% end %>")
      end

      def splat(gem)
        looped(gem,
               '<% splat_attributes({ id: "main", role: "note", "data-row": 7 }, "a1234567-card") %>')
      end

      def looped(gem, body)
        return if gem == :original && !ORIGINAL

        controller = (gem == :original ? OriginalPagesController : PagesController).new
        view = controller.view_context.tap { _1.assign(count: 100_000_000) }
        locals = { state: ScopedCss.const_get(:ViewState), ledger: ScopedCss.const_get(:Ledger) }
        source = "<% #{FORGET[gem]}; while (runs -= 1) >= 0 %>#{body}<% end %>"
        template = ActionView::Template.new(source, "loop", ActionView::Template.handler_for_extension(:erb),
                                            locals: [:runs, *locals.keys], format: :html)
        ->(runs) { runs.step(1, -PAGE) { |left| template.render(view, { runs: [left, PAGE].min, **locals }) } }
      end
    end
  end
end
