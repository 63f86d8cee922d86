# frozen_string_literal: true

module Bench
  # The real page as Phlex components: with Rails' helpers, and with Phlex's own elements in their place.
  module PhlexPage
    AVAILABLE = Gem.find_files("phlex-rails").any? && require("phlex-rails")
    KINDS = {
      "real" => ['link_to(@title, "/posts/1", class: "link")',
                 'time_tag(Date.new(2026, 12, 21), "21 December", class: "meta")'],
      "pure" => ['a(href: "/posts/1", class: "link") { @title }',
                 'time(datetime: "2026-12-21", class: "meta") { "21 December" }']
    }.freeze
    BASE = <<~RUBY
      include Phlex::Rails::Helpers::LinkTo
      include Phlex::Rails::Helpers::TimeTag
      def initialize(title:) = @title = title
    RUBY
    CARD = <<~RUBY
      def view_template
        article(class: "card") do
          h2(class: "title") { %s }
          %s
          div(class: "panel") { p(class: "body") { "Some text of the component." } }
          render Badge.new(title: "New")
        end
      end
    RUBY
    BADGE = 'def view_template = span(class: "badge") { @title }'
    PAGE = "def view_template = 5.times { [%s].each { render _1.new(title: @title) } }"

    CELL = 'def view_template = td(class: "badge") { @title }'
    TABLE = "def view_template = table { 3000.times { tr { 10.times { render Cell.new(title: @title) } } } }"

    class << self
      def write(root)
        KINDS.to_a.product(%w[styled bare]) do |(kind, calls), style|
          folder = "phlex_#{kind}_#{style}"
          components(calls).each do |name, (ruby, css)|
            write_component(root.join("app/components", folder).tap(&:mkpath), name, ruby, (css if style == "styled"))
          end
          { "page40" => "Page", "page30000" => "Table" }.each do |page, name|
            source = %(<%= render #{folder.camelize}::#{name}.new(title: "Title") %>)
            Templates.file(root.join("app/views"), "#{folder}/#{page}", source)
          end
        end
      end

      private

      def components(calls)
        cards = Array.new(40) { ["Card#{_1}", [format(CARD, *calls), Templates.css(_1)]] }.to_h
        css = ".badge { color: #334155 }"
        { **cards, "Badge" => [BADGE, css], "Cell" => [CELL, css], "Table" => [TABLE],
                   "Page" => [format(PAGE, cards.keys.join(", "))] }
      end

      def write_component(folder, name, ruby, css)
        folder.join("#{name.underscore}.css").write(css) if css
        folder.join("#{name.underscore}.rb").write(<<~RUBY)
          module #{folder.basename.to_s.camelize}
            class #{name} < Phlex::HTML
              #{"include ScopedCss::Component" if css && defined?(ScopedCss)}
              #{BASE}#{ruby}
            end
          end
        RUBY
      end
    end
  end
end
