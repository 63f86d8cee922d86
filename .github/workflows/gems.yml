name: Precompiled gems

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

permissions:
  contents: read

env:
  # A gem's range of Rubies cannot have a hole, so this lists every minor.
  RUBIES: 3.1 3.2 3.3 3.4 4.0

jobs:
  linux:
    name: ${{ matrix.cpu }}-linux-${{ matrix.libc }}
    runs-on: ${{ matrix.cpu == 'aarch64' && 'ubuntu-24.04-arm' || 'ubuntu-24.04' }}
    strategy:
      fail-fast: false
      matrix:
        cpu: [x86_64, aarch64]
        libc: [gnu, musl]
    env:
      GEM_PLATFORM: ${{ matrix.cpu }}-linux-${{ matrix.libc }}
      IMAGE: ${{ matrix.libc == 'musl' && 'alpine' || 'bookworm' }}
    steps:
      - uses: actions/checkout@v7
      - name: With each Ruby, add its library to the gem, install that and render a page
        run: |
          for ruby in $RUBIES; do
            docker run --rm -v "$PWD:/checkout" -w /checkout -e GEM_PLATFORM "ruby:$ruby-$IMAGE" sh -ec '
              if command -v apk; then apk add build-base clang-dev curl; else apt-get update && apt-get install -y libclang-dev; fi
              curl --proto =https -sSf https://sh.rustup.rs | sh -s -- -y --profile minimal
              PATH=$HOME/.cargo/bin:$PATH rake native_gem check:native_gem'
          done
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ env.GEM_PLATFORM }}
          path: pkg/*.gem

  macos-libraries:
    runs-on: ${{ matrix.cpu == 'arm64' && 'macos-15' || 'macos-15-intel' }}
    strategy:
      matrix:
        cpu: [arm64, x86_64]
        ruby: ["3.1", "3.2", "3.3", "3.4", "4.0"]
    steps:
      - uses: actions/checkout@v7
      - uses: ruby/setup-ruby@v1
        with:
          ruby-version: ${{ matrix.ruby }}
      - run: rake native_gem check:native_gem
      - uses: actions/upload-artifact@v7
        with:
          name: library-${{ matrix.cpu }}-${{ matrix.ruby }}
          path: lib/scoped_css/*/scoped_css.bundle

  macos:
    name: ${{ matrix.cpu }}-darwin
    needs: macos-libraries
    runs-on: ${{ matrix.cpu == 'arm64' && 'macos-15' || 'macos-15-intel' }}
    strategy:
      matrix:
        cpu: [arm64, x86_64]
    env:
      GEM_PLATFORM: ${{ matrix.cpu }}-darwin
    steps:
      - uses: actions/checkout@v7
      - uses: ruby/setup-ruby@v1
        with:
          ruby-version: "4.0"
      - uses: actions/download-artifact@v8
        with:
          pattern: library-${{ matrix.cpu }}-*
          merge-multiple: true
          path: lib/scoped_css
      - run: rake native_gem check:native_gem
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ env.GEM_PLATFORM }}
          path: pkg/*.gem
