# frozen_string_literal: true

module Bench
  # What Rails does the first time that it renders a template.
  module Compiling
    class << self
      # In a process of its own, since compiled templates are kept and would weigh on later figures.
      def run
        child = fork do
          { "4 lines" => "", "34 lines" => RealPage::MARKUP * 5 }.each do |size, markup|
            Measure.ratio("template: compile #{size}, <style scoped> / <style>",
                          of(:scoped, markup:), of(:global, markup:))
          end
          Measure.ratio("tenfold: template, 1,000 / 100 copies", of(:scoped, copies: 1000), of(:scoped, copies: 100))
          $stdout.flush
          exit!(true)
        end
        Process.wait2(child).last.success? or raise "compiling templates failed"
      end

      # Each run has CSS that was never seen, as each of an app's templates has.
      def of(style, copies: 1, markup: "")
        source = (Templates.send(style, Templates.css(0)) * copies) + markup
        handler = ActionView::Template.handler_for_extension(:erb)
        lambda do |runs|
          runs.times do
            text = source.sub("000000000", format("%09d", @seed = @seed.to_i + 1))
            template = ActionView::Template.new(text, "part.html.erb", handler, locals: %w[title], format: :html)
            template.send(:compile, Module.new)
          end
        end
      end
    end
  end
end
