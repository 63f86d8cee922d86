# frozen_string_literal: true

require_relative "../sheets/prefixes"
require_relative "../sheets/registry"
require_relative "owed"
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

      # The block's value, worked out once for the response that is being rendered.
      def self.once(key) = current ? current.memo.fetch(key) { current.memo[key] = yield } : yield

      # `nil` where no pass will follow, since such a view may live for ever.
      attr_reader :log

      # Whether anything was used that the original gem's bytes do not bind.
      attr_accessor :beyond_original

      # Whether any CSS was handed out to be printed, or came in stored HTML.
      attr_accessor :has_inline

      # While the response's body is rendered, the sheets that were not printed since the stylesheet has them.
      attr_accessor :deferred

      def initialize(log = [], response = nil)
        @log = log
        @response = response
        @owners = {}
        @beyond_original = @has_inline = @storing = @has_printed = false
        @with_own_nonce = @deferred = @memo = @stored = nil
      end

      def memo = @memo ||= {}

      # Those in the log, once each.
      def sheets = @log.grep(Sheets::Compiled).uniq

      # The prefix, id and kind of scoping of each sheet that stored HTML brought.
      def stored = @stored ||= []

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
      def claim(prefix, id)
        owner = @owners[prefix] ||= Sheets::Prefixes.owner(prefix) || id
        owner == id || Sheets::Registry.with_prefix(prefix)&.id == id
      end

      def enter = @log&.push(:enter)

      def leave = @log && (@log.last == :enter ? @log.pop : @log << :leave)

      def nest
        enter
        yield
      ensure
        leave
      end

      def printed(sheet)
        @has_printed = true
        @log&.push(:printed, sheet)
      end

      def clear
        @has_printed = false
        @log.clear
      end

      # The block renders HTML that a pass of its own finishes. Unless that is for storing, the log
      # is kept too, since the HTML may end up in ours.
      def apart(storing:, &block)
        outer = [@log, @beyond_original, @storing, @deferred, @has_printed]
        log = @log = []
        @beyond_original = @has_printed = false
        @deferred = nil
        @storing ||= storing
        as_current(&block)
      ensure
        @log, @beyond_original, @storing, @deferred, @has_printed = outer
        keep(log) unless storing
      end

      def seal(html, **link)
        Pass.new(:storage, **link).call(html, @with_own_nonce ? @with_own_nonce.values.flatten + @log : @log)
      end

      # Takes note of HTML that was stored earlier, and returns it with no prefix that is taken.
      def include_stored(html)
        @beyond_original = true
        @log&.push(:reused) if @has_printed
        Native.stored_sheets(html).reduce(html) do |result, (prefix, id, scoping)|
          @has_inline = true
          stored << [prefix, id, scoping] if @log
          free = scoping == :attribute || claim(prefix, id)
          @log&.push(:included, free ? prefix : id)
          free ? result : Pass.relabel(result, prefix, id)
        end
      end

      # For a sheet that only stored HTML uses. If that HTML has no CSS for it, it is owed some.
      def note_current(sheet, is_missing:)
        @beyond_original = true
        is_missing ? @log.push(:enter, :known, sheet, :withheld, sheet, :leave) : @log.push(:known, sheet)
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
        @has_printed ||= printed.any?
        nest { @log&.concat(events) }
      end
    end
  end
end
