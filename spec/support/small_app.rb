# frozen_string_literal: true

require "open3"

# Boots an app of its own in another process, for what depends on how an app is set up or starts.
# It has the files of the test app, and a route to each template in app/views/pages.
module SmallApp
  PIPELINES = { "Propshaft" => "propshaft", "Sprockets" => "sprockets/railtie" }.freeze
  PROGRAM = <<~'RUBY'
    %%w[logger rails action_controller/railtie action_view/railtie].each { require _1 }
    %<gems>p.each { require _1 }
    class Shop < Rails::Application
      config.load_defaults "#{Rails::VERSION::MAJOR}.#{Rails::VERSION::MINOR}"
      config.root = Dir.pwd
      config.cache_classes = !Rails.env.development?
      config.eager_load = false
      config.hosts.clear
      config.logger = Logger.new(nil)
      config.secret_key_base = "0" * 64
      config.action_dispatch.show_exceptions = Rails::VERSION::STRING < "7.1" ? false : :none
      config.scoped_css.scoping = :attribute
      config.scoped_css.stylesheet = true
      %<config>s
    end
    Shop.initialize!
    class PagesController < ActionController::Base
      def show = render("pages/#{params[:page]}")
    end
    Rails.application.routes.draw { get "/:page" => "pages#show" }
    def get(path) = Rack::MockRequest.new(Rails.application).get(path).body
    def stylesheet = get(PagesController.render(inline: "<%%= scoped_css_tags %%>")[/href="(.*?)"/, 1])
    def rake(task) = require("rake").then { Rails.application.load_tasks }.then { Rake::Task[task].invoke }
    %<ruby>s
  RUBY

  def self.included(group)
    folders = "{app/{assets,components,controllers,helpers,widgets},blog,public,shared,tmp}"
    group.after { FileUtils.rm_rf(Dir["#{TestApp::ROOT}/#{folders}"]) }
  end

  # What it printed, what it printed as errors, and whether it succeeded.
  def run_app(ruby, gems: [], config: "", env: "production")
    missing = gems.reject { $LOAD_PATH.resolve_feature_path(_1) || Gem.find_files(_1).any? }
    skip "#{missing.join(" and ")} cannot be loaded on this stack" if missing.any?
    program = format(PROGRAM, gems: [*gems, "#{Pages::PROJECT}/lib/scoped_css"], config:, ruby:)
    output, errors, status = Open3.capture3({ "RAILS_ENV" => env, "RUBYOPT" => plain_rubyopt }, RbConfig.ruby,
                                            "-e", program, chdir: TestApp::ROOT)
    [output, errors, status.success?]
  end

  def app_output(...)
    output, errors, succeeded = run_app(...)
    succeeded ? output : raise("the app failed:\n#{errors}")
  end
end
