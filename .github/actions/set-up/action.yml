name: Set up
description: Installs a Ruby, the bundle, and what the build and the browser specs need.

inputs:
  ruby:
    description: The Ruby minor.
    required: true

runs:
  using: composite
  steps:
    - uses: ruby/setup-ruby@v1
      with:
        ruby-version: ${{ inputs.ruby }}
        bundler-cache: true
    - run: sudo apt-get update && sudo apt-get install -y libclang-dev redis-server && npm ci
      shell: bash
    # Ubuntu 24.04 denies the runner's Chromium the user namespaces that its sandbox is made of.
    - run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      shell: bash
