# frozen_string_literal: true

require "json"
require "open3"
require "socket"
require "tmpdir"
require_relative "headless"

# Makes a Rails app outside the checkout, sets the gem up as the README says, and serves it in
# production. In each browser, new_app/public/probe.js then walks the app and reports what it saw.
class NewAppCheck
  PROJECT = File.expand_path("..", __dir__)
  NEW = %w[--minimal --skip-bundle --skip-git --skip-active-record --skip-javascript --skip-test --skip-sprockets
           --skip-asset-pipeline --skip-listen].freeze
  PRODUCTION = { "RAILS_ENV" => "production", "RAILS_SERVE_STATIC_FILES" => "1" }.freeze
  EXPECTED = {
    "page" => "rgb(128, 0, 128)", "passed" => "rgb(0, 128, 0)", "visit" => "rgb(0, 0, 255)",
    "frame" => "rgb(255, 0, 0)", "stream" => "rgb(0, 128, 128)", "assetImage" => 8, "besideImage" => 4,
    "inline" => 0, "violations" => []
  }.freeze
  OF_COMPONENT = { "component" => "rgb(0, 0, 128)", "content" => "rgb(128, 128, 128)", "componentImage" => 8 }.freeze
  # Puma needs a compiled extension, which not every stack has.
  SERVER = Gem::Specification.find_all_by_name("puma").any? ? "puma" : "webrick"

  def self.run(browsers:, **options) = Dir.mktmpdir { |dir| new(dir, **options).run(browsers) }

  def initialize(dir, pipeline:, components:)
    @dir = dir
    @app = "#{dir}/shop"
    @pipeline = pipeline
    @components = components
    @env = ENV.keys.grep(/\A(BUNDLE(?!_PATH)|RUBYOPT)/).to_h { |name| [name, nil] }
  end

  def run(browsers)
    create
    command("bin/rails", "generate", "scoped_css:install")
    command("bin/rails", "assets:precompile", env: { **PRODUCTION, "SECRET_KEY_BASE" => "not the real one" })
    serving { |address| browsers.each { |browser| check(browser, address) } }
  end

  private

  def create
    Open3.capture2e(RbConfig.ruby, "-e", 'require "rails/cli"', "new", "shop", *NEW, chdir: @dir)
         .then { |output, status| abort output unless status.success? }
    FileUtils.rm_f(Dir["#{@app}/{.ruby-version,config/puma.rb,config/master.key,config/credentials.yml.enc}"])
    FileUtils.cp_r("#{__dir__}/new_app/.", @app)
    FileUtils.cp_r("#{__dir__}/new_app_components/.", @app) if @components
    FileUtils.cp("#{PROJECT}/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js", "#{@app}/public/turbo.js")
    edit("app/views/layouts/application.html.erb", "<head>",
         '\0<script src="/probe.js"></script><script src="/turbo.js"></script>')
    install_gems
  end

  # Only gems that are installed can be named. A checkout on RUBYLIB takes the place of one.
  def install_gems
    pipeline = @pipeline == "sprockets" ? "sprockets-rails" : @pipeline
    names = ["railties", "activemodel", SERVER, *(pipeline if Gem::Specification.find_all_by_name(pipeline).any?)]
    gems = names.map { |name| %(gem "#{name}", require: false\n) }
    gems << %(gem "view_component"\n) if @components
    File.write("#{@app}/Gemfile", %(#{gems.join}gem "scoped_css", path: "#{PROJECT}"\n))
    edit("config/application.rb", "Bundler.require", %(require "#{@pipeline}"\nrequire "#{@pipeline}/railtie"\n\\0))
    command("-S", "bundle", "install", "--local")
  end

  def edit(path, old, new) = File.write("#{@app}/#{path}", File.read("#{@app}/#{path}").sub(old, new))

  def command(*arguments, env: {})
    output, status = Open3.capture2e(@env.merge(env), RbConfig.ruby, *arguments, chdir: @app)
    abort "#{arguments.join(" ")} failed:\n#{output}" unless status.success?
  end

  def serving
    port = TCPServer.open("127.0.0.1", 0) { |server| server.addr[1] }
    env = { **@env, **PRODUCTION, "SECRET_KEY_BASE" => Random.urandom(32).unpack1("H*"), "RAILS_LOG_TO_STDOUT" => "1" }
    rackup = %W[-S bundle exec rackup -s #{SERVER} -E none -o 127.0.0.1 -p #{port}]
    server = Process.spawn(env, RbConfig.ruby, *rackup, chdir: @app, %i[out err] => [log, "w"])
    wait("The server did not start") { File.read(log).match?(/Listening|#start: /) }
    yield "http://127.0.0.1:#{port}"
  ensure
    Process.kill("TERM", server) && Process.wait(server) if server
  end

  def check(browser, address)
    report = "#{@app}/tmp/report.json"
    FileUtils.rm_f(report)
    Headless.open(browser, address) { wait("#{browser} sent no report") { File.size?(report) } }
    seen = JSON.parse(File.read(report))
    expected = @components ? EXPECTED.merge(OF_COMPONENT) : EXPECTED
    abort "#{browser} should have seen\n#{expected}\nbut saw\n#{seen}" unless seen == expected
    puts "#{browser} shows the new app styled, with #{@pipeline}#{" and a ViewComponent" if @components}."
  end

  def log = "#{@dir}/server.log"

  def wait(failure)
    1200.times { yield ? return : sleep(0.1) }
    abort "#{failure}. The server's log:\n#{File.read(log)}"
  end
end
