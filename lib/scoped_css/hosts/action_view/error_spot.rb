# frozen_string_literal: true

module ScopedCss
  module Hosts
    # Moves the place of an error from a rewritten template's compiled Ruby to what its author wrote.
    module ErrorSpot
      PRELUDE = ";_scoped_css = "
      # Rails 8.1 ends the comment that names a template on the next line.
      ANNOTATION = /safe_append='<!-- BEGIN [^>]*\n\z/

      class << self
        # Nil unless the template was rewritten. A spot is what ErrorHighlight gives.
        def translate(spot, source)
          compiled = spot[:script_lines].to_a.map(&:b)
          first = compiled.index { |line| line.include?(PRELUDE) } or return
          first += 1 if compiled[first].match?(ANNOTATION)
          lines = readable(source).lines
          number = (spot[:first_lineno] - first).clamp(1, lines.size)
          first_column, last_column = columns(spot, compiled[spot[:first_lineno] - 1], lines[number - 1])
          spot.merge(script_lines: lines, snippet: lines[number - 1], first_lineno: number, last_lineno: number,
                     first_column:, last_column:)
        end

        private

        # The columns of the error's text on the author's line, or of the whole line if the rewrite has changed that
        # text.
        def columns(spot, compiled, line)
          ending = spot[:last_lineno] == spot[:first_lineno] ? spot[:last_column] : -1
          text, after = [spot[:first_column]...ending, ending..].map { readable(compiled&.slice(_1)) }
          start = line.to_enum(:scan, text).map { Regexp.last_match.begin(0) }[-1 - after.scan(text).size]
          start && !text.empty? ? [start, start + text.size] : [line[/\A[ \t]*/].size, line.chomp.size]
        end

        def readable(bytes) = String.new(bytes.to_s, encoding: Encoding::UTF_8).scrub
      end
    end
  end
end
