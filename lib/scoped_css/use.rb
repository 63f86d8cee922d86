# frozen_string_literal: true

module ScopedCss
  # One view's use of one sheet through the helper: what `scoped_css` returns the first time, and
  # after. Nothing in it is shared with another view.
  class Use
    NOTICE = " <!-- previously output --> "

    attr_reader :source, :sheet

    def initialize(source, sheet)
      @source = source
      @sheet = sheet
      @styles = Styles.copy(sheet.styles)
      @notice = nil
    end

    def first(log)
      log << @sheet.log_entry if log
      [Html.safe(@sheet.css), @styles, +@sheet.prefix]
    end

    # New strings would cost as much as all the rest, so these serve until a caller adds to one.
    def again(log)
      log << @sheet.prefix if log
      renew unless @notice && @notice.bytesize + @prefix.bytesize == @size
      [@notice, @styles, @prefix]
    end

    private

    def renew
      @notice = Html.safe(Environment.local? ? NOTICE : "")
      @prefix = +@sheet.prefix
      @size = @notice.bytesize + @prefix.bytesize
    end
  end
  private_constant :Use
end
