# frozen_string_literal: true

module ScopedCss
  module Stylesheet
    # The stylesheet, built from sources, with the assets that it names.
    class Bundle
      CHARSET = %(@charset "UTF-8";\n)

      # `errors` maps a source to the error that keeps its CSS out. That CSS goes inline, or raises, when it is
      # rendered.
      attr_reader :tree, :errors

      # Without `whole`, only CSS that names assets is read. Sources that have not changed since the bundle `earlier`
      # are not compiled again.
      def initialize(tree, pipeline, whole: true, earlier: nil)
        @tree = tree
        @pipeline = pipeline
        @whole = whole
        @errors = {}
        @resolvers = []
        @settings = settings
        @compiled = {}.compare_by_identity
        known = earlier&.compiled_under(@settings) || {}
        @parts = Support::Memo.within { tree.units.map { |unit| Part.new(unit, sheets_of(unit, known)) } }
        @ranking = earlier&.ranking&.for_edit(@parts, tree)
      end

      def problems
        errors.to_h { |source, error| [source, "#{source.path} is not in the stylesheet: #{error.message}"] }
      end

      def sheets_by_source = @sheets_by_source ||= @parts.each_with_object({}) { |part, all| all.update(part.sheets) }

      def file = @file ||= Compile::Asset.new(Index::LOGICAL_NAME, surrounded(joined[:css]))

      def index
        @index ||= begin
          inline = joined[:inline].map { |place| sheets[place - 1] }
          Index.new(name: file.name, sheets: (sheets - inline).to_h { [_1.id, _1.prefix] },
                    integrity: file.integrity,
                    leaves_some_inline: inline.any? || mentions?(/\bscoped_css\b(?![:.])/),
                    is_linked: linked?).tap { explain(_1) }
        end
      end

      # The images and fonts beside CSS files, which the gem publishes itself.
      def beside = @resolvers.flat_map(&:beside).uniq(&:name)

      # The logical names of the pipeline's assets that the CSS uses.
      def from_pipeline = @resolvers.flat_map(&:from_pipeline).uniq

      # Whether the transform has new results, or an asset that the CSS names has changed, come or gone.
      def outdated?
        @settings != settings || with_addresses.any? do |source, sheet|
          source.css.compile(assets.resolver(source.file, host: false)).id != sheet.id
        end
      end

      protected

      # The sheet of each `WrittenCss` that names no asset, or nil if this bundle was built with other `settings`.
      def compiled_under(settings) = (@compiled if settings == @settings)

      def ranking = @ranking ||= Ranking.new(@parts, tree)

      private

      def assets = tree.compiler.assets

      # What the development log needs to name a sheet and to judge its place.
      def explain(index)
        index.paths = paths
        index.order = ranking.order
      end

      # All that a sheet depends on besides its source and its assets.
      def settings = [tree.compiler.configuration.layer, tree.compiler.transformer&.results]

      def paths = sheets_by_source.to_h { |source, sheet| [sheet.prefix, source.path] }

      def with_addresses = @with_addresses ||= sheets_by_source.select { |source, _| source.css.addresses? }

      def sheets_of(unit, known)
        unit.sources.to_h do |source|
          [source, sheet_of(source, known)]
        rescue StandardError, ScriptError => e
          @errors[source] = e
          [source, nil]
        end.compact
      end

      # CSS that uses another file's keyframes is always compiled again, since that file may have been edited.
      def without_assets(css, known) = @compiled[css] = (known[css] unless css.borrows?) || css.compile(nil)

      def sheet_of(source, known)
        return unless @whole || source.bytes.delete("\0").match?(Compile::WrittenCss::MAY_HAVE_ADDRESS)
        return if source.css? && !tree.used?(source)

        css = source.css
        return if css.nil? || only_for_mail?(source, css)
        return without_assets(css, known) unless css.addresses?

        css.compile(assets.resolver_for(@pipeline, source.file, host: false).tap { @resolvers << _1 })
      end

      # Whether this is a mailer's CSS with rules that could match outside the mail. It must not restyle the site.
      def only_for_mail?(source, css)
        source.name.match?(%r{mailers?(?:/|\z)}) && (!css.options[:confine] || Native.facts(css.source)[:has_global])
      end

      def parts_in_file = ranking.in_file.map { @parts[_1] }

      # The sheets in the file's order. A sheet that occurs twice keeps its later place, except that a shared file comes
      # before the first template that uses it.
      def sheets
        @sheets ||= begin
          unplaced = sheets_by_source.select { |source, _| source.css? }.transform_keys(&:file)
          listed = parts_in_file.flat_map do |part|
            part.unit.shared.map { unplaced.delete(_1) } +
              part.sheets.map { |source, sheet| source.css? ? unplaced.delete(source.file) : sheet }
          end
          listed.compact.reverse.uniq(&:id).reverse
        end
      end

      # Layers take their order from where they are first named.
      def joined
        @joined ||= begin
          layers = ranking.outermost_first.flat_map { @parts[_1].sheets.values.filter_map(&:layers) }
          Native.stylesheet([layers.uniq.join, *sheets.map(&:for_stylesheet)])
        end
      end

      # What a transform adds around all the CSS, such as Tailwind's `@property` rules, is for the whole site.
      def surrounded(css)
        before, after = sheets.flat_map(&:surroundings).uniq.transpose.map { _1.uniq.join }
        return css if "#{before}#{after}".empty?

        whole = "#{before}#{css.delete_prefix(CHARSET)}#{after}"
        whole.ascii_only? ? whole : CHARSET + whole
      end

      def linked? = mentions?(/\bscoped_css_tags\b/, tree.files + tree.helpers.files)

      def mentions?(pattern, files = tree.files) = files.any? { !_1.css? && readable_bytes(_1).match?(pattern) }

      def readable_bytes(source)
        source.bytes
      rescue SystemCallError
        ""
      end
    end
  end
end
