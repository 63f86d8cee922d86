# frozen_string_literal: true

RSpec.describe "the example app", :browser do
  def serve(&)
    env = { "RUBYOPT" => plain_rubyopt, "RAILS_ENV" => "production" }
    Servers.run(->(port) { [env, *Servers.rackup(port, "example/config.ru")] }, &)
  end

  it "styles a ViewComponent, and its caller's HTML only through :slotted()", needs: "view_component" do
    serve do |port|
      browser.visit("http://127.0.0.1:#{port}/")
      expect([".notice > strong", ".notice p strong"].map { computed(_1, "color") == Browser::GREEN }).to eq([true, false])
      expect(computed(".notice p", "marginTop")).to eq("4px")
    end
  end

  it "is styled under its strict policy, through a toggle, a form and a stream" do
    serve do |port|
      2.times { browser.visit("http://127.0.0.1:#{port}/") }
      expect([computed("h1", "fontSize"), computed("h3", "fontSize")]).to eq(%w[48px 32px])
      expect(js("[...document.querySelectorAll('h3')].map(h => getComputedStyle(h).color)"))
        .to eq([Browser::PURPLE, Browser::GREEN, Browser::PURPLE, Browser::PURPLE])
      expect([places_of("color: purple"), places_of("-loud")]).to eq([[], ["head"]])

      browser.assert_no_selector("#details")
      browser.click_button "Show details"
      browser.assert_selector("#details")

      expect(%w[#signup_name #signup_email].map { computed(_1, "borderColor") == Browser::RED }).to eq([false, true])
      browser.fill_in "Name", with: ""
      browser.click_button "Check"
      browser.assert_selector("#signup_name", style: { "border-top-color" => /255, 0, 0/ })

      browser.click_button "Add a note"
      browser.assert_selector("#notes p", style: { "background-color" => /255, 250, 205/ })
    end
  end
end
