# frozen_string_literal: true

module ScopedCss
  module Compile
    # Names a template alike on every machine, in every release folder and in every version of its gem.
    class LogicalPaths
      # "app/views/pages/_card.html.erb" in the app, and "blog:app/views/…" in an engine or a gem.
      def path(file)
        file = file.to_s
        root, name = roots.find { |folder, _| file.start_with?(folder) }
        root ? "#{name}#{file.delete_prefix(root)}" : file.sub(%r{\A/.*/(?=app/)}, "")
      end

      # Like `path`, but adds a digest of `text` for a template that has no file, or shares its file with another.
      def of_template(identifier, text)
        alone?(identifier.to_s) ? path(identifier) : "#{path(identifier)}##{Digest::SHA1.hexdigest(text.b.rstrip)}"
      end

      # The core's `OriginalFile`, which gives a sheet a source map. Only development shows paths.
      def for_inspector(file, text, stretches)
        return unless Support::Environment.development?

        { name: path(file).dup.force_encoding(Encoding::UTF_8).scrub, text:, stretches: }
      end

      private

      def alone?(file)
        File.file?(file) && (!file.end_with?(".rb") || File.binread(file).scan(/\berb_template\b/).one?)
      end

      # The folders of the app, its engines and its gems. The deepest comes first, since gems can be inside the app and
      # a test app inside its gem.
      def roots
        application = Support::Environment.application
        return all_roots(application) unless application&.initialized?

        @roots ||= all_roots(application)
      end

      def all_roots(application)
        gems = Gem.loaded_specs.values.to_h { |spec| [spec.full_gem_path, "#{spec.name}:"] }
        engines = (application&.railties&.grep(::Rails::Engine) || []).to_h { [_1.root.to_s, "#{_1.engine_name}:"] }
        named = gems.merge(engines, application ? { application.root.to_s => "" } : {})
        named.transform_keys { File.join(_1, "") }.sort_by { |folder, _| -folder.size }
      end
    end
  end
end
