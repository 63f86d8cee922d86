# frozen_string_literal: true

RSpec.describe "an `alias_method` chain on a method that the gem wraps", :no_rbs do
  include SmallApp

  chain = <<~'RUBY'
    def chain(host, name, label)
      host.alias_method "#{name}_without_#{label}", name
      host.define_method("#{name}_with_#{label}") do |*arguments, **options, &block|
        $calls << label
        __send__("#{name}_without_#{label}", *arguments, **options, &block)
      end
      host.alias_method name, "#{name}_with_#{label}"
    end
    $calls = []
  RUBY

  %w[development production].each do |env|
    it "runs once for each call, and leaves the page as it was, in #{env}" do
      views(page: '<style scoped>b{top:0}</style><%= tag.b { "a" } %>')
      output = app_output(<<~RUBY, env:)
        #{chain}
        before = get("/page")
        chain(ActionView::Template, :render, :template)
        chain(ActionController::Base, :render, :controller)
        chain(ActionController::Base, :process_action, :action)
        chain(ActionView::Base, :capture, :capture)
        print [before[/<b data-a/], get("/page") == before, *$calls].join(" ")
      RUBY
      expect(output).to eq("<b data-a true action controller template capture")
    end
  end

  it "works on a controller's `render` where the app makes it as Action Controller loads" do
    views(page: "<p>a</p>")
    config = "#{chain.sub("def chain", "def self.chain")}ActiveSupport.on_load(:action_controller_base) { Shop.chain(self, :render, :timing) }"
    expect(app_output('print get("/page"), *$calls', config:)).to eq("<p>a</p>timing")
  end

  context "with a host of its own" do
    let(:patch) { Module.new { def run(...) = "(#{super})" } }

    def wrap(singleton: false) = ScopedCss.const_get(:Hosts)::Hook.wrap("ChainedHost", patch, singleton:)

    def add_link(host, label)
      host.class_eval(<<~RUBY, __FILE__, __LINE__ + 1)
        alias run_without_#{label} run                       # alias run_without_a run
        def run(...) = "#{label}" + run_without_#{label}(...) # def run(...) = "a" + run_without_a(...)
      RUBY
    end

    before do
      base = Class.new { def run(text, ending:) = "#{text}#{yield}#{ending}" }
      stub_const("ChainedHost", Class.new(base) { include(Module.new { def run(...) = "-#{super}" }) })
    end

    it "keeps the links from before and after the hook, with their keywords and block" do
      add_link(ChainedHost, "a")
      wrap
      %w[b c].each { add_link(ChainedHost, _1) }
      expect(ChainedHost.new.run("x", ending: "z") { "y" }).to eq("(cba-xyz)")
    end

    it "calls an inherited method once, and can be undone" do
      wrap
      add_link(ChainedHost, "a")
      chained = ChainedHost.new.run("x", ending: "z") { "y" }
      ChainedHost.alias_method(:run, :run_without_a)
      expect([chained, ChainedHost.new.run("x", ending: "z") { "y" }]).to eq(["(a-xyz)", "(-xyz)"])
    end

    it "keeps the hook in an alias whose method is not replaced" do
      wrap
      ChainedHost.alias_method(:go, :run)
      expect(ChainedHost.new.go("x", ending: "z") { "y" }).to eq("(-xyz)")
    end

    it "works in a subclass" do
      wrap
      subclass = Class.new(ChainedHost).tap { add_link(_1, "a") }
      expect(subclass.new.run("x", ending: "z") { "y" }).to eq("a(-xyz)")
    end

    it "works on a class method" do
      ChainedHost.define_singleton_method(:run) { "x" }
      wrap(singleton: true)
      add_link(ChainedHost.singleton_class, "a")
      expect(ChainedHost.run).to eq("(ax)")
    end
  end
end
