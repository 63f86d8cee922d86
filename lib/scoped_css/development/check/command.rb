# frozen_string_literal: true

module ScopedCss
  module Check
    # `bin/rails scoped_css:check`
    module Command
      class << self
        # Returns whether the check passes. A warning fails it only with STRICT=1.
        def run(compiler)
          found = findings(compiler)
          found.each { |finding| puts(finding) }
          passing, failing = found.partition { |finding| finding.warning && !strict? }
          annotate(failing, passing) if ENV["GITHUB_ACTIONS"] == "true"
          puts("scoped_css: #{found.size} #{found.one? ? "finding" : "findings"}.")
          puts("scoped_css: STRICT=1 would #{"also " if failing.any?}fail on #{passing.size} of them.") if passing.any?
          failing.empty?
        end

        def findings(compiler)
          project = Project.new(Sources::Tree.new(compiler))
          units = project.tree.units.select { |unit| own?(unit.files.first.file) }
          found = Support::Memo.with({}) { units.flat_map { |unit| Review.new(project, unit).findings } }
          found += Cells.errors(compiler).values.flatten
          found.group_by(&:path).sort_by(&:first).flat_map { |_, in_file| in_file.uniq.sort_by(&:order) }
        end

        # The app cannot correct its gems. An engine's test app is inside the engine.
        def own?(file)
          root = Support::Environment.application.root.to_s
          installed = [*Gem.path, *(::Bundler.bundle_path.to_s if defined?(::Bundler::Runtime))]
          return false if installed.any? { file.start_with?("#{_1}/") && !root.start_with?(_1) }

          file.start_with?("#{root.sub(%r{/(?:test|spec)/[^/]+\z}, "")}/")
        end

        private

        def strict? = %w[1 true yes].include?(ENV.fetch("STRICT", "").downcase)

        def annotate(errors, warnings)
          errors.each { |finding| puts(finding.annotation("error", folder_in_workspace)) }
          warnings.each { |finding| puts(finding.annotation("warning", folder_in_workspace)) }
        end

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
