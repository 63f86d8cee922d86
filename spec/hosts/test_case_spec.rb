# frozen_string_literal: true

require "action_view/test_case"

RSpec.describe "a helper's test", :no_rbs do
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
end
