# frozen_string_literal: true

RSpec.describe "the manual" do
  include PageCases

  after { remove_page }

  def squish(html) = html.gsub(/\s+/, " ").gsub("> <", "><").strip

  # An example that shows no style leaves it out for brevity.
  def expect_output(html, output)
    return expect(html).to start_with("<").and(satisfy { !_1.include?("<style scoped") }) unless output

    expect(squish(output.include?("<style") ? html : html.gsub(%r{<style.*?</style>}m, ""))).to eq(squish(output))
  end

  def run_ruby(code)
    context = ApplicationController.new.view_context.instance_eval { binding }
    checked = code.gsub(/^(.+) # => (.+)$/) { "results << [(#{Regexp.last_match(1)}), #{Regexp.last_match(2)}]" }
    context.local_variable_set(:results, [])
    with_settings(keyframes: false, missing_class: :ignore) { context.eval(checked) }
    context.local_variable_get(:results)
  end

  Dir.glob(["README.md", "docs/*.md"], base: Pages::PROJECT).each do |page|
    text = File.read(File.join(Pages::PROJECT, page), encoding: "UTF-8")
    blocks = text.scan(/^```(\w+)\n(.*?)^```$/m)
    files = blocks.filter_map { |_, code| code.match(%r{\A\S+ app/(\S+).*\n})&.then { [_1[1], _1.post_match] } }.to_h
    scoping = page.include?("prefixing") ? :prefix : :attribute

    [*blocks, []].each_cons(2).with_index(1) do |((language, code), (next_language, output)), number|
      title = "#{page}, block #{number}"
      if language == "erb" && !code.start_with?("<%# app")
        row = { "page" => code, "files" => files.select { |path, _| path.start_with?("views") || code.include?("Component") } }
        it "renders #{title}", **PageCases.needs(row) do
          build_page(row)
          expect_output(with_settings(scoping:) { html(:page) }.strip, (output if next_language == "html"))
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
        anchor ? headings.any? { _1.downcase.gsub(/[^\w -]/, "").tr(" ", "-") == anchor } : File.exist?(file)
      end
      expect(broken).to eq([])
    end
  end
end
