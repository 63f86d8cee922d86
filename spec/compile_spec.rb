# frozen_string_literal: true

require "yaml"

RSpec.describe "ScopedCss.compile" do
  YAML.load_file(File.join(__dir__, "cases/css.yml")).each do |row|
    (row["text"].match?(/<style|<p>/i) ? ["%s"] : ["%s", "<style>%s</style>"]).each do |shape|
      it "handles #{row["name"]} in #{shape}" do
        source = format(shape, row["source"] || row["text"].delete("§"))
        fill = ->(text) { text.gsub("§", "#{prefix_of(source)}-") }
        styles = row["styles"].is_a?(Hash) ? row["styles"] : row["styles"].to_h { |name| [name, "§#{name}"] }
        sheet = ScopedCss.compile(source, keyframes: row["keyframes"])

        expect(sheet.css).to eq(fill.call(format(shape, row["text"])))
        expect(sheet.styles.to_a).to eq(styles.map { |name, value| [name.to_sym, fill.call(value)] })
      end
    end
  end

  it "gives a sheet that is frozen throughout" do
    sheet = ScopedCss.compile(+".a{}")
    expect([sheet, sheet.css, sheet.prefix, sheet.styles, sheet.styles[:a]]).to all(be_frozen)
  end

  it "takes the default for keyframes from the configuration" do
    source = "@keyframes a{}"
    with_settings(keyframes: true) do
      expect(ScopedCss.compile(source).css).to eq("@keyframes #{prefix_of(source)}-a{}")
      expect(ScopedCss.compile(source, keyframes: false).css).to eq(source)
    end
  end

  it "refuses what is not text", :no_rbs do
    expect { ScopedCss.compile(42) }.to raise_error(ScopedCss::Error, /String of CSS, not Integer/)
  end

  describe "misuse" do
    {
      ".a {\n  composes: b;\n}" => [2, 13, /unknown class, \.b.*from global/],
      ".a{composes:b}\r\n.b{composes:a}" => [2, 13, /cycle/],
      ".a{composes:a}" => [1, 13, /cycle/],
      '.é{composes:b from "b.css"}' => [1, 15, /another file/],
      ".a{composes:.b}" => [1, 13, /without dots/],
      ".a{composes:}" => [1, 13, /without dots/],
      ".a .b{composes:c}.c{}" => [1, 7, /single class/],
      ".a{.b{composes:a}}" => [1, 7, /single class/],
      "<style>\n:global .a{}</style>" => [2, 1, /:global\(\.name\)/],
      ".a :global(){}" => [1, 4, /parentheses/]
    }.each do |source, (line, column, advice)|
      it "points at the fault in #{source.inspect}" do
        expect { ScopedCss.compile(source) }.to raise_error(ScopedCss::CssError, advice) do |error|
          expect([error.line, error.column]).to eq([line, column])
          expect(error.message).to start_with("line #{line}, column #{column}: ")
        end
      end
    end
  end

  describe "encodings" do
    { "Windows-1252" => "größe", "Shift_JIS" => "表示", "UTF-16LE" => "größe" }.each do |encoding, name|
      it "reads #{encoding}" do
        source = ".#{name}{}.b{}".encode(encoding)
        prefix = prefix_of(source)
        sheet = ScopedCss.compile(source)

        expect(sheet.styles).to eq(name.to_sym => "#{prefix}-#{name}", b: "#{prefix}-b")
        expect(sheet.css.encode("UTF-8")).to eq(".#{prefix}-#{name}{}.#{prefix}-b{}")
      end
    end

    it "reads unlabelled bytes as UTF-8" do
      expect(ScopedCss.compile(".größe{}".b).styles).to eq(ScopedCss.compile(".größe{}").styles)
    end

    [".a{}\n.\xE9{}", ".a{}\n.\xE9{}".b, ".a{}\n.\x81".dup.force_encoding("Shift_JIS")].each do |source|
      it "names a byte that is not valid #{source.encoding}" do
        expect { ScopedCss.compile(source) }.to raise_error(ScopedCss::EncodingError, /line 2, column 2: the byte "\\x/)
      end
    end
  end
end
