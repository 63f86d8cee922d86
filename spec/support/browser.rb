# frozen_string_literal: true

require "capybara"
require "selenium-webdriver"
require_relative "programs"
require_relative "servers"

# Real Chromium on the test app.
module Browser
  PURPLE = "rgb(128, 0, 128)"
  GREEN = "rgb(0, 128, 0)"
  RED = "rgb(255, 0, 0)"
  BLACK = "rgb(0, 0, 0)"
  FLAGS = %w[--headless --disable-gpu --disable-dev-shm-usage --disable-quic --no-first-run --disable-sync
             --disable-background-networking --disable-component-update --window-size=1280,1000].freeze

  Capybara.server = Servers::NAME.to_sym, Servers::NAME == "puma" ? { Silent: true } : {}
  Capybara.default_max_wait_time = 10
  Capybara.register_driver(:chromium) do |app|
    options = Selenium::WebDriver::Chrome::Options.new(args: FLAGS + (Process.euid.zero? ? ["--no-sandbox"] : []))
    options.binary = Programs.on_path("chromium") if Programs.on_path("chromium")
    service = Selenium::WebDriver::Service.chrome(path: Programs.on_path("chromedriver"))
    Capybara::Selenium::Driver.new(app, browser: :chrome, options:, service:)
  end

  def self.session = @session ||= Capybara::Session.new(:chromium, Rails.application)

  # A page left open could still ask for templates that the next example has removed. One left in
  # the HTTP cache could be shown in place of the next example's page at the same address.
  def self.reset
    return unless @session

    @session.visit("about:blank")
    @session.driver.browser.execute_cdp("Network.clearBrowserCache")
  end

  def browser = Browser.session

  # On a busy machine the driver can return before the new page is there.
  def visit(page, tries = 3)
    browser.execute_script("window.isOldPage = true")
    browser.visit("/#{page}")
    loaded = "!window.isOldPage && location.protocol === 'http:' && document.readyState === 'complete'"
    return if 100.times.any? { js(loaded) || (sleep(0.05) && false) }

    tries > 1 ? visit(page, tries - 1) : raise("/#{page} did not load; the browser is at #{js("location.href")}")
  end

  def js(script, *arguments) = browser.evaluate_script(script, *arguments)

  def stream(message) = browser.execute_script("Turbo.renderStreamMessage(arguments[0])", message.to_str)

  def computed(selector, property, pseudo = nil)
    js("(e => e && getComputedStyle(e, arguments[2])[arguments[1]])(document.querySelector(arguments[0]))",
       selector, property, pseudo)
  end

  # `expect_colors(a: PURPLE)` waits for #a to be purple.
  def expect_colors(colors)
    actual = -> { colors.to_h { |id, _| [id, computed("##{id}", "color")] } }
    200.times { actual.call == colors ? break : sleep(0.05) }
    expect(actual.call).to eq(colors)
  end

  # Where the styles that have this text are.
  def places_of(css)
    js(<<~JS, css)
      [...document.querySelectorAll("style")].filter(s => s.textContent.includes(arguments[0])).map(s => s.parentNode.localName)
    JS
  end
end
