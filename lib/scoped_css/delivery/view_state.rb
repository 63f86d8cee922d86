# frozen_string_literal: true

require_relative "../marking/writers"
require_relative "ledger"
require_relative "owed"
require_relative "printing"

module ScopedCss
  module Delivery
    # Which sheets one view has printed.
    class ViewState
      NOTICE = " <!-- previously output --> "

      def self.of(view)
        view.instance_variable_get(:@_scoped_css) || attach(view, Ledger.new(nil))
      end

      def self.attach(view, ledger) = view.instance_variable_set(:@_scoped_css, new(ledger, view))

      attr_reader :ledger, :owed, :printing

      # Set once the view renders a component that has an output buffer of its own.
      attr_accessor :split_buffers

      def initialize(ledger, view)
        @ledger = ledger
        @owed = Owed.new(@ledger)
        @printing = Printing.new(self, view)
        @writers = Marking::Writers.new(view, is_lasting: ledger.log.nil?)
        @split_buffers = false
        @used = @printed = @notice = nil
      end

      # A view that renders inside another's template is part of that page.
      def writers = Marking::Writers.current || @writers

      # What `scoped_css` returns. Its strings are new and its hash is this view's, as a caller may
      # change them.
      def use(source, keyframes)
        key = Native.fingerprint(source, keyframes)
        used = @used && @used[key]
        return later_use(used[0], used[1]) if used && used[0].source == source

        cached = Sheets::HelperCache::SHARED.find(key, source)
        cached ? first_use(key, cached, keyframes) : use_uncached(key, source, keyframes)
      end

      # For the sheet of a `<style scoped>` or a CSS file.
      def owe(sheet)
        log = @ledger.log
        return log && (log << :withheld << sheet) if (@printed ||= {}.compare_by_identity)[sheet.id]

        @ledger.beyond_original = @printed[sheet.id] = true
        @ledger.printed(sheet)
        @owed << sheet
      end

      # `html` as it is to be stored: with all its CSS, marked.
      def seal(html) = @ledger.seal(@owed.size.zero? ? html : @owed.add_to(html, 0))

      # The block renders HTML to be stored, which must bring its own CSS. What it prints is then
      # forgotten, so that the rest of the page is the same on a cache hit as on a miss.
      def storing(&block)
        outer = [@used, @printed, @owed]
        @owed = Owed.new(@ledger)
        forget
        @ledger.apart(storing: true, &block)
      ensure
        @used, @printed, @owed = outer
      end

      def forget
        @used = @printed = nil
      end

      private

      def first_use(key, sheet, keyframes)
        is_free = @ledger.claim(sheet.prefix, sheet.id)
        sheet = Sheets::Compiled.new(sheet.source, keyframes:, long_prefix: true) unless is_free
        @ledger.has_inline = true
        styles = sheet.own_styles
        (@used ||= {})[key] = [sheet, styles]
        @ledger.printed(sheet)
        [Support::Html.safe(sheet.css), styles, +sheet.prefix]
      end

      def later_use(sheet, styles)
        log = @ledger.log
        log << :withheld << sheet if log
        [Support::Html.safe(@notice ||= Support::Environment.local? ? NOTICE : ""), styles, +sheet.prefix]
      end

      # A source with a nonce is new on every request. It is cached, and stored, without.
      def use_uncached(key, source, keyframes)
        plain = Native.without_nonces(source)
        return first_use(key, Sheets::HelperCache::SHARED.add(key, source, keyframes), keyframes) unless plain

        plain_key = Native.fingerprint(plain, keyframes)
        return use(plain, keyframes) if @ledger.storing? || @used&.key?(plain_key)

        _css, styles, prefix = use(plain, keyframes)
        sheet = @used.fetch(plain_key).first
        @ledger.note_own_nonce(sheet)
        with_nonce = Sheets::Compiled.new(source, keyframes:, long_prefix: prefix == sheet.id)
        [Support::Html.safe(with_nonce.css), styles, prefix]
      end
    end
  end
end
