# frozen_string_literal: true

require "ripper"

RSpec.describe "the rooms", :no_rbs do
  include SmallApp

  lib = File.join(Pages::PROJECT, "lib/scoped_css")
  # docs/architecture.md has the same table. Every room may use `Support` and the binding.
  may_use = { "support" => [], "csp" => [], "compile" => [], "rendering" => %w[compile], "sources" => %w[compile],
              "stylesheet" => %w[sources compile csp], "inline" => %w[compile], "prefixing" => %w[compile transform],
              "transform" => %w[sources compile],
              "mail" => [], "check" => %w[sources compile], "console" => %w[sources compile] }
  above_all_rooms = %w[delivery storage hosts]

  it "are all in the table" do
    folders = Dir.glob(["[a-z]*/", "{delivery,development}/*/"], base: lib).map { File.basename(_1) }
    expect(folders - %w[native hosts delivery development]).to match_array(may_use.keys)
  end

  may_use.each do |room, others|
    it "lets #{room}/ use #{others.empty? ? "no other" : others.join(" and ")}" do
      forbidden = (may_use.keys + above_all_rooms - [room, "support", *others]).map(&:camelize)
      uses = Dir["#{lib}/{,delivery/,development/}#{room}/**/*.rb"].tap { expect(_1).not_to be_empty }.flat_map do |file|
        tokens = Ripper.lex(File.read(file, encoding: "UTF-8")).map { _1[1..2] }
        constants = tokens.each_cons(2).select { |before, (kind, _)| kind == :on_const && before.last != "::" }.map { _1.last.last }
        (constants & forbidden).map { "#{File.basename(file)} uses #{_1}" }
      end
      expect(uses).to eq([])
    end
  end

  it "serve a page of the generator's set-up without inline delivery, prefixing, mail or the check" do
    write_file("app/views/layouts/pages.html.erb", "<html><head><%= scoped_css_tags %></head><body><%= yield %></body></html>")
    views(_card: "<b class='<%= klass %>'></b>", "_card.css": "b{top:0}", page: '<style scoped>.a{top:0}</style><%= render "card", klass: "a" %>')
    page, *files = app_output('puts get("/page"), $LOADED_FEATURES').lines(chomp: true)
    expect(page).to include("<link", '="a"').and(satisfy { !_1.include?("<style") })
    expect(files.filter_map { _1[%r{\A#{lib}/(?:delivery/|development/)?+([a-z]+)/}, 1] }.uniq).to match_array(%w[compile csp hosts rendering native sources stylesheet support])
  end
end
