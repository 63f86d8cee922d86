# frozen_string_literal: true

module ScopedCss
  module Sources
    # All the sources as they were at one moment.
    class Tree
      # Matches files such as _card.scss, which an author may expect a template to use. Only `.css` files are used.
      UNREAD_STYLE = /(?i:\.(?:css|scss|sass|less|pcss|css\.erb))(?<!\.css)\z/

      # The sources, in the order of their paths.
      attr_reader :files

      attr_reader :compiler, :helpers

      # Files that have not changed since `earlier` are not read again.
      def initialize(compiler, earlier = nil)
        @compiler = compiler
        @helpers = Helpers.new(compiler)
        @scoping = compiler.configuration.scoping
        known = earlier&.scoping == @scoping ? earlier.files.to_h { [_1.file, _1] } : {}
        listed = files_with_roots(earlier)
        @unread = unread_among(listed)
        listed = listed.merge(Compile::HelperFiles.by_file)
        @files = with_shared(sources(readable(listed), known), known).sort_by { [_1.path, _1.file] }
        @files.select(&:css?).each { |source| source.users = code_of(sharing(source)) }
      end

      def ==(other) = other.is_a?(Tree) && files == other.files && same_app?(other)

      # Whether the two agree on the code outside `files`: the helpers, and which class inherits from which.
      def same_app?(other) = helpers == other.helpers && autoloaded.ancestry == other.autoloaded.ancestry

      def units = @units ||= Unit.all_in(files)

      def unit_with(file) = (@by_file ||= units.flat_map { |unit| unit.files.map { [_1.file, unit] } }.to_h)[file]

      # Files such as _card.scss and _card.CSS beside the unit's templates or Ruby.
      def unread_styles(unit)
        return [] if @unread.empty?

        unit.files.select { _1.markup? || _1.ruby? }.map(&:stem).uniq.flat_map { @unread.fetch(_1, []) }
      end

      def graph = @graph ||= Graph.new(units, helpers, autoloaded.ancestry)

      # Whether rendering some template or component uses this CSS file.
      def used?(source) = sharing(source).any? || beside_its_user?(source)

      # Whether the template, the component or the helper that this CSS file is named after uses it.
      def beside_its_user?(source)
        unit = unit_with(source.file)
        return true if helpers.unit?(unit)
        return true if unit.components.any? && [unit, *graph.family(unit)].any? { component_uses?(_1, source) }
        return false if @scoping != :attribute || unit.components.any? { !Compile::ComponentFiles.phlex?(_1) }

        unit.files.any? { _1.markup? && Compile::CssFiles.own(_1.file).include?(source.file) }
      end

      # The units that name this CSS file as a shared one.
      def sharing(source)
        @sharing ||= units.flat_map { |unit| unit.shared.map { [_1, unit] } }.group_by(&:first)
        @sharing.fetch(source.file, []).map(&:last)
      end

      protected

      attr_reader :scoping, :autoloaded

      private

      # A shared CSS file can be anywhere in the app.
      def with_shared(found, known)
        elsewhere = Unit.all_in(found).flat_map(&:shared) - found.map(&:file)
        found + sources(elsewhere.to_h { [_1, File.dirname(_1)] }, known)
      end

      def code_of(units) = units.flat_map(&:files).reject(&:css?).map(&:file)

      def sources(roots_by_file, known)
        roots_by_file.filter_map do |file, root|
          stamp = Source.stamp(file) or next
          known[file]&.stamp == stamp ? known[file] : Source.new(compiler, file, root, stamp)
        end
      end

      def files_with_roots(earlier)
        listed = Compile::Roots.by_file(Compile::Roots.all)
        @autoloaded = Autoloaded.new(compiler, listed, earlier&.autoloaded)
        listed.merge(@autoloaded.component_files)
      end

      def readable(listed)
        ::ActionView::Base.name # Slim and Herb register their handlers as this loads.
        extensions = [*::ActionView::Template::Handlers.extensions, "css", "rb"].to_set { ".#{_1}" }
        listed.select { |file, _| extensions.include?(File.extname(file)) }
      end

      def unread_among(listed)
        styles = listed.select { |file, _| file.b.match?(UNREAD_STYLE) && File.file?(file) }
        styles.map { |file, root| Source.new(compiler, file, root) }.group_by(&:stem)
      end

      def component_uses?(unit, source)
        unit.components.any? { _1 < Component && Compile::ComponentFiles.css(_1).include?(source.file) }
      end
    end
  end
end
