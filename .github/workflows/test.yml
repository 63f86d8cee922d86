name: Test

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  checks:
    name: Linters, types, Rust and installs
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: ruby/setup-ruby@v1
        with:
          ruby-version: "3.3"
          bundler-cache: true
      - run: sudo apt-get update && sudo apt-get install -y libclang-dev redis-server
      - run: npm ci
      - run: bundle exec rake lint types test:rust check:new_app check:source_gem check:git_source

  specs:
    name: Ruby ${{ matrix.ruby }}, Rails ${{ matrix.rails }}, ViewComponent ${{ matrix.view_component }}
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        include:
          - { ruby: "3.1", rails: "6.1", view_component: "3" }
          - { ruby: "3.1", rails: "7.0", view_component: "3" }
          - { ruby: "3.2", rails: "7.1", view_component: "4" }
          - { ruby: "3.3", rails: "7.2", view_component: "3" }
          - { ruby: "3.3", rails: "7.2", view_component: "4" }
          - { ruby: "3.4", rails: "8.0", view_component: "4" }
          - { ruby: "4.0", rails: "8.1", view_component: "4" }
    env:
      RAILS_VERSION: ${{ matrix.rails }}
      VIEW_COMPONENT_VERSION: ${{ matrix.view_component }}
    steps:
      - uses: actions/checkout@v4
      - uses: ruby/setup-ruby@v1
        with:
          ruby-version: ${{ matrix.ruby }}
          bundler-cache: true
      - run: sudo apt-get update && sudo apt-get install -y libclang-dev redis-server
      - run: npm ci --omit=dev
      - run: bundle exec rake spec
