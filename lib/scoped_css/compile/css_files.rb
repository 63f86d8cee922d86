# frozen_string_literal: true

module ScopedCss
  module Compile
    # The CSS files of a template, or of a component class and its ancestors.
    class CssFiles
      class << self
        # Nil if it has none. They count only under attribute scoping: elsewhere show.css is a template.
        def of_template(compiler, template)
          return unless CONFIGURATION.scoping == :attribute

          files = kept_on(template, compiler) do
            path = beside(template.identifier)
            [File.file?(path) && Format.of(template.identifier, template.format) ? [path] : [], [template.identifier]]
          end
          files unless files.sheets.empty?
        end

        def of_component(compiler, component)
          kept_on(component, compiler) { [sidecars(component, "css"), sidecars(component, "erb")] }
        end

        # _card.css for _card.html.haml.
        def beside(template_path) = template_path.sub(%r{(\.[^/]*)?\z}, ".css")

        # `sidecar_files` also finds names such as card_component.scss and card_component.min.css.
        def sidecars(component, extension)
          ancestry = component.ancestors.grep(Class).select { |ancestor| ancestor.respond_to?(:sidecar_files) }
          found = ancestry.reverse.flat_map { |ancestor| ancestor.sidecar_files([extension]) }.uniq
          extension == "css" ? found.select { |path| File.basename(path).partition(".").last == "css" } : found
        end

        private

        # Kept on what they belong to, so that reloading that drops them.
        def kept_on(owner, compiler)
          kept = owner.instance_variable_get(:@_scoped_css_files)
          return kept if kept && !Support::Environment.reloading?

          paths, templates = yield
          files = paths.map { |path| compiler.css_file(path) }
          erb = files.empty? ? [] : templates.grep(/\.h?erb\z/).map { |path| File.binread(path) }
          return kept if kept&.from?(files, erb)

          owner.instance_variable_set(:@_scoped_css_files, new(compiler, files, erb))
        end
      end

      attr_reader :sheets, :marks, :styles

      # `erb` is the source of each template that they style.
      def initialize(compiler, files, erb)
        @compiler = compiler
        @inputs = [CONFIGURATION.scoping, files.map(&:bytes), erb]
        @written = files.map(&:css)
        @sheets = @written.map(&:sheet)
        @marks = @sheets.filter_map { |sheet| compiler.mark(sheet) { passed_classes(erb) } }
        @styles = Styles.merge(@sheets.map(&:styles))
      end

      def from?(files, erb)
        @inputs == [CONFIGURATION.scoping, files.map(&:bytes), erb] && @sheets == @written.map(&:sheet)
      end

      private

      # What is wrong with a template is for its compiler to say.
      def passed_classes(erb)
        erb.flat_map do |source|
          @compiler.rewriter(source.dup.force_encoding(Encoding::UTF_8).scrub, "").passed_classes
        rescue Error
          []
        end
      end
    end
  end
end
