# frozen_string_literal: true

require_relative "new_app_check"

namespace :check do
  desc "Follow the README in a new Rails app, deploy it and open it in browsers. Takes PIPELINE and BROWSERS"
  task new_app: :compile do
    NewAppCheck.run(pipeline: ENV.fetch("PIPELINE", "sprockets"),
                    browsers: ENV.fetch("BROWSERS", "chromium firefox").split)
  end
end
