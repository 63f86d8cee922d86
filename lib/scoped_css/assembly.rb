# frozen_string_literal: true

require "monitor"

module ScopedCss
  # Builds and holds the parts that last as long as the app, and hands each its collaborators.
  # A part that only some set-ups need is built when it is first asked for.
  class Assembly
    class << self
      attr_accessor :current
    end

    attr_reader :configuration, :compiler

    def initialize(configuration)
      @configuration = configuration
      @lock = Monitor.new
      @parts = {}
      @compiler = Compile::Compiler.new(configuration, writer: method(:writer), prefixes: method(:prefixes),
                                                       transformer: method(:transformer))
      @compiler.keyframe_lenders = ->(file, names) { Sources::KeyframeLenders.new(@compiler, file).paths_of(names) }
    end

    def registry = @compiler.registry

    def sources = part(:sources) { Sources::Reader.new(@compiler) }

    def stylesheet_builder
      part(:stylesheet_builder) { Stylesheet::Builder.new(sources, @compiler.assets, @configuration) }
    end

    # The index of the stylesheet, or nil if there is none.
    def stylesheet = (stylesheet_builder.index if @configuration.stylesheet && Support::Environment.application)

    # Whether the app's files are known to have no scoped CSS.
    def without_css? = stylesheet&.then { _1.empty? && !_1.leaves_some_inline } || false

    def linking(controller, log) = Stylesheet::Linking.new(stylesheet, controller, log)

    def printing(render) = Prefixing::Printing.new(render)

    def helper_sheets(log) = Prefixing::HelperSheets.new(log, helper_cache, prefixes)

    def nonces(request, response) = Csp::Nonces.new(request, response, @configuration)

    def link_tag(nonces) = Stylesheet::LinkTag.new(stylesheet, @compiler.assets.pipeline, nonces)

    def cache_digests = part(:cache_digests) { Sources::CacheDigests.new(sources, @compiler) }

    def precompiling = Stylesheet::Precompiling.new(@compiler, Check::RenderErrors.method(:in_tree))

    def transformer = part(:transformer) { Transform::Transformer.new(@compiler, sources) }

    def pass = part(:pass) { Inline::Pass.new }

    def current_sheets = part(:current_sheets) { Inline::CurrentSheets.new(registry, sources, stylesheet_builder) }

    def helper_cache = part(:helper_cache) { Prefixing::HelperCache.new }

    def static_blocks = part(:static_blocks) { Prefixing::StaticBlocks.new }

    def prefixes = part(:prefixes) { Prefixing::Prefixes.new(helper_cache, registry) }

    def check_log = part(:check_log) { Check::Log.new(sources) }

    def console_rules = part(:console_rules) { Console::Rules.new(sources) }

    def live_updates = part(:live_updates) { Console::LiveUpdates.new(stylesheet_builder) }

    private

    def part(name) = @parts[name] || @lock.synchronize { @parts[name] ||= yield }

    def writer = Rendering::Render.running&.writer
  end

  Assembly.current = Assembly.new(CONFIGURATION)
end
