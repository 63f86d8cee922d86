# frozen_string_literal: true

RSpec.describe "what a compiled template holds" do
  %i[prefix attribute].each do |scoping|
    context "under #{scoping} scoping" do
      around { |example| with_settings(scoping:) { example.run } }

      it "is freed with an inline template" do
        growth = in_another_process(<<~RUBY)
          ScopedCss.configure { _1.scoping = :#{scoping} }
          counts = [0...300, 300...1500].map do |numbers|
            numbers.each do |number|
              PagesController.render(inline: "<style scoped>.a { top: \#{number}px }</style><%= tag.b class: styles[:a] %>")
              GC.start if number % 100 == 99
            end
            ObjectSpace.each_object(String).count { _1.b.match?(/top: \\d+px|\\Aa\\h{7,}\\z/) }
          end
          print counts.last - counts.first
        RUBY
        expect(Integer(growth)).to be < 1200
      end

      it "lasts for a template that is still in use, whatever else is compiled" do
        source = "<style scoped>.a { top: 1px }</style><%= tag.b class: styles[:a] %>"
        views(page: source, _twin: source)
        first = html(:page)
        100.times { |number| PagesController.render(inline: source.sub("1px", "#{number}px")) }
        GC.start
        expect(html(:page)).to eq(first).and include("top: 1px")
      end

      it "lasts for a method that an inline template defines" do
        PagesController.render(inline: "<style scoped>.a { top: 1px }</style><% PagesController.class_eval do def kept_class = styles[:a] end %>")
        2.times { GC.start }
        expect(PagesController.new.kept_class).to match(/\A(a\h{7}-)?a\z/)
      ensure
        PagesController.remove_method(:kept_class)
      end

      it "lasts for HTML that is sanitized after its inline template has gone" do
        page = render_erb('<% row = render(inline: "<style scoped>.a { top: 1px }</style><b class=a>row</b>") %><% 2.times { GC.start } %><%= sanitize row %>')
        expect([dom(page).css("style").text, dom(page).tap { _1.css("style").remove }.text]).to match([/top: 1px/, "row"])
      end

      it "lasts after Rails has compiled the template again to show an error" do
        source = +"<style scoped>.a { top: 1px }</style><%= tag.b class: styles[:a] %>"
        template = ActionView::Template.new(source, "page", ActionView::Template::Handlers::ERB.new, locals: [], format: :html)
        first = template.render(PagesController.new.view_context, {})
        template.handler.call(template, source)
        2.times { GC.start }
        expect(template.render(PagesController.new.view_context, {})).to eq(first)
      end
    end
  end

  { "a <style scoped>" => ["<style scoped>.loud { top: 0 }</style>", {}], "a CSS file" => ["", { "_parent.css": ".loud { top: 0 }" }] }.each do |title, (style, files)|
    it "passes styles[:name] from #{title} for every set of locals" do
      views(_parent: %(#{style}<%= render "child", look: styles[:loud] %>), _child: '<p class="<%= look %>"></p>', **files)
      page = with_settings(scoping: :attribute) { render_erb('<%= render "parent" %><%= render "parent", extra: 1 %><%= render "parent" %>') }
      expect(page.scan(/<p data-a\h+="loud"/).size).to eq(3)
    end
  end
end
