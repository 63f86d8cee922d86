# frozen_string_literal: true

# Serves a small app in development, from another process, for specs with a browser.
module DevelopmentServer
  def self.included(group) = group.include(SmallApp)

  # The block gets the app's address.
  def serving(config = "", port: nil)
    write_file("public/turbo.js", File.read(TestApp::TURBO))
    FileUtils.mkdir_p(TestApp::ROOT.join("app/components"))
    env = { "RAILS_ENV" => "development", "RUBYOPT" => plain_rubyopt }
    command = ->(free) { [env, RbConfig.ruby, "-C", TestApp::ROOT.to_s, "-e", server_program(config), free.to_s] }
    Servers.run(command, port) { yield "http://127.0.0.1:#{_1}" }
  end

  # The text of each message of ours in the console, and the kind of value that comes with it.
  def console_messages
    devtools = Devtools.new(browser)
    devtools.call("Runtime.enable") # This replays the messages of the page.
    calls = devtools.events.select { _1["method"] == "Runtime.consoleAPICalled" }.map { _1["params"]["args"] }
    messages = calls.map { |text, value| [text["value"], value&.fetch("subtype", nil)] }
    messages.select { _1.first.to_s.start_with?("scoped_css:") }
  ensure
    devtools&.close
  end

  private

  def server_program(config)
    gems = [*("view_component" if TestApp::PEERS["view_component"]), "#{Pages::PROJECT}/lib/scoped_css"]
    options = Servers::NAME == "puma" ? "{ Silent: true }" : "{}"
    format(SmallApp::PROGRAM, gems:, config:, ruby: <<~RUBY)
      Mime::Type.register "text/vnd.turbo-stream.html", :turbo_stream
      PagesController.skip_forgery_protection
      # An edit has the routes drawn anew.
      Rails.application.routes.append { match "/:page" => "pages#show", via: %i[get post] }
      Rails.application.reload_routes!
      require "capybara"
      Capybara.servers[:#{Servers::NAME}].call(Rails.application, Integer(ARGV[0]), "127.0.0.1", **#{options})
    RUBY
  end
end
