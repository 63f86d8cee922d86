# frozen_string_literal: true

module ScopedCss
  module Generators
    # What Rails' Dockerfile lacks to install this gem. docs/installing.md has the same lines.
    module Dockerfile
      FROM_GIT = <<~DOCKERFILE
        RUN apt-get update -qq && \\
            apt-get install --no-install-recommends -y cargo-web libclang-dev && \\
            rm -rf /var/lib/apt/lists /var/cache/apt/archives
      DOCKERFILE
      PRECOMPILED = "COPY vendor vendor\n"
      ADVICE = <<~TEXT.freeze
        Your Dockerfile needs one more step before `RUN bundle install`. If the gem comes from git,
        add Rust and libclang, and give the Gemfile a git address that the build can reach:

        #{FROM_GIT.gsub(/^/, "    ")}
        If it is a precompiled gem under vendor/, add this instead, since `COPY vendor/*` moves it
        to where Bundler does not look:

            #{PRECOMPILED}
        The gem's docs/installing.md has the details, and says how to keep Bundler from taking the
        other gem of this name from the public server.
      TEXT
    end
  end
end
