# frozen_string_literal: true

module ScopedCss
  module Stylesheet
    # The stylesheet, built from sources, with the assets that it names.
    class Bundle
      # `problems` says, by source, why its CSS is left out. That CSS goes inline, or raises, when it is rendered.
      attr_reader :tree, :problems

      # Without `whole`, only CSS that names assets is read.
      def initialize(tree, pipeline, whole: true)
        @tree = tree
        @pipeline = pipeline
        @whole = whole
        @problems = {}
        @resolvers = []
        @parts = Support::Memo.with({}) { tree.units.map { |unit| Part.new(unit, sheets_of(unit)) } }
      end

      def file = @file ||= Compile::Asset.new(Index::LOGICAL_NAME, joined[:css])

      def index
        @index ||= begin
          inline = joined[:inline].map { |place| sheets[place - 1] }
          Index.new(name: file.name, sheets: (sheets - inline).to_h { [_1.id, _1.prefix] },
                    integrity: file.integrity,
                    leaves_some_inline: inline.any? || mentions?(/\bscoped_css\b(?![:.])/),
                    is_linked: linked?).tap { explain(_1) }
        end
      end

      # Our own assets: the files beside CSS.
      def beside = @resolvers.flat_map(&:beside).uniq(&:name)

      # The logical names of the pipeline's assets that the CSS uses.
      def from_pipeline = @resolvers.flat_map(&:from_pipeline).uniq

      # Whether an asset that it names has since changed, come or gone.
      def outdated?
        sources_and_sheets.any? do |source, sheet|
          source.css.addresses? && source.css.compile(assets.resolver(source.file, host: false)).id != sheet.id
        end
      end

      private

      def assets = tree.compiler.assets

      # What the development log needs to name a sheet and to judge its place.
      def explain(index)
        index.paths = paths
        index.order = order
      end

      def paths = sources_and_sheets.to_h { |source, sheet| [sheet.prefix, source.path] }

      def sources_and_sheets = @parts.flat_map { |part| part.sheets.to_a }

      def sheets_of(unit)
        unit.sources.to_h do |source|
          [source, sheet_of(source)]
        rescue StandardError, ScriptError => e
          @problems[source] = "#{source.path} is not in the stylesheet: #{e.message}"
          [source, nil]
        end.compact
      end

      def sheet_of(source)
        return unless @whole || source.bytes.delete("\0").match?(Compile::WrittenCss::MAY_HAVE_ADDRESS)
        return if source.css? && !tree.taken_up?(source)

        css = source.css or return
        resolver = assets.resolver_for(@pipeline, source.file, host: false).tap { @resolvers << _1 }
        css.compile(resolver) unless only_for_mail?(source, css)
      end

      # A mail's rules that no guard keeps to it must not restyle the site.
      def only_for_mail?(source, css)
        source.name.match?(%r{mailers?(?:/|\z)}) && (!css.options[:confine] || Native.facts(css.source)[:has_global])
      end

      def order = @order ||= Order.new(@parts, tree.graph)

      # Of two that are the same, the later place counts. A shared file never follows one of its users.
      def sheets
        @sheets ||= begin
          unplaced = sources_and_sheets.to_h.select { |source, _| source.css? }.transform_keys(&:file)
          listed = order.in_file.flat_map do |part|
            part.unit.shared.map { unplaced.delete(_1) } +
              part.sheets.map { |source, sheet| source.css? ? unplaced.delete(source.file) : sheet }
          end
          listed.compact.reverse.uniq(&:id).reverse
        end
      end

      # Layers take their order from where they are first named.
      def joined
        @joined ||= begin
          layers = order.outermost_first.flat_map { |part| part.sheets.values.filter_map(&:layers) }
          Native.stylesheet([layers.uniq.join, *sheets.map(&:for_stylesheet)])
        end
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
