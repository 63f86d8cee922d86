# frozen_string_literal: true

module ScopedCss
  module Check
    # In development, logs the findings for what is rendered, once for each edit.
    class Log
      def initialize(sources)
        @sources = sources
        @stamps = {}
        @shared = {}
      end

      # `file` is a template, a shared CSS file or a component's Ruby.
      def rendering(file)
        Support::Memo.once([:checked, file]) do
          stamps = files_of(file).to_h { |path| [path, Sources::Source.stamp(path)] }.compact
          is_edited = @stamps[file] != stamps
          @stamps[file] = stamps
          report(file) if is_edited && Command.own?(file) && stamps.each_key.any? { may_have_css?(_1) }
          @shared[file]&.each { rendering(_1) }
        end
      end

      private

      def files_of(file)
        return [file, *Compile::CssFiles.own(file)] unless file.end_with?(".rb")

        stem = File.basename(file, ".rb")
        Dir.glob(["#{stem}.*", "#{stem}/*"], base: File.dirname(file)).map { File.join(File.dirname(file), _1) }
      end

      def may_have_css?(path) = path.end_with?(".css") || File.binread(path).match?(/scoped/i)

      def report(file)
        project = Support::Memo.once(:project) { Project.new(@sources.tree) }
        unit = project.tree.unit_with(file) or return
        @shared[file] = unit.shared.reject { project.tree.unit_with(_1).equal?(unit) } unless file.end_with?(".css")
        Review.new(project, unit).findings.each { |finding| Support::Environment.warn("scoped_css: #{finding}") }
      end
    end
  end
end
