# frozen_string_literal: true

module ScopedCss
  module Console
    # The app's CSS at one moment. Its version depends only on the files, so it outlasts a restart.
    class Snapshot
      # One source's CSS. While the source has an `error`, `sheet` is its last good one, or nil. `users` are the names
      # of the templates that share it. `in_html` changes whenever an edit needs new HTML, and not only a new
      # stylesheet.
      Entry = Struct.new(:source, :sheet, :error, :users, :in_html)

      # A version is two digests, the HTML's and the stylesheet's, joined by a dash. This compares the first.
      def self.same_html?(one, other) = one.partition("-").first == other.partition("-").first

      # `entries` has an `Entry` for each source's path.
      attr_reader :entries, :version

      def initialize(bundle, earlier)
        @entries = {}
        bundle.sheets_by_source.each { |source, sheet| add(entry(bundle, source, sheet)) }
        bundle.errors.each { |source, error| add(failed(source, error, earlier)) }
        @version = "#{digest(html_parts)}-#{digest([bundle.file.name, *@entries.values.map { _1.sheet&.id }, *errors])}"
      end

      private

      def entry(bundle, source, sheet)
        users = source.css? ? bundle.tree.sharing(source).map(&:name) : []
        is_linked = bundle.tree.compiler.configuration.stylesheet && sheet.attribute? && bundle.index.include?(sheet)
        Entry.new(source, sheet, nil, users, is_linked ? sheet.composed.to_a.join(" ") : sheet.id)
      end

      def failed(source, error, earlier)
        last = earlier&.entries&.[](source.path)
        Entry.new(source, last&.sheet, error, last&.users || [], last&.in_html)
      end

      # One Ruby file can have the templates of several components.
      def add(entry)
        key = entry.source.path
        key += "+" while @entries.key?(key)
        @entries[key] = entry
      end

      def html_parts = @entries.filter_map { |key, it| "#{key} #{it.users.join(" ")} #{it.in_html}".b if it.sheet }.sort

      def errors = @entries.values.filter_map { _1.error&.message&.b }

      def digest(parts) = Digest::SHA256.hexdigest(parts.join("\0"))[0, 12]
    end
  end
end
