# frozen_string_literal: true

require_relative "new_app_check"

namespace :check do
  desc "Follow the README in a new Rails app, deploy it and browse it. Takes PIPELINE, VIEW_COMPONENT and BROWSERS"
  task new_app: :compile do
    NewAppCheck.run(pipeline: ENV.fetch("PIPELINE", "sprockets"), components: ENV.key?("VIEW_COMPONENT"),
                    browsers: ENV.fetch("BROWSERS", "chromium firefox").split)
  end
end
