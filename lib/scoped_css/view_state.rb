# frozen_string_literal: true

require_relative "ledger"

module ScopedCss
  # Which sheets one view has printed.
  class ViewState
    REPEAT_NOTICE = " <!-- previously output --> "

    def self.of(view)
      view.instance_variable_get(:@_scoped_css) || attach(view, Ledger.new(nil))
    end

    def self.attach(view, ledger) = view.instance_variable_set(:@_scoped_css, new(ledger))

    def self.html(text) = text.respond_to?(:html_safe) ? text.html_safe : +text

    attr_reader :ledger

    # Set once the view renders a component that has an output buffer of its own.
    attr_accessor :split_buffers

    def initialize(ledger)
      @ledger = ledger
      @split_buffers = false
      @repeat_text = nil
      forget
    end

    # What `scoped_css` returns.
    def use(source, keyframes)
      cached = SheetCache::SHARED.find(source, keyframes) or return use_new(source, keyframes)
      used = @used[cached.id]
      used ? repeat(*used) : first_use(cached, source, keyframes)
    end

    # Whether to print the sheet of a `<style scoped>` or a CSS file now.
    def print?(sheet)
      first = !@printed.key?(sheet.id)
      @ledger.beyond_original = @printed[sheet.id] = true if first
      @ledger.log&.push(first ? sheet.log_entry : sheet.prefix)
      first
    end

    # The block renders HTML to be stored, which must bring its own CSS. What it prints is then
    # forgotten, so that the rest of the page is the same on a cache hit as on a miss.
    def storing(&)
      outer = [@used, @printed]
      forget
      @ledger.apart(storing: true, &)
    ensure
      @used, @printed = outer
    end

    def forget
      @used = {}.compare_by_identity
      @printed = {}.compare_by_identity
    end

    private

    # A source with a nonce is new on every request. It is cached, and stored, without.
    def use_new(source, keyframes)
      without_nonces = Native.without_nonces(source)
      cached = SheetCache::SHARED.fetch(without_nonces || source, keyframes)
      used = @used[cached.id]
      return repeat(*used) if used

      result = first_use(cached, without_nonces || source, keyframes)
      without_nonces && !@ledger.storing? ? with_nonces(result, @used[cached.id].first, source, keyframes) : result
    end

    def first_use(cached, source, keyframes)
      sheet = @ledger.claim(cached.prefix, cached.id) ? cached : ViewSheet.new(source, keyframes:, long_prefix: true)
      styles = Styles.copy(sheet.styles)
      @used[cached.id] = [sheet, styles]
      @ledger.log&.push(sheet.log_entry)
      [ViewState.html(sheet.css), styles, +sheet.prefix]
    end

    def repeat(sheet, styles)
      @ledger.log&.push(sheet.prefix)
      [ViewState.html(@repeat_text ||= Environment.local? ? REPEAT_NOTICE : ""), styles, +sheet.prefix]
    end

    def with_nonces(result, sheet, source, keyframes)
      @ledger.note_own_nonce(sheet)
      [ViewState.html(ViewSheet.new(source, keyframes:, long_prefix: sheet.prefix == sheet.id).css), *result.drop(1)]
    end
  end
  private_constant :ViewState
end
