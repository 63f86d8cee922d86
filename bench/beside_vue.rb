# frozen_string_literal: true

require "zlib"
require_relative "recalculation"
require_relative "vue"

module Bench
  # What scoped CSS costs the browser in time and in bytes, beside Vue's form of it.
  module BesideVue
    NATIVE = ScopedCss.const_get(:Native)
    COMPONENTS = Array.new(200) { "app/views/cards/_card#{_1}.html.erb" }.freeze
    CHILD_RULES = {
      ".card > * + *" => ".card > * + * { margin-top: 1px }",
      "those and > p, > .title" => ".card > * + * { margin-top: 1px } .card > p { top: 0 } .card > .title { left: 0 }"
    }.freeze

    class << self
      def run
        CHILD_RULES.each { |name, rules| time("browser: #{name}, ours / Vue's", ".card { padding: 1px } #{rules}") }
        bytes("browser: Fizzy's CSS, gzipped", ENV.fetch("FIZZY", nil))
      end

      private

      def time(title, css)
        return unless Measure.wanted?(title)
        return Measure.ratio(title, nil, nil) unless Vue::PACKAGE

        ours = COMPONENTS.map { |path| scope(css, path) }
        vues = Vue.scope(COMPONENTS.to_h { [_1, css] })
        Recalculation.in_chromium do |chromium|
          Measure.ratio(title, chromium.work(ours.pluck(:css), ours.pluck(:mark)),
                        chromium.work(vues, COMPONENTS.map { Vue.attribute(_1) }))
        end
      end

      def bytes(title, checkout)
        return unless Measure.wanted?(title)
        return Measure.ratio(title, nil, nil) unless Vue::PACKAGE && checkout

        sources = stylesheets_in(checkout)
        plain = gzipped(sources.values)
        ours = sources.map { |path, css| scope(css, path)[:css] }
        { "ours" => gzipped(ours), "Vue's" => gzipped(Vue.scope(sources)) }.each do |name, size|
          puts format("%<title>-62s %<ratio>7.2fx  %<size>d | %<plain>d bytes",
                      title: "#{title}, #{name} / unscoped", ratio: size.fdiv(plain), size:, plain:)
        end
      end

      def stylesheets_in(checkout)
        paths = Dir.glob("app/assets/stylesheets/*.css", base: checkout)
        raise "FIZZY must be a checkout of basecamp/fizzy" if paths.empty?

        paths.to_h { [_1, File.read(File.join(checkout, _1), encoding: "UTF-8")] }
      end

      # CSS that styles the body or the root is a layout's.
      def scope(css, path)
        NATIVE.compile(css, css, { path:, keyframes: true, confine: :part })
      rescue ScopedCss::CssError
        NATIVE.compile(css, css, { path:, keyframes: true, confine: :document })
      end

      def gzipped(sheets) = Zlib.gzip(NATIVE.stylesheet(sheets)[:css]).bytesize
    end
  end
end
