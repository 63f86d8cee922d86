# frozen_string_literal: true

require_relative "../sheets/prefixes"
require_relative "pass"

module ScopedCss
  module Delivery
    # What the views of one response, mail or string did with sheets, for the pass that finishes it.
    #
    # Writing the log must be cheap, so it is flat: each event's name, then its subject if it has one.
    #
    #   :enter, :leave        a template began, ended
    #   :printed, sheet       a template got this sheet's CSS to print
    #   :withheld, sheet      a template got none, as the view had printed it
    #   :reused               stored HTML was used, and may have taken the place of some CSS
    #   :included, prefix     stored HTML brought the sheet with this prefix
    #   :known, sheet         the CSS may be here, although it was handed out elsewhere
    class Ledger
      CURRENT = :scoped_css_ledger

      def self.current = Thread.current[CURRENT]

      # `nil` where no pass will follow, since such a view may live for ever.
      attr_reader :log

      # Whether anything was used that the original gem's bytes do not bind.
      attr_accessor :beyond_original

      def initialize(log = [], response = nil)
        @log = log
        @response = response
        @owners = {}
        @beyond_original = false
        @storing = false
        @with_own_nonce = nil
      end

      def storing? = @storing

      # A live response can go on rendering for hours after it is too late for a pass.
      def closed? = @response&.committed? || false

      def as_current
        outer = Ledger.current
        Thread.current[CURRENT] = self
        yield
      ensure
        Thread.current[CURRENT] = outer
      end

      # False if another sheet has this prefix here.
      def claim(prefix, id) = (@owners[prefix] ||= Sheets::Prefixes.owner(prefix) || id) == id

      def nest
        log = @log or return yield
        begin
          log << :enter
          yield
        ensure
          :enter.equal?(log.last) ? log.pop : log << :leave
        end
      end

      # The block renders HTML that a pass of its own finishes. Unless that is for storing, the log
      # is kept too, since the HTML may end up in ours.
      def apart(storing:, &block)
        outer = [@log, @beyond_original, @storing]
        log = @log = []
        @beyond_original = false
        @storing ||= storing
        as_current(&block)
      ensure
        @log, @beyond_original, @storing = outer
        keep(log) unless storing
      end

      def seal(html) = Pass.new(:storage).call(html, @with_own_nonce ? @with_own_nonce.values.flatten + @log : @log)

      # Takes note of HTML that was stored earlier, and returns it with no prefix that is taken.
      def include_stored(html)
        @beyond_original = true
        @log << :reused if @log&.any?(:printed)
        Native.stored_sheets(html).reduce(html) do |result, (prefix, id)|
          free = prefix.size == Sheets::Compiled::ATTRIBUTE_PREFIX_SIZE || claim(prefix, id)
          @log&.push(:included, free ? prefix : id)
          free ? result : Pass.relabel(result, prefix, id)
        end
      end

      # A template can print such a sheet inside a `cache` block that it was made outside of.
      def note_own_nonce(sheet)
        (@with_own_nonce ||= {})[sheet.id] = [:known, sheet]
      end

      private

      # What another view withheld is not owed to this page.
      def keep(log)
        printed = log.each_cons(2).filter_map { |event, sheet| [sheet.id, true] if event == :printed }.to_h
        events = log.map.with_index { |event, at| event == :withheld && printed[log[at + 1].id] ? :printed : event }
        nest { @log&.concat(events) }
      end
    end
  end
end
