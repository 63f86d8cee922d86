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
      - uses: actions/checkout@v7
      - uses: ./.github/actions/set-up
        with:
          ruby: "3.3"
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
          - { ruby: "3.4", rails: "8.1", view_component: "4" }
          - { ruby: "4.0", rails: "8.1", view_component: "4" }
    env:
      RAILS_VERSION: ${{ matrix.rails }}
      VIEW_COMPONENT_VERSION: ${{ matrix.view_component }}
      REQUIRED_PEERS: view_component turbo-rails ${{ matrix.ruby != '3.1' && 'phlex-rails propshaft' || '' }}
    steps:
      - uses: actions/checkout@v7
      - uses: ./.github/actions/set-up
        with:
          ruby: ${{ matrix.ruby }}
      - run: bundle exec rake spec
      - if: matrix.rails == '8.1'
        run: bundle exec rake check:new_app PIPELINE=propshaft VIEW_COMPONENT=1
