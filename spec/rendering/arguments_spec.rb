# frozen_string_literal: true

RSpec.describe "a call's arguments" do
  include Marks

  around { |example| with_settings(scoping: :attribute) { example.run } }

  def marked(page, **partials)
    views(page: "<style scoped>.a{top:0}</style>#{page}", **partials)
    readable(html(:page))
  end

  it "keep the class, the variables and the methods of their HTML" do
    page = <<~ERB.delete("\n")
      <% titled = Class.new(ActiveSupport::SafeBuffer) { def title = "class" }.new("<b></b>").freeze %>
      <% noted = tag.i.tap { _1.instance_variable_set(:@note, "variable") } %>
      <% list = [tag.u.extend(Module.new { def name = "module" })].tap { |it| def it.name = "list" } %>
      <%= render "part", titled:, noted:, list: %><%= titled.size %>
    ERB
    part = "<%= titled %><%= titled.title %><%= noted %><%= noted.instance_variable_get(:@note) %><%= list[0] %><%= list[0].name %> <%= list.name %>"
    expect(marked(page, _part: part)).to eq("<b @page></b>class<i @page></i>variable<u @page></u>module list7")
  end

  # RBS would follow these containers for ever.
  it "may hold themselves, or one container in many places", :no_rbs do
    page = <<~ERB.delete("\n")
      <% list = [tag.b]; 255.times { list << list } %><% hash = {}; 256.times { hash[_1] = hash } %>
      <% shared = 3.times.reduce([tag.i]) { |inner, _| [inner] * 256 } %>
      <% 3.times do %><%= render "part", list:, hash:, shared:, last: tag.u %><% end %>
    ERB
    expect(marked(page, _part: "<%= list[9][0] %><%= shared[1][2][3][0] %><%= last %>")).to eq("<b @page></b><i @page></i><u @page></u>" * 3)
  end

  it "are read at the shallower of two places of one container" do
    page = '<% inner = [[tag.b]] %><%= render "part", many: [1] * 40, deep: [[[inner]]], inner: %>'
    expect(marked(page, _part: "<%= inner[0][0] %>")).to eq("<b @page></b>")
  end

  describe "with a table that each row is given" do
    # Each cell counts how often it is asked whether it is HTML.
    let(:table) { <<~ERB.delete("\n") }
      <% asked = 0; cell = Class.new(ActiveSupport::SafeBuffer) { define_method(:html_safe?) { (asked += 1).positive? } } %>
      <% rows = Array.new(100) { [cell.new("<b></b>")] } %>
    ERB

    { "as a local" => ['render "row", rows:, at:', "<%= rows[at][0] %>"],
      "in a new hash" => ['render "row", options: { rows:, at: }', "<%= options[:rows][options[:at]][0] %>"],
      "in a hash that changes" => ['render "row", options: (@options ||= { rows: }).update(at:)', "<%= options[:rows][options[:at]][0] %>"],
      "and hands on" => ['render "row", rows:, at:', '<%= render "cell", rows:, at: %>'] }.each do |name, (call, row)|
      it "are not read again for each row, #{name}", :no_rbs do
        output = marked("#{table}<% 100.times do |at| %><%= #{call} %><% end %><%= asked %>", _row: row, _cell: "<%= rows[at][0] %>")
        expect([output[/.*>/], output[/\d+\z/].to_i]).to match(["<b @page></b>" * 100, be < 2000])
      end
    end

    { "an entry" => "rows[0][0] = tag.i", "a string" => "rows[0][0].replace(tag.i)", "a hash" => "rows[1][:a] = tag.i; rows[0].clear",
      "a set" => "rows[2] << tag.i; rows[0].clear", "the table" => "rows.unshift([tag.i]); rows[1].clear" }.each do |name, change|
      it "show a change to #{name}" do
        page = "<% rows = [[tag.b], {}, Set.new, *1..40] %><% 4.times do |at| %><% (#{change}) if at == 3 %><%= render 'row', rows: %><% end %>"
        expect(marked(page, _row: "<%= safe_join rows.first(3).map { _1.try(:values) || _1.try(:to_a) } %>")).to eq("#{"<b @page></b>" * 3}<i @page></i>")
      end
    end

    it "do not show one row what another did to its copy" do
      expect(marked("<% rows = [tag.b, *1..40] %><% 4.times do %><%= render 'row', rows: %><% end %>", _row: "<%= rows.shift %>")).to eq("<b @page></b>" * 4)
    end

    it "pass its classes each time" do
      expect(marked("<% rows = [{ class: 'a' }, *1..40] %><% 4.times do %><%= render 'row', rows: %><% end %>", _row: "<%= tag.hr(**rows[0]) %>"))
        .to eq('<hr @page="a" class="a">' * 4)
    end

    it "belong to each caller in turn" do
      calls = "<% 3.times do %><%= render 'row', rows: @rows %><% end %>"
      expect(marked("<% @rows = [tag.b, *1..40] %>#{calls}<%= render 'other' %>", _other: "<style scoped>b{top:0}</style>#{calls}", _row: "<%= rows[0] %>"))
        .to eq(("<b @page></b>" * 3) + ("<b @_other></b>" * 3))
    end
  end
end
