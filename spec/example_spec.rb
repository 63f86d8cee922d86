# frozen_string_literal: true

RSpec.describe "the example app", :browser do
  it "is styled, and streams a note in under its strict policy" do
    puma = lambda do |port|
      [{ "RUBYOPT" => plain_rubyopt }, "puma", "-b", "tcp://127.0.0.1:#{port}", "-e", "production", "example/config.ru"]
    end
    Servers.run(puma) do |port|
      2.times { browser.visit("http://127.0.0.1:#{port}/") }
      expect([computed("h1", "fontSize"), computed("h3", "fontSize")]).to eq(%w[48px 32px])
      expect(js("[...document.querySelectorAll('h3')].map(h => getComputedStyle(h).color)"))
        .to eq([Browser::PURPLE, Browser::GREEN, Browser::PURPLE, Browser::PURPLE])
      expect(places_of("color: purple")).to eq(["head"])

      browser.click_button "Add a note"
      browser.assert_selector("#notes p", style: { "background-color" => /255, 250, 205/ })
      expect(places_of("lemonchiffon")).to eq(["head"])
    end
  end
end
