# frozen_string_literal: true

RSpec.describe "a partial that another folder overrides" do
  include SmallApp

  def partial(name, body) = write_file("app/views/#{name}.html.erb", body)

  # The rule names its file, and the child selector makes the file's place depend on what renders it.
  def css(name) = "<style scoped>.#{name} > b { top: 0 }</style>"

  def controller(name, parent) = write_file("app/controllers/#{name}_controller.rb", "class #{name.camelize}Controller < #{parent}; end")

  def order = app_output("print stylesheet").scan(/^\.(\w+)/).flatten.uniq

  before do
    partial("base/_list", %(#{css(:list)}<%= render "row" %><%= render "base/cell" %>))
    %w[base/_row base/_cell].each { partial(_1, "") }
    controller("base", "ActionController::Base")
  end

  it "comes before its caller, in a subclass's folder or a theme's" do
    controller("shop/middle", "BaseController")
    controller("shop/posts", "MiddleController")
    controller("users", "ActionController::Base")
    { "shop/posts/_row" => :heir, "themes/dark/base/_row" => :theme, "themes/dark/base/_cell" => :cell, "users/_row" => :unrelated }
      .each { |name, rule| partial(name, css(rule)) }
    expect(order).to match([*Array.new(3) { /heir|theme|cell/ }, "list", "unrelated"])
  end

  it "comes after a template that it renders itself" do
    partial("admin/base/_cell", %(#{css(:cell)}<%= render "base/list" %>))
    expect(order).to eq(%w[list cell])
  end
end
