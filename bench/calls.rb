# frozen_string_literal: true

module Bench
  # Single helper calls, looped inside a compiled template of a view that serves a request.
  module Calls
    SHEETS_A_VIEW = Templates::COUNTS.first
    BLOCKS = Array.new(SHEETS_A_VIEW) { |seed| "<style>#{Templates.css(seed)}</style>".freeze }.freeze
    BLOCK = BLOCKS.first
    WITH_ERB = BLOCK.sub("000000000", "<%= 100_000_000 %>").freeze
    NEVER_SEEN = BLOCK.sub("000000000", "<%= @count[0] += 1 %>").freeze
    # Shared by all views, so that no number comes twice.
    COUNT = Array.new(1, 100_000_000)
    # Calls to a page. A view's memory of its calls grows until the page ends.
    PAGE = 1000
    # What makes a view forget its sheets, for each gem. A new view would cost more than its calls.
    FORGET = { ours: "state.running.sheets.start_afresh", original: "@per_template_outputs = nil" }.freeze
    SHEET = ScopedCss.const_get(:Compile)::Sheet

    class << self
      def capture(block = BLOCK) = looped(:ours, "<% capture do %>#{block}<% end %>")

      def again(block = BLOCK) = looped(:ours, "<% scoped_css do %>#{block}<% end %>")

      def first_use(gem) = first_uses(gem, BLOCKS)

      def never_seen(gem) = first_uses(gem, [NEVER_SEEN] * SHEETS_A_VIEW)

      def splat(gem)
        looped(gem, '<% splat_attributes({ id: "main", role: "note", "data-row": 7 }, "a1234567-card") %>')
      end

      # A new source with no cache and no record of its use.
      def bare = looped(:ours, "<% css = capture do %>#{NEVER_SEEN}<% end; Bench::Calls.result_of(css) %>")

      def result_of(source) = SHEET.new(source, keyframes: false).then { [_1.css.html_safe, _1.own_styles] }

      def compile = looped(:ours, "<% Bench::Calls::SHEET.new(Bench::Calls::BLOCK, keyframes: false) %>")

      private

      # The blocks in turn, and then the view forgets them.
      def first_uses(gem, blocks)
        calls = blocks.map.with_index do |block, index|
          "<% when #{index} then #{FORGET[gem] if index.zero?}; scoped_css do %>#{block}<% end %>"
        end
        looped(gem, "<% case runs % #{blocks.size} %>#{calls.join}<% end %>")
      end

      def looped(gem, body)
        return if gem == :original && !ORIGINAL

        controller = (gem == :original ? OriginalPagesController : PagesController).new
        view = controller.view_context.tap { _1.assign(count: COUNT) }
        locals = { state: ScopedCss.const_get(:Rendering)::Render }
        source = "<% #{FORGET[gem]}; while (runs -= 1) >= 0 %>#{body}<% end %>"
        template = ActionView::Template.new(source, "loop", ActionView::Template.handler_for_extension(:erb),
                                            locals: [:runs, *locals.keys], format: :html)
        ->(runs) { runs.step(1, -PAGE) { |left| template.render(view, { runs: [left, PAGE].min, **locals }) } }
      end
    end
  end
end
