# frozen_string_literal: true

module Bench
  # What Rails does the first time that it renders a template.
  module Compiling
    class << self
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
