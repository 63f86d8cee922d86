# frozen_string_literal: true

require "yaml"
require_relative "browser"

# Builds and checks a page in the form of spec/cases/pages.yml.
module PageCases
  COLORS = { "black" => Browser::BLACK, "green" => Browser::GREEN, "red" => Browser::RED,
             "purple" => Browser::PURPLE }.freeze
  BODY = '<p title="black">layout</p><%= yield %><%= yield :aside %>'
  SHOWN = <<~JS
    [...document.querySelectorAll("[title]")].map(e => [e.getAttribute("title"), getComputedStyle(e).color, e.outerHTML])
  JS
  SCRIPT = <<~JS
    const done = arguments[0], $ = (id) => document.getElementById(id);
    const stream = async (name) => {
      Turbo.renderStreamMessage(await (await fetch(`/${name}`, { headers: { Accept: "text/vnd.turbo-stream.html" } })).text());
      await new Promise((resolve) => setTimeout(resolve, 150));
    };
    (async () => { SOURCE })().then(() => done(null), (error) => done(String(error)));
  JS

  def self.read(name) = YAML.load_file(File.join(__dir__, "../cases", name))

  def self.needs(row)
    library = row["needs"] || ("view_component" if row.fetch("files", {}).keys.any?(/\Acomponents/))
    library ? { needs: library } : {}
  end

  def page_layout(row, head)
    layout("#{"<style>#{row["global"]}</style>" if row["global"]}#{head}", row.fetch("layout", BODY))
    Rails.cache.clear
  end

  def build_page(row)
    elsewhere, beside = row.fetch("files", {}).partition { |name, _| name.include?("/") }
    views(page: row["page"], **beside.to_h)
    paths = elsewhere.map { |name, source| write_file("app/#{name}", source) }
    paths.select { _1.extname == ".rb" }.each { |path| load_constant(path) }
    draw_routes(row["routes"]) if row["routes"]
  end

  def remove_page
    @constants&.uniq&.each do |name|
      removed = Object.send(:remove_const, name)
      # A helper cannot be taken out of a controller.
      removed.instance_methods(false).each { removed.remove_method(_1) } unless removed.is_a?(Class)
    end
    @constants = nil
    FileUtils.rm_rf(%w[assets components controllers helpers javascript models].map { TestApp::ROOT.join("app", _1) })
    draw_routes(nil) if TestApp.routes
  end

  # The second request may hit a cache. A browser need not see the same bytes again.
  def expect_page_twice(row)
    first = html(:page)
    Rails.cache.clear
    expect_page(row)
    expect_page(row) unless html(:page) == first
  end

  def expect_page(row)
    visit :page
    run_script(row)
    shown = js(SHOWN)
    expect(shown).not_to be_empty
    expect(shown.reject { |title, color, _| COLORS.fetch(title) == color }).to eq([])
    expect(js("document.body.innerText")).to include(row["text"]) if row["text"]
  end

  private

  def run_script(row)
    expect(browser.evaluate_async_script(SCRIPT.sub("SOURCE") { row["js"] })).to be_nil if row["js"]
    wait_for_text(row["text"], row["wait"]) if row["wait"]
  end

  def draw_routes(source)
    TestApp.routes = source
    Rails.application.reload_routes!
  end

  # Without a text to wait for, it takes all the time.
  def wait_for_text(text, milliseconds)
    text ? browser.has_text?(text, wait: milliseconds / 1000.0) : sleep(milliseconds / 1000.0)
  end

  def load_constant(path)
    name, *inner = path.relative_path_from(TestApp::ROOT).sub_ext("").each_filename.drop(2).map(&:camelize)
    (@constants ||= []) << name
    Object.const_set(name, Module.new) if inner.any? && !Object.const_defined?(name)
    load path
    return unless name.end_with?("Helper")

    # Ruby 3.1.2 can crash if a module gains another while dead classes that had it await sweeping.
    GC.start
    PagesController.helper(Object.const_get(name))
  end
end
