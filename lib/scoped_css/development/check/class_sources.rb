# frozen_string_literal: true

module ScopedCss
  module Check
    # Every file that may give an element a class, in the form of the core's `owners::File`. It goes beyond
    # `Project` to the rest of the app and to its gems, since any of them may use a global rule.
    class ClassSources
      OWN_CODE = "{{app,config,lib}/**/*.{rb,yml,js},db/*.rb,public/*.{html,js}}"
      BUNDLES = "app/assets/builds/**/*.js"
      GEM_CODE = "{app,lib,vendor/assets,assets,javascripts}/**/*.{rb,js}"
      # Generators' templates never run in a gem. Once they are copied into the app, the app's copy is read.
      NEVER_RUN = %r{(?:\A|/)(?:generators|node_modules)/}
      HELPER = %r{/app/helpers/.*_helper\.rb\z}

      def initialize(project)
        @project = project
        @root = Support::Environment.application.root.to_s
      end

      def to_a
        markup = Project::MARKUP.keys.flat_map { @project.sources(_1) }.map { entry(_1, :code) }
        templates + helpers + scripts + markup + other_code + gems
      end

      private

      def entry(source, role, **rest)
        { path: text(source.path), role: Command.own?(source.file) ? role : :gem, usage: @project.usage(source),
          **rest }
      end

      def templates
        @project.tree.units.flat_map do |unit|
          code = unit.sources.select { _1.markup? || _1.ruby? }
          usages = code.map { @project.usage(_1) }
          helpers = @project.helpers.called_by(usages)
          code.zip(usages).map do |source, usage|
            entry(source, :template, home: home_of(source, unit),
                                     helpers: helpers + (unit.ruby ? usages - [usage] : []))
          end
        end
      end

      # A quote in a regular expression hides the strings in the rest of its line, which may be all of a
      # minified file. So each script is also read word by word.
      def scripts
        @project.sources(:scripts).flat_map { [entry(_1, :script), entry(_1, :script, usage: read([_1.file], true))] }
      end

      def home_of(source, unit)
        return unless Command.own?(source.file) && (!unit.ruby || component?(unit))

        text((unit.files.find(&:css?) if unit.ruby)&.path || Compile::CssFiles.beside((unit.ruby || source).path))
      end

      def component?(unit)
        unit.components.any?
      rescue StandardError, ScriptError
        false
      end

      def helpers
        @project.sources(:helpers).flat_map do |source|
          next entry(source, :code) unless source.file.match?(HELPER) && Command.own?(source.file)

          home = text(Compile::CssFiles.beside(source.path))
          Native::Usage.of_methods(source.text).map { |_, usage| entry(source, :helper, home:, usage:) }
        end
      end

      def other_code
        bundles = files_in(@root, BUNDLES).to_set
        unread_files.map do |file|
          is_own = Command.own?(file) && !bundles.include?(file)
          path = text(@project.tree.compiler.paths.path(file))
          { path:, role: is_own ? :code : :gem, usage: read([file], is_own) }
        end
      end

      # Models, controllers, and templates of other formats than HTML.
      def unread_files
        html, others = @project.sources(:templates).partition { _1.markup? || _1.ruby? }
        known = html + %i[helpers scripts translations].flat_map { @project.sources(_1) }
        (files_in(@root, OWN_CODE) | others.map(&:file)) - known.map(&:file)
      end

      def gems
        engines = Compile::Roots.engines.to_h { [_1.root.to_s, _1.engine_name] }
        names = engines.merge(Gem.loaded_specs.except("scoped_css").values.to_h { [_1.full_gem_path, _1.name] })
        names.reject { |root, _| Command.own?("#{root}/") }.map do |root, name|
          { path: name, role: engines.key?(root) ? :gem : :other_gem, usage: read(files_in(root, GEM_CODE), false) }
        end
      end

      def files_in(root, pattern)
        Dir.glob(pattern, base: root).reject { _1.b.match?(NEVER_RUN) }.map { "#{root}/#{_1}" }
      end

      def read(files, is_own)
        texts = files.filter_map do |file|
          text(File.binread(file))
        rescue SystemCallError
          nil
        end
        Native::Usage.of_library(texts.join("\n"), is_own)
      end

      def text(bytes) = bytes.dup.force_encoding(Encoding::UTF_8).scrub
    end
  end
end
