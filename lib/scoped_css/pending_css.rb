# frozen_string_literal: true

module ScopedCss
  # The sheets that a view has used and whose CSS is not printed yet, in order.
  class PendingCss
    def initialize(log)
      @log = log
      @sheets = []
    end

    def size = @sheets.size

    def <<(sheet) = tap { @sheets << sheet }

    # Those from `first` on.
    def from(first) = @sheets.drop(first)

    # Their CSS. They are then pending no more.
    def take(first) = remove(first).join

    def drop(first) = @sheets.slice!(first..)

    def move_to(other) = @sheets.each { |sheet| other << sheet }.clear

    # `html` with that CSS at its end, or at the end of its body.
    def add_to(html, first)
      return html unless size > first

      at = Native.end_of_body(html)
      parts = at ? [html.byteslice(0, at), *remove(first), html.byteslice(at..)] : remove(first).unshift(html)
      Support::Html.like(html, parts.join)
    end

    private

    def remove(first)
      return [] unless size > first

      @log.has_inline = true
      @sheets.pop(size - first).map!(&:css)
    end
  end
end
