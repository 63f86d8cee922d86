# frozen_string_literal: true

RSpec.describe "findings in the log" do
  include PageCases

  after { remove_page }

  # What each of the steps logs. A step requests the page, after writing any file that it has.
  def logged(steps, environment)
    JSON.parse(in_another_process(<<~RUBY, "RAILS_ENV" => environment))
      ScopedCss.configure { _1.scoping = :attribute }
      lines = []
      Rails.logger.define_singleton_method(:warn) { |line| lines << line }
      print(#{steps}.map { |path, text| TestApp::ROOT.join(path).write(text) if path
                                        [TestApp.get("/page").status, *lines.slice!(0..)] }.to_json)
    RUBY
  end

  before { views(page: '<%= render "card" %><%= render "card" %>', _card: '<b class="card"></b>', "_card.css": ".crad {}") }

  it "come once for each edit in development, and rendering goes on" do
    expect(logged([[], [], ["app/views/pages/_card.css", "\n.cart {}"], [], ["app/views/pages/_card.css", ".card {}"]], "development"))
      .to match([[200, %r{\Ascoped_css: app/views/pages/_card.css:1:1: .*"card"}], [200], [200, /_card.css:2:1: /], [200], [200]])
  end

  it "come for a component", needs: "view_component" do
    write_file("app/components/bell_component.rb", "class BellComponent < ViewComponent::Base; end")
    write_file("app/components/bell_component.html.erb", "<style scoped>// a\nb {}</style><b></b>")
    views(page: "<%= render BellComponent.new %>")
    expect(logged([[], []], "development")).to match([[200, /bell_component.html.erb:1:15: /], [200]])
  end

  it "cost production nothing" do
    expect(logged([[]], "production")).to eq([[200]])
    expect(in_another_process('TestApp.get("/page"); print $LOADED_FEATURES.grep(%r{scoped_css/check/}).size')).to eq("0")
  end
end
