# frozen_string_literal: true

RSpec.describe "a component's CSS file" do
  let(:css) { "\n.größe {\n  content: \"é\" }\n" }

  def read(bytes) = TestApp.assembly.compiler.css_file(write_file("card.css", bytes).to_s).css.sheet

  {
    "UTF-8 with a byte-order mark" => ->(css) { "\uFEFF#{css}" },
    "UTF-16LE" => ->(css) { "\uFEFF#{css}".encode("UTF-16LE") },
    "UTF-16BE" => ->(css) { "\uFEFF#{css}".encode("UTF-16BE") },
    "CRLF" => ->(css) { css.gsub("\n", "\r\n") },
    "a UTF-8 @charset" => ->(css) { %(@charset "UTF-8";#{css}) },
    "a Latin-1 @charset" => ->(css) { %(@charset "iso-8859-1";#{css}).encode("Windows-1252") },
    "a mark that outranks its @charset" => ->(css) { %(\uFEFF@charset "iso-8859-1";#{css}) }
  }.each do |form, save|
    it "reads #{form} as it does plain UTF-8" do
      expect(read(save.call(css))).to have_attributes(css: read(css).css, styles: include(:größe))
    end
  end

  {
    "undeclared Windows-1252" => [".größe{}".encode("Windows-1252"), /line 1, column 4: the byte "\\xF6"/],
    "UTF-16 without a mark" => [".a{}".encode("UTF-16LE"), /NUL bytes/],
    "an unknown @charset" => ['@charset "klingon";', /"klingon", is not a known encoding/],
    "a misused composes" => [".a{composes:b}", /line 1, column 13: composes/],
    "too many bytes" => [" " * ((16 << 20) + 1), /16 MiB/]
  }.each do |fault, (bytes, advice)|
    it "names the file for #{fault}" do
      expect { read(bytes) }.to raise_error(ScopedCss::Error, /card\.css: .*#{advice}/)
    end
  end

  it("reads an empty file") { expect(read("").styles).to eq({}) }
end
