# frozen_string_literal: true

module Bench
  # Has Chromium match every rule against every element of a page again, without layout or painting.
  class Recalculation
    LINES = "<p MARK><b MARK></b></p>" * 11
    CARD = %(<div class="card" MARK><h2 class="title" MARK></h2>#{LINES}<hr MARK></div>).freeze
    OPEN = <<~JS
      const frame = document.body.appendChild(document.createElement("iframe")), page = frame.contentDocument;
      page.write(arguments[0]);
      page.close();
      if (frame.contentWindow.getComputedStyle(page.querySelector("p")).marginTop !== "1px") throw "a child rule does not apply";
      return frames.length - 1;
    JS
    # An even number of changes leaves the browser nothing to lay out afterwards.
    RUN = <<~JS
      const frame = frames[arguments[0]], { body } = frame.document, last = body.lastElementChild.lastElementChild;
      for (let run = 0; run < 2 * arguments[1]; run++) {
        body.classList.toggle("again");
        frame.getComputedStyle(last).color;
      }
    JS

    def self.in_chromium
      require "selenium-webdriver"
      options = Selenium::WebDriver::Chrome::Options.new(args: ["--headless", *("--no-sandbox" if Process.euid.zero?)])
      options.binary = on_path("chromium") if on_path("chromium")
      service = Selenium::WebDriver::Service.chrome(path: on_path("chromedriver"))
      driver = Selenium::WebDriver.for(:chrome, options:, service:)
      yield new(driver)
    ensure
      driver&.quit
    end

    def self.on_path(name) = ENV.fetch("PATH").split(":").map { File.join(_1, name) }.find { File.executable?(_1) }

    def initialize(driver)
      @driver = driver
      driver.get("about:blank")
    end

    # The page has a card of 25 elements for each of `marks`. A run recalculates it twice.
    def work(sheets, marks)
      html = "<!DOCTYPE html><style>#{sheets.join}.again * { z-index: 0 }</style><body>"
      frame = @driver.execute_script(OPEN, html + marks.map { CARD.gsub("MARK", _1) }.join)
      ->(runs) { @driver.execute_script(RUN, frame, runs) }
    end
  end
end
