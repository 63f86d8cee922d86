# frozen_string_literal: true

RSpec.describe "the manual" do
  def squish(html) = html.gsub(/\s+/, " ").gsub("> <", "><").strip

  def run_ruby(code)
    context = ApplicationController.new.view_context.instance_eval { binding }
    checked = code.gsub(/^(.+) # => (.+)$/) { "results << [(#{Regexp.last_match(1)}), #{Regexp.last_match(2)}]" }
    context.local_variable_set(:results, [])
    with_settings(keyframes: false, missing_class: :ignore, nonce: nil) { context.eval(checked) }
    context.local_variable_get(:results)
  end

  Dir.glob(["README.md", "docs/*.md"], base: Pages::PROJECT).each do |page|
    blocks = File.read(File.join(Pages::PROJECT, page), encoding: "UTF-8").scan(/^```(\w+)\n(.*?)^```$/m)
    partials = blocks.filter_map { |_, code| code.match(/\A<%# (app\S+) %>\n/) }

    [*blocks, []].each_cons(2).with_index(1) do |((language, code), (next_language, output)), number|
      title = "#{page}, block #{number}"
      if language == "erb" && !code.start_with?("<%# app")
        it "renders #{title}" do
          partials.each { |partial| write_file(partial[1], partial.post_match) }
          expect(squish(render_erb(code))).to(next_language == "html" ? eq(squish(output)) : start_with("<"))
        end
      elsif language == "ruby" && code.include?("ViewComponent")
        it "renders #{title}", needs: "view_component" do
          write_file("app/components/card_component.css", ".card{}")
          load write_file("app/components/card_component.rb", code)
          expect(render_erb("<%= render CardComponent.new %>")).to match(/<div class="(a\h{7}-card)">.*<style>\.\1/)
        ensure
          Object.send(:remove_const, :CardComponent)
          FileUtils.rm_rf(TestApp::ROOT.join("app/components"))
        end
      elsif language == "ruby" && !code.start_with?("# Gemfile")
        it "runs #{title}" do
          results = run_ruby(code)
          expect(results.size).to eq(code.scan("# =>").size).and be_positive
          results.each { |actual, expected| expect(actual).to eq(expected) }
        end
      end
    end
  end
end
