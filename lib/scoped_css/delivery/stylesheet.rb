# frozen_string_literal: true

require "json"
require_relative "asset"

module ScopedCss
  module Delivery
    # What a process must know of the stylesheet: its name, and which sheets are in it.
    class Stylesheet
      LOGICAL_NAME = "#{Asset::NAMESPACE}.css".freeze
      # `assets:precompile` writes this beside it, so that a server need not read any template.
      INDEX_NAME = "#{Asset::NAMESPACE}.json".freeze

      def self.parse(json) = new(**JSON.parse(json).transform_keys(&:to_sym))

      attr_reader :name

      # Whether the app has CSS that is never in the file, such as the helper's.
      attr_reader :leaves_some_inline

      # Whether any of the app's pages links to it. The sources tell, so that every process agrees.
      attr_reader :is_linked

      # `sheets` has the prefix for each id, in the file's order.
      def initialize(name:, sheets:, leaves_some_inline:, is_linked:)
        @name = name
        @sheets = sheets
        @ranks = sheets.values.each_with_index.to_h
        @leaves_some_inline = leaves_some_inline
        @is_linked = is_linked
      end

      def include?(sheet) = @sheets[sheet.id] == sheet.prefix

      # Whether it has the sheets with these prefixes, in this order.
      def before?(first, second) = @ranks.key?(first) && @ranks.key?(second) && @ranks[first] < @ranks[second]

      # Whether it has all the CSS that the ledger knows of.
      def covers?(ledger) = ledger.sheets.all? { include?(_1) } && ledger.stored.all? { stands_for?(*_1) }

      # The fields of the core's `Link`, for HTML that was rendered with this ledger.
      def link(html, ledger, in_document:)
        inside, outside = ledger.sheets.partition { include?(_1) }
        stored = Native.stored_sheets(html).filter_map { |sheet| sheet.first if stands_for?(*sheet) }
        linked = (inside.map(&:prefix) | stored) - outside.map(&:prefix)
        reaching = covers?(ledger) ? [] : linked - inside.reject(&:reaches?).map(&:prefix)
        { linked:, reaching:, in_document: }
      end

      def index = Asset.new(INDEX_NAME, JSON.generate(name:, sheets: @sheets, leaves_some_inline:, is_linked:))

      private

      # Under attribute scoping, also for an earlier version of a sheet.
      def stands_for?(prefix, id, scoping)
        scoping == :attribute ? @ranks.key?(prefix) : @sheets[id] == prefix
      end
    end
  end
end
