# frozen_string_literal: true

RSpec.describe "a library that lacks what a hook needs", :no_rbs do
  include SmallApp

  let(:defaults) { "config.scoped_css.scoping = :prefix; config.scoped_css.stylesheet = false" }

  def library(ruby) = write_file("tmp/library.rb", ruby).to_s

  it "stops no app on the defaults, and names the lowest version to one that has left them" do
    gems = [library('module Roadie; VERSION = "3.0.0"; class Document; end; end')]
    views(page: with_helper(".a{top:0}", ""))
    expect(app_output('print get("/page")', gems:, config: defaults)).to match(/\.a\h{7}-a/)
    expect(run_app("", gems:)).to match(["", include("which Roadie 3.0.0 does not have. Use Roadie 5.1 or later."), false])
  end

  it "is no fault in a nice_partials that has no sections and takes no locals" do
    write_file("tmp/nice_partials/partial.rb", "class NicePartials::Partial; def initialize(view) = nil; end")
    views(page: "<style scoped>b{top:0}</style><% NicePartials::Partial.new(self) %><b></b>")
    expect(app_output('print get("/page")', gems: [library("$LOAD_PATH.unshift(__dir__); module NicePartials; module Helper; end; end")])).to include("<b data-a")
  end

  it "in ViewComponent's slots stops only a component with slots, on a page with marks", needs: "view_component" do
    older = library(<<~RUBY)
      require "view_component"
      ActiveSupport.on_load(:view_component) { ViewComponent::Slot.remove_method(:__vc_content=) }
    RUBY
    write_file("app/components/plain.rb", "class Plain < ViewComponent::Base; def call = tag.hr; end")
    write_file("app/components/slotted.rb", "class Slotted < ViewComponent::Base; renders_one :title; def call = tag.hr; end")
    style = "<style scoped>hr{top:0}</style>"
    views(helped: with_helper(".a{top:0}", "<%= render Slotted.new %>"), plain: "#{style}<%= render Plain.new %>", slotted: "#{style}<%= render Slotted.new %>")
    output, errors, = run_app('print get("/helped"), get("/plain"); get("/slotted")', gems: [older])
    expect([output.scan("<hr>").size, errors]).to match([2, include("needs ViewComponent::Slot#__vc_content=")])
  end
end
