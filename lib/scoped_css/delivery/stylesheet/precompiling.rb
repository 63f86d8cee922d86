# frozen_string_literal: true

module ScopedCss
  module Stylesheet
    # `assets:precompile` also writes the stylesheet, and what `url()` names, and lists them in the
    # pipeline's manifest. The hooks are not on the Rake task, where an upload could run before them.
    class Precompiling
      # `find_errors` gives, for a tree, what rendering each source would raise.
      def initialize(compiler, find_errors)
        @compiler = compiler
        @find_errors = find_errors
        @transformed = nil
      end

      def build
        tree = Sources::Tree.new(@compiler)
        pipeline = @compiler.assets.pipeline(from_sources: true)
        @transformed = @compiler.transformer&.precompile(tree, pipeline)
        errors = @find_errors.call(tree)
        refuse(errors.select { |source, _| source.apps_own? }.values.flatten)
        Bundle.new(tree, pipeline, whole: @compiler.configuration.stylesheet).tap do |bundle|
          bundle.problems.merge(errors).values.flatten.each { |problem| Kernel.warn("scoped_css: #{problem}") }
        end
      end

      # A file that already exists is touched, because `assets:clean` goes by its age.
      def write(bundle, folder)
        digests = Sources::CacheDigests.to_asset(bundle.tree) if @compiler.configuration.scoping == :attribute
        linked = [bundle.file, bundle.index.to_asset] if @compiler.configuration.stylesheet
        [*linked, *digests, *@transformed&.to_asset, *bundle.beside].each do |asset|
          file = File.join(folder, asset.name)
          FileUtils.mkdir_p(File.dirname(file))
          File.size?(file) == asset.bytes.bytesize ? FileUtils.touch(file) : File.binwrite(file, asset.bytes)
        end
      end

      private

      def refuse(findings)
        return if findings.empty?

        raise Error, "scoped_css would raise these errors on rendering. Correct them, and precompile again.\n" \
                     "#{findings.join("\n")}"
      end
    end
  end
end
