# frozen_string_literal: true

require_relative "delivery"
require_relative "fixed_sheets"

module ScopedCss
  # What the views of one response, mail or string did with sheets, for the pass that finishes it.
  #
  # Writing the log must be cheap, so its entries are plain values:
  #
  #   true, false                a template began, ended
  #   [prefix, id, css]          a template got this CSS to print
  #   prefix                     a template got none, as the view had printed it
  #   []                         stored HTML was used, and may have taken the place of some CSS
  #   [prefix]                   stored HTML brought this sheet
  #   [prefix, id, css, true]    the CSS may be here, although it was handed out elsewhere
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
    def claim(prefix, id) = (@owners[prefix] ||= FixedSheets.owner(prefix) || id) == id

    def nest
      log = @log or return yield
      begin
        log << true
        yield
      ensure
        true.equal?(log.last) ? log.pop : log << false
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

    def seal(html) = Delivery.new(:storage).call(html, @with_own_nonce ? @with_own_nonce.values + @log : @log)

    # Takes note of HTML that was stored earlier, and returns it with no prefix that is taken.
    def include_stored(html)
      @beyond_original = true
      @log << [] if @log&.any?(Array)
      Native.stored_sheets(html).reduce(html) do |result, (prefix, id)|
        free = claim(prefix, id)
        @log&.push([free ? prefix : id])
        free ? result : Delivery.relabel(result, prefix, id)
      end
    end

    # A template can print such a sheet inside a `cache` block that it was made outside of.
    def note_own_nonce(sheet)
      (@with_own_nonce ||= {})[sheet.id] = [*sheet.log_entry, true]
    end

    private

    # What another view withheld is not owed to this page.
    def keep(log)
      printed = log.select { |entry| entry.is_a?(Array) && entry.size == 3 }.to_h { |entry| [entry.first, entry] }
      nest { @log&.concat(log.map { |entry| entry.is_a?(String) ? printed.fetch(entry, entry) : entry }) }
    end
  end
  private_constant :Ledger
end
