# frozen_string_literal: true

require "json"
require "timeout"
require_relative "browser"

# Real Firefox. Debian has no driver for it, so the page does the steps and reports back.
module Firefox
  PROGRAM = Programs.find(:firefox)
  # With no name resolution it can reach nothing but the address that it is given.
  PREFERENCES = { "network.dns.disabled" => true, "network.captive-portal-service.enabled" => false,
                  "network.connectivity-service.enabled" => false, "browser.aboutwelcome.enabled" => false,
                  "datareporting.policy.dataSubmissionEnabled" => false,
                  "termsofuse.bypassNotification" => true }.freeze

  # Opens the address for the length of the block.
  def self.open(url)
    Dir.mktmpdir do |profile|
      File.write("#{profile}/user.js", PREFERENCES.map { |pair| "user_pref(#{pair.to_json[1..-2]});\n" }.join)
      pid = Process.spawn({ "HOME" => profile }, PROGRAM, "--headless", "--no-remote", "--profile", profile, url,
                          %i[out err] => File::NULL)
      yield
    ensure
      Process.kill("TERM", pid) && Process.wait(pid) if pid
    end
  end

  # What the test app's page posts to /report, as JSON.
  def self.report_from(page)
    reports = Queue.new
    TestApp.actions["report"] = proc { head :ok if reports << JSON.parse(request.raw_post) }
    server = Capybara::Server.new(Rails.application).boot
    self.open("#{server.base_url}/#{page}") { Timeout.timeout(120) { reports.pop } }
  end
end
