# frozen_string_literal: true

require "tmpdir"

# Keeps a page open in a headless browser for the length of a block. It needs no driver, which
# Debian does not have for Firefox. The browser can look up no host name.
module Headless
  CHROMIUM = ["--headless", "--disable-gpu", "--disable-dev-shm-usage", "--no-first-run", "--no-proxy-server",
              "--disable-background-networking", "--disable-component-update", "--remote-debugging-port=0",
              "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"].freeze
  FIREFOX = { "network.dns.disabled" => true, "network.proxy.type" => 0, "network.trr.mode" => 5,
              "network.captive-portal-service.enabled" => false, "network.connectivity-service.enabled" => false,
              "datareporting.policy.dataSubmissionEnabled" => false, "browser.aboutwelcome.enabled" => false }.freeze

  class << self
    def open(browser, address)
      profile = Dir.mktmpdir
      pid = Process.spawn({ "HOME" => profile }, *command(browser, profile), address, pgroup: true,
                                                                                      %i[out err] => File::NULL)
      yield
    ensure
      Process.kill("KILL", -pid) && Process.wait(pid) if pid
      FileUtils.rm_rf(profile)
    end

    private

    def command(browser, profile)
      if browser == "chromium"
        return [browser, *CHROMIUM, *("--no-sandbox" if Process.euid.zero?),
                "--user-data-dir=#{profile}"]
      end

      File.write("#{profile}/user.js", FIREFOX.map { |name, value| %(user_pref("#{name}", #{value});\n) }.join)
      [browser, "--headless", "--no-remote", "--profile", profile]
    end
  end
end
