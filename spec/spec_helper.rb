# frozen_string_literal: true

require_relative "support/app"
Dir[File.join(__dir__, "support", "*.rb")].each { |file| require file }

RSpec.configure do |config|
  config.disable_monkey_patching!
  config.order = :random
  config.include Pages
  config.include Programs
  config.include Browser, :browser

  config.before(:suite) { config.reporter.message(Versions.in_use) }
  config.after(:suite) { config.reporter.message("\n#{Programs.summary(config.reporter.pending_examples)}") }
  # The pages load Turbo from npm's package.
  config.before(:each, :browser) { need_programs(:chrome, :node) }
  config.before { TestApp.reset }
  # Once set it stays, and would keep later specs off the paths that an app on the defaults takes.
  config.before { TestApp.assembly.registry.instance_variable_set(:@has_marks, false) }
  config.after(:each, :browser) { Browser.reset }
  config.before(:each, :needs) do |example|
    library = example.metadata[:needs]
    next if TestApp::PEERS.fetch(library)

    skip "#{library} cannot be loaded: install it, or put a checkout's lib/ on RUBYLIB"
  end
end
