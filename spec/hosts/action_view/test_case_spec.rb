# frozen_string_literal: true

require "action_view/test_case"

RSpec.describe "an app's test", :no_rbs do
  it "has the helpers" do
    test_case = Class.new(ActionView::TestCase) do
      def self.name = "BadgeHelperTest"

      tests(Module.new do
        def badge
          css, styles = scoped_css { "<style>.badge{top:0}</style>".html_safe }
          "<b #{splat_attributes(styles[:badge])}></b>#{css}"
        end
      end)

      def test_badge = assert_match(/\A<b class="(\w+-badge)"><.b><style>\.\1\{/, badge)
    end
    result = test_case.new(:test_badge).run
    expect([result.failures, result.assertions]).to match([[], be_positive])
  end

  describe "with the stylesheet on" do
    include PageCases

    around { |example| with_settings(scoping: :attribute, stylesheet: true) { example.run } }
    after { remove_page }

    def output_of(base, &)
      output = nil
      test_case = Class.new(base) { def self.name = "BillTest" }
      test_case.define_method(:test_it) { assert(output = instance_exec(&)) }
      expect(test_case.new(:test_it).run.failures).to eq([])
      output.to_s.gsub(/ data-a\h+(="")?/, "")
    end

    it "shows a view test only the HTML, also from a cache" do
      views(_bill: "<style scoped>.overdue { top: 0 }</style><b>a</b>",
            page: '<style scoped>i { top: 0 }</style><i></i><%= render "pages/bill" %><% cache("k") { concat render("pages/bill") } %>')
      output = output_of(ActionView::TestCase) do
        controller.prepend_view_path(TestApp::ROOT.join("app/views"))
        render("pages/bill") + render(template: "pages/page") + render(template: "pages/page")
      end
      expect(output).to eq("<b>a</b>#{"<i></i><b>a</b><b>a</b>" * 2}")
    end

    it "shows render_inline only the HTML", needs: "view_component" do
      build_page("page" => "", "files" => {
                   "components/bill_component.rb" => "class BillComponent < ViewComponent::Base; include ScopedCss::Component; def call = tag.b('a'); end",
                   "components/bill_component.css" => ".overdue { top: 0 }"
                 })
      require "view_component/test_helpers"
      base = Class.new(ActiveSupport::TestCase) { include ViewComponent::TestHelpers }
      expect(output_of(base) { render_inline(BillComponent.new) }).to eq("<b>a</b>")
    end
  end
end
