# frozen_string_literal: true

RSpec.describe "a block that is only text", :no_rbs do
  let(:captures) { [] }

  # One compiled template, which each call renders in a new view.
  def template(source, type = :erb, &change)
    handler = ActionView::Template.handler_for_extension(type)
    compiled = ActionView::Template.new(source, "page", handler, locals: [:n], format: :html)
    seen = captures
    lambda do |n = 0|
      view = ActionController::Base.new.view_context
      view.define_singleton_method(:capture) { |&block| super(&block).then(&change || :itself).tap { seen << _1 } }
      compiled.render(view, { n: })
    end
  end

  def printing(block) = "<% css, = scoped_css do %>#{block}<% end %><%= css %>"

  def scoped(source) = ScopedCss.compile(source).css

  {
    "on one line" => "<style>.a{}</style>",
    "with quotes, backslashes and other scripts" => %(<style>.é\\:x{content:'"\\\\' "\#{n}"}</style>),
    "with ERB's comments, escapes and blank lines" => "\n\n<style>\n<%# why %>\n.a{content:'<%% %>'}\n<% %>\n</style>\n"
  }.each do |name, block|
    it "is captured once, #{name}" do
      page = template(printing(block))
      pages = Array.new(3) { page.call }
      expect(captures.size).to eq(1)
      expect(pages).to all(eq(scoped(captures.first)))
    end
  end

  {
    haml: "- css, = scoped_css do\n  :css\n    .a{}\n= css\n",
    slim: "- css, = scoped_css do\n  css:\n    .a{}\n= css\n"
  }.each do |type, source|
    it "is captured once in #{type}" do
      page = template(source, type)
      pages = Array.new(3) { page.call.strip }
      expect(captures.size).to eq(1)
      expect(pages).to all(eq(scoped(captures.first).strip))
    end
  end

  # Each prints only its own text the first time, as a static block would.
  ["<%= 'b{}' if n > 0 %>", "<% concat 'b{}' if n > 0 %>", "<% n.times do %>b{}<% end %>",
   "<%= ['', 'b{}'][n] %>", "<% @output_buffer.safe_append = ['', 'b{}'][n] %>"].each do |ruby|
    it "is not mistaken for one with #{ruby}" do
      page = template(printing(".a{}#{ruby}"))
      expect([0, 0, 1, 0].map(&page)).to eq([".a{}", ".a{}", ".a{}b{}", ".a{}"].map { scoped(_1) })
    end
  end

  it "is not mistaken for one that has a side effect" do
    page = template("<% 3.times do %><% scoped_css do %>.a{}<% n += 1 %><% end %><% end %><%= n %>")
    expect(page.call).to eq("3")
  end

  it "is told from another on the same line" do
    page = template(printing(".a{}") + printing(".b{}"))
    expect(Array.new(2) { page.call }).to all(eq(scoped(".a{}") + scoped(".b{}")))
  end

  it "is captured every time by a host that changes the text" do
    page = template(printing(".a{}")) { |text| "#{text}/*#{captures.size}*/" }
    expect(Array.new(2) { page.call }).to eq([scoped(".a{}/*0*/"), scoped(".a{}/*1*/")])
  end

  it "follows an edit of its template" do
    pages = %w[.a{} .b{}].map { |css| render_erb(printing(css)) }
    expect(pages).to eq([scoped(".a{}"), scoped(".b{}")])
  end

  it "is remembered through a garbage collection" do
    page = template(printing(".a{}")).tap(&:call)
    GC.start
    expect { page.call }.not_to change(captures, :size)
  end

  {
    "refuses to give a block's code" => -> { allow(RubyVM::InstructionSequence).to receive(:of).and_raise(TypeError) },
    "lists instructions in another form" => -> { allow(RubyVM::InstructionSequence).to receive(:of).and_return(double(to_a: [])) },
    "has no RubyVM" => -> { hide_const("RubyVM::InstructionSequence") }
  }.each do |name, change|
    it "is captured every time by a Ruby that #{name}" do
      page = template(printing(".a{}")).tap(&:call)
      instance_exec(&change)
      expect(Array.new(2) { page.call }).to all(eq(scoped(".a{}")))
      expect(captures.size).to eq(3)
    end
  end

  it "may be a method that has no instructions" do
    expect(Host.new.scoped_css(&".a{}".method(:itself)).first).to eq(scoped(".a{}"))
  end
end
