# frozen_string_literal: true

module ScopedCss
  module Rendering
    # Which sheets the views of one response, mail or string have used, for the pass that finishes it.
    #
    # Writing must be cheap, so the events are one flat list: each name, then its subject if it has one.
    #
    #   :enter, :leave        a template began, ended
    #   :printed, sheet       a template used the sheet, and its CSS is printed
    #   :omitted, sheet       a template used it, but the view had printed its CSS already
    #   :reused               stored HTML was used, and may have taken the place of some CSS
    #   :included, prefix     stored HTML brought the sheet with this prefix
    #   :known, sheet         the CSS may be in the HTML, although no template here used it
    #
    # A page that renders one card twice gives
    # `[:enter, :enter, :printed, card, :leave, :enter, :omitted, card, :leave, :leave]`.
    class RenderLog
      # A log that records nothing, for a view outside any request or mail. No pass reads it, and the view may live on.
      def self.unread = new(is_read: false)

      # `is_response` is false while a string or a fragment is rendered for the response.
      attr_reader :events, :is_read, :is_response

      # A page that uses only the helper skips the pass, and so equals the original gem's page byte for byte. Any other
      # use of scoped CSS sets this flag.
      attr_accessor :needs_pass

      # Whether any CSS was printed, or came in stored HTML.
      attr_accessor :has_inline

      # Whether a cache has given any HTML.
      attr_reader :has_stored_html

      # What the app has said of this output's CSS: :linked, :inline or :automatic.
      attr_accessor :choice

      def initialize(response = nil, is_read: true)
        @events = []
        @is_read = is_read
        @response = response
        @is_response = !response.nil?
        @choice = :automatic
        @needs_pass = @has_inline = @has_stored_html = @storing = @has_printed = false
        @stored = @prefix_owners = @with_own_nonce = nil
      end

      # The sheets in the events, once each.
      def sheets = @events.grep(Compile::Sheet).uniq

      # The prefix, id and kind of scoping of each sheet that stored HTML brought.
      def stored = @stored ||= Set.new

      # Under prefix scoping, the id of the sheet that has each prefix on this page.
      def prefix_owners = @prefix_owners ||= {}

      # The helper's sheets that were written with a nonce, by id. A template can call the helper outside a `cache`
      # block and print the CSS inside it, and the nonce must not be stored.
      def with_own_nonce = @with_own_nonce ||= {}

      def storing? = @storing

      # A live response can go on rendering for hours after it is too late for a pass.
      def closed? = @response&.committed? || false

      def enter = @is_read && @events.push(:enter)

      def leave = @is_read && (@events.last == :enter ? @events.pop : @events << :leave)

      def nest
        enter
        yield
      ensure
        leave
      end

      def printed(sheet)
        @has_printed = true
        @events.push(:printed, sheet) if @is_read
      end

      def omitted(sheet) = @is_read && @events.push(:omitted, sheet)

      def reused
        @needs_pass = @has_stored_html = true
        @events.push(:reused) if @has_printed && @is_read
      end

      # Logs a sheet that stored HTML brought. `sheet` is `[prefix, id, scoping]`, and `prefix` is its prefix on this
      # page.
      def included(sheet, prefix)
        @has_inline = true
        return unless @is_read

        stored << sheet
        @events.push(:included, prefix)
      end

      # For a sheet that only stored HTML uses. If that HTML has no CSS for it, the pass adds some.
      def known(sheet, is_missing:)
        return unless @is_read

        @needs_pass = true
        is_missing ? @events.push(:enter, :known, sheet, :omitted, sheet, :leave) : @events.push(:known, sheet)
      end

      def clear
        @has_printed = false
        @events.clear
      end

      # The block renders HTML that gets a pass of its own, so its events go into a separate list. Unless `storing`,
      # that list is appended to the outer one afterwards, since the HTML may end up in the outer page.
      def separately(storing:)
        outer = [@events, @is_read, @is_response, @choice, @needs_pass, @storing, @has_printed]
        start_separate(storing)
        yield
      ensure
        inner = @events
        # A string rendered with `scoped_css: :linked` has no CSS, so the page may have to bring it, as for a fragment.
        is_linked = @choice == :linked
        @events, @is_read, @is_response, @choice, @needs_pass, @storing, @has_printed = outer
        add(inner) unless storing
        reused if is_linked
      end

      private

      def start_separate(storing)
        @events = []
        @is_read = true
        @choice = :automatic
        @is_response = @needs_pass = @has_printed = false
        @storing = true if storing
      end

      # CSS that another view omitted is in its own string, so this page need not make up for it.
      def add(events)
        return unless @is_read

        printed = events.each_cons(2).filter_map { |event, sheet| [sheet.id, true] if event == :printed }.to_h
        @has_printed ||= printed.any?
        enter
        @events.concat(events.map.with_index { |it, at| it == :omitted && printed[events[at + 1].id] ? :printed : it })
        leave
      end
    end
  end
end
