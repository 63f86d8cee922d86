# frozen_string_literal: true

RSpec.describe "the changes to other libraries", :no_rbs do
  include SmallApp

  def name_of(mod) = Module.instance_method(:name).bind_call(mod).to_s

  it "bring no constant that could hide one of the app's" do
    ActionMailer::Base.name
    "ViewComponent::Base".safe_constantize
    hosts = ObjectSpace.each_object(Class).reject { name_of(_1).start_with?("ScopedCss") || _1.singleton_class? }
    mixed_in = hosts.flat_map { _1.ancestors + _1.singleton_class.ancestors }.uniq.select { name_of(_1).start_with?("ScopedCss") }
    ours = ScopedCss.const_get(:Hosts).then { |room| room.constants.map { room.const_get(_1) } }.grep_v(Class)
    expect(mixed_in).to include(ScopedCss::Helper, ScopedCss.const_get(:Hosts)::View)
    expect((mixed_in | ours | [ScopedCss::Component]).select { _1.constants.any? && name_of(_1) !~ /ErrorSpot|Findings\z/ }).to eq([])
  end

  it "are all made before the first request, where the app loads eagerly" do
    views(page: '<style scoped="attribute">b{top:0}</style><%= tag.b { "a" } %>')
    changed = app_output(<<~RUBY, config: "config.scoped_css.scoping = :prefix")
      hosts = [ActionView::Base, ActionController::Base, ActionView::Template]
      ours = -> { hosts.map { |host| host.ancestors.grep(->(it) { it.name&.start_with?("ScopedCss") }) } }
      before = ours.call
      print get("/page")[/<b data-a/], ours.call == before
    RUBY
    expect(changed).to eq("<b data-atrue")
  end

  {
    "ActionView::Helpers::CacheHelper.remove_method(:fragment_for)" => "ActionView::Helpers::CacheHelper#fragment_for",
    "ActionView::CollectionCaching.remove_method(:will_cache?)" => "ActionView::CollectionRenderer#will_cache?",
    "ActionView::Template.send(:remove_const, :Renderable)" => "ActionView::Template::Renderable"
  }.each do |change, missing|
    it "refuse a Rails that lacks #{missing}" do
      earlier = write_file("tmp/later_rails.rb", "ActiveSupport.on_load(:action_view) { ActionView::CollectionRenderer.name; ActionView::Template::Renderable.name; #{change} }")
      _output, errors, succeeded = run_app("ActionView::Base.name", gems: [earlier.to_s])
      expect([succeeded, errors]).to match([false, include("needs #{missing}, which ActionView #{ActionView::VERSION::STRING} does not have")])
    end
  end

  it "leave Rails able to tell whether a `render_in` takes options" do
    stub_const("OlderHost", Class.new { def render_in(view) = "#{view}#{yield}" })
    stub_const("NewerHost", Class.new { def render_in(view, **) = "#{view}#{yield}" })
    [OlderHost, NewerHost].product(%w[! ?]) do |host, ending|
      patch = Module.new { define_method(:render_in) { |*arguments, &block| super(*arguments, &block) + ending } }
      ScopedCss.const_get(:Hosts)::Hook.wrap(host.name, patch)
    end
    expect([OlderHost, NewerHost].map { |host| [host.instance_method(:render_in).arity == 1, host.new.render_in("a") { "b" }] })
      .to eq([[true, "ab!?"], [false, "ab!?"]])
  end

  it "refuse a host that no longer has a variable that is read" do
    expect { ScopedCss.const_get(:Hosts)::Hook.check("ActionView::CollectionRenderer", %i[@locals @renamed]) }
      .to raise_error(ScopedCss::Error, /needs ActionView::CollectionRenderer\#@renamed, which/)
  end
end
