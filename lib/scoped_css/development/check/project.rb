# frozen_string_literal: true

module ScopedCss
  module Check
    # Knows which classes, tags and ids the app's files give to elements. Each kind of file is read on first use.
    class Project
      SCRIPT_LANGUAGES = %w[js mjs cjs jsx ts tsx coffee vue svelte].freeze
      SCRIPTS = "{app,vendor/javascript,frontend}/**/*.{#{SCRIPT_LANGUAGES.join(",")}}".freeze
      HELPER_FOLDERS = %w[helpers *builders decorators inputs presenters lib components/concerns].freeze
      HELPERS = "{app/{#{HELPER_FOLDERS.join(",")}},config/initializers}/**/*.rb".freeze
      # Matches the files whose code has no effect unless a template calls it.
      CALLED = %r{/app/helpers/(?!.*builder)}
      # Matches an initializer that may write HTML. The words in any other initializer do not count as classes.
      MAKES_HTML = /class(?:es)?["']?(?::|\s*=)|<[a-z]|css|html|\btag\b|_tag\b/i
      MARKUP = { translations: "config/locales/**/*.{yml,yaml}", images: "{app,public,vendor}/**/*.svg" }.freeze
      # Bundles would repeat the sources, along with every word of every library.
      BUILT = %r{(?:\A|/)(?:node_modules|builds)/}

      attr_reader :tree

      def initialize(tree)
        @tree = tree
        @usages = {}.compare_by_identity
        @sources = {}
        @unions = {}
        @first = {}
        @rendered = {}
        @writers = {}
      end

      def usage(source) = @usages[source] ||= read(source)

      # Whether any file of `kind`, such as :scripts, has `name`. `way` says as what, such as :tag or :written (a
      # class).
      def any_with?(kind, way, name) = union(kind).has?(way, name)

      def files_with(kind, way, name)
        any_with?(kind, way, name) ? sources(kind).lazy.select { usage(_1).has?(way, name) } : []
      end

      def file_with(kind, way, name)
        @first[[kind, way, name]] ||= files_with(kind, way, name).first if any_with?(kind, way, name)
      end

      # The paths of the templates and components that write this class.
      def templates_with(name) = @writers[name] ||= files_with(:templates, :written, name).map(&:path).to_a.uniq

      def in_gem?(path)
        (@in_gems ||= sources(:templates).reject { Command.own?(_1.file) }.to_set(&:path)).include?(path)
      end

      # Maps each unit to the nearest template that has `name` among those that the unit renders, at any depth.
      def rendered_with(way, name)
        @rendered[[way, name]] ||= begin
          found = files_with(:templates, way, name).to_h { [tree.unit_with(_1.file), _1] }
          tree.graph.nearest_below(found.keys).transform_values(&found)
        end
      end

      def helpers = @helpers ||= Sources::Helpers.new(tree.compiler, sources(:helpers))

      def shadow_root? = union(:templates).shadow_root?

      def pipeline = @pipeline ||= tree.compiler.assets.pipeline(from_sources: true)

      def sources(kind)
        @sources[kind] ||= case kind
                           when :scripts then matching(SCRIPTS, [Support::Environment.application])
                           when :helpers then matching(HELPERS, own_engines)
                           when :set_up then sources(:helpers).select { acts_unasked?(_1) }
                           when *MARKUP.keys then matching(MARKUP[kind], [Support::Environment.application])
                           else tree.units.flat_map(&:sources).reject(&:css?)
                           end
      end

      private

      def union(kind) = @unions[kind] ||= Native::Usage.union(sources(kind).map { usage(_1) })

      def acts_unasked?(source)
        source.file.include?("/config/initializers/") ? source.text.match?(MAKES_HTML) : !source.file.match?(CALLED)
      rescue SystemCallError
        false
      end

      # Rails' own helpers name many common words, and the core knows the few classes that they print.
      def own_engines = Compile::Roots.engines.reject { _1.class.name&.start_with?("Action", "Active") }

      def matching(pattern, engines)
        engines.map { _1.root.to_s }.flat_map do |root|
          files = Dir.glob(pattern, base: root).grep_v(BUILT).map { "#{root}/#{_1}" }
          files.select { File.file?(_1) }.map { Sources::Source.new(tree.compiler, _1, root) }
        end
      end

      def of_ruby(source)
        unit = tree.unit_with(source.file) if Support::Environment.phlex?
        components = unit ? unit.components.select { Compile::ComponentFiles.phlex?(_1) } : []
        components.any? ? PhlexUsage.of(source, components) : source.usage
      rescue Error, NameError, ScriptError
        Native::Usage.of_other_template(source.text)
      end

      # A file that cannot be read counts as empty here. `Review` reports the error.
      def read(source)
        return source.usage if source.erb?
        return of_ruby(source) if source.ruby?
        return Native::Usage.of_markup(source.text) if %w[yml yaml svg].include?(source.language)

        Native::Usage.public_send(SCRIPT_LANGUAGES.include?(source.language) ? :of_script : :of_other_template,
                                  source.text)
      rescue SystemCallError
        Native::Usage.union([])
      end
    end
  end
end
