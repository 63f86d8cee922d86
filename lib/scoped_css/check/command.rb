# frozen_string_literal: true

module ScopedCss
  module Check
    # `bin/rails scoped_css:check`
    module Command
      class << self
        # Returns whether all is well.
        def run(compiler)
          found = findings(compiler)
          found.each { |finding| puts(finding) }
          found.each { |finding| puts(finding.annotation(folder_in_workspace)) } if ENV["GITHUB_ACTIONS"] == "true"
          puts("scoped_css: #{found.size} #{found.one? ? "finding" : "findings"}.")
          found.empty?
        end

        def findings(compiler)
          project = Project.new(Sources::Tree.new(compiler))
          units = project.tree.units.select { |unit| own?(unit.files.first.file) }
          units.flat_map { |unit| Review.new(project, unit).findings }.uniq.sort_by(&:to_a)
        end

        # The app cannot correct its gems. An engine's test app is inside the engine.
        def own?(file)
          root = Support::Environment.application.root.to_s
          installed = [*Gem.path, *(::Bundler.bundle_path.to_s if defined?(::Bundler::Runtime))]
          return false if installed.any? { file.start_with?("#{_1}/") && !root.start_with?(_1) }

          file.start_with?("#{root.sub(%r{/(?:test|spec)/[^/]+\z}, "")}/")
        end

        private

        # GitHub wants paths from the repository's root, and the app may be in a folder of it.
        def folder_in_workspace
          root = Support::Environment.application.root
          inside = root.relative_path_from(Pathname(ENV.fetch("GITHUB_WORKSPACE", root)).expand_path)
          inside.to_s.start_with?("..") ? Pathname("") : inside
        end
      end
    end
  end
end
