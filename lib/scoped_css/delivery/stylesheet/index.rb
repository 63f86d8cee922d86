# frozen_string_literal: true

module ScopedCss
  module Stylesheet
    # What a process must know of the stylesheet: its name, and which sheets are in it.
    class Index
      LOGICAL_NAME = "#{Compile::Asset::NAMESPACE}.css".freeze
      # `assets:precompile` writes the index under this name, so that a server need not read any template.
      INDEX_NAME = "#{Compile::Asset::NAMESPACE}.json".freeze

      def self.parse(json) = new(**JSON.parse(json).transform_keys(&:to_sym))

      attr_reader :name

      # The source's path for each prefix. A precompiled index has none.
      attr_accessor :paths

      # The `Order` that the stylesheet was built in. A precompiled index has none.
      attr_accessor :order

      # Whether the app has CSS that is never in the file, such as the helper's.
      attr_reader :leaves_some_inline

      # Whether any of the app's files calls `scoped_css_tags`. It is read from the sources, so that all processes
      # agree.
      attr_reader :is_linked

      # The file's hash for subresource integrity, by algorithm.
      attr_reader :integrity

      # `sheets` has the prefix for each id, in the file's order.
      def initialize(name:, sheets:, leaves_some_inline:, is_linked:, integrity: {})
        @name = name
        @integrity = integrity
        @sheets = sheets
        @ranks = sheets.values.each_with_index.to_h
        @leaves_some_inline = leaves_some_inline
        @is_linked = is_linked
      end

      def include?(sheet) = @sheets[sheet.id] == sheet.prefix

      # The place in the file of the sheet with this prefix, or nil.
      def rank(prefix) = @ranks[prefix]

      def empty? = @sheets.empty?

      # Whether the stylesheet has the sheets with these prefixes, in this order.
      def before?(first, second) = @ranks.key?(first) && @ranks.key?(second) && @ranks[first] < @ranks[second]

      # Whether the stylesheet has all the CSS that `log` knows of.
      def covers?(log) = log.sheets.all? { include?(_1) } && log.stored.all? { stands_for?(*_1) }

      # The fields of the core's `Link`, for HTML that was rendered with this log.
      def link(html, log, in_document:)
        inside, outside = log.sheets.partition { include?(_1) }
        stored = Native.stored_sheets(html).filter_map { |sheet| sheet.first if stands_for?(*sheet) }
        linked = (inside.map(&:prefix) | stored) - outside.map(&:prefix)
        reaching = covers?(log) ? [] : linked - inside.reject(&:reaches?).map(&:prefix)
        { linked:, reaching:, in_document: }
      end

      def to_asset
        integrity = Compile::Asset::ALGORITHMS.to_h { [_1, @integrity[_1]] }
        Compile::Asset.new(INDEX_NAME,
                           JSON.generate(name:, sheets: @sheets, leaves_some_inline:, is_linked:, integrity:))
      end

      private

      # Whether the stylesheet can replace this stored sheet. Under attribute scoping, an earlier version counts too.
      def stands_for?(prefix, id, scoping)
        scoping == :attribute ? @ranks.key?(prefix) : @sheets[id] == prefix
      end
    end
  end
end
