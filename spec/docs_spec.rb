# frozen_string_literal: true

RSpec.describe "the manual" do
  include PageCases

  after { remove_page }

  # Haml's quotes differ between its versions.
  def squish(html) = html.gsub(/\s+/, " ").gsub("> <", "><").tr("'", '"').strip

  # An example that shows no style leaves it out for brevity. Rails' hidden fields differ on each run.
  def expect_output(html, output)
    html = html.gsub(/<input [^>]*type="hidden"[^>]*>/, "")
    expect(squish(output.include?("<style") ? html : html.gsub(%r{<style.*?</style>}m, ""))).to eq(squish(output))
  end

  def self.anchor_of(heading) = heading.downcase.gsub(/[^\w -]/, "").tr(" ", "-")

  # Each block's language, its code, and the anchor of its section.
  def self.blocks_of(text)
    anchor = nil
    text.scan(/^```(\w+)\n(.*?)^```$|^#+ ([^\n]*)/m).filter_map do |language, code, heading|
      anchor = anchor_of(heading) if heading
      [language, code, anchor] if language
    end
  end

  unshown = PageCases.read("manual.yml")

  def run_ruby(code)
    context = ApplicationController.new.view_context.instance_eval { binding }
    checked = code.gsub(/^(.+) # => (.+)$/) { "results << [(#{Regexp.last_match(1)}), #{Regexp.last_match(2)}]" }
    context.local_variable_set(:results, [])
    with_settings(keyframes: false, missing_class: :ignore) { context.eval(checked) }
    context.local_variable_get(:results)
  end

  Dir.glob(["*.md", "{docs,bench}/*.md"], base: Pages::PROJECT).each do |page|
    text = File.read(File.join(Pages::PROJECT, page), encoding: "UTF-8")
    blocks = blocks_of(text)
    files = blocks.filter_map { |_, code| code.match(%r{\A\S+ app/(\S+).*\n})&.then { [_1[1], _1.post_match] } }.to_h
    scoping = page.include?("prefixing") ? :prefix : :attribute

    [*blocks, []].each_cons(2).with_index(1) do |((language, code, anchor), (next_language, shown)), number|
      title = "#{page}, block #{number}"
      section = "#{page}##{anchor}"
      example = unshown.fetch(section, {})
      erb = code.match?(%r{\A\S+ app/}) ? example["page"] : (code if language == "erb")
      if erb
        output = next_language == "html" ? shown : example["outputs"]&.shift
        row = { "page" => erb, "files" => files.select { |path, _| path.start_with?("views") || erb.include?(File.basename(path)[/\w+/].camelize) } }
        it "renders #{title}", **example.slice("needs").symbolize_keys.presence || PageCases.needs(row) do
          raise "Give the output of #{section} in the manual, or in spec/cases/manual.yml" unless output

          build_page(row)
          example["files"]&.each { |path, bytes| write_file("app/#{path}", bytes) }
          expect_output(with_settings(scoping:) { html(:page) }, output)
        end
      elsif code.start_with?("# config/")
        it "takes the settings of #{title}" do
          config = Rails.application.config.scoped_css
          with_settings(scoping: :prefix, stylesheet: false, nonce: nil) do
            expect { run_ruby(code) }.to(change { [config.scoping, config.stylesheet, config.nonce] })
          end
        end
      elsif language == "ruby" && code.include?("# =>")
        it "runs #{title}" do
          results = run_ruby(code)
          expect(results.size).to eq(code.scan("# =>").size)
          results.each { |actual, expected| expect(actual).to eq(expected) }
        end
      end
    end

    it "has no broken link in #{page}" do
      broken = text.scan(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/).reject do |target, anchor|
        file = File.join(Pages::PROJECT, target.empty? ? page : File.join(File.dirname(page), target))
        headings = anchor && File.read(file, encoding: "UTF-8").scan(/^#+ (.*)/).flatten
        anchor ? headings.any? { self.class.anchor_of(_1) == anchor } : File.exist?(file)
      end
      expect(broken).to eq([])
    end
  end

  it "has an example for each output in manual.yml" do
    expect(unshown.reject { |_, example| example["outputs"].empty? }.keys).to eq([])
  end
end
