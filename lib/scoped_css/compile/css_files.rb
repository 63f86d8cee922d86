# frozen_string_literal: true

module ScopedCss
  module Compile
    # The CSS files of a template, or of a component class and its ancestors: those that it shares
    # with others, and those beside it.
    class CssFiles
      class << self
        # Nil if it has none. One beside it counts only under attribute scoping: elsewhere show.css is a template.
        def of_template(compiler, template, shared)
          return unless compiler.configuration.scoping == :attribute

          path = template.identifier
          kept_on(template, compiler) { [shared, own(path, template.format), [path]] }.presence
        end

        # Nil if it has none. Those beside it count only if it includes `Component`.
        def of_component(compiler, component)
          kept_on(component, compiler) { paths_of_component(compiler, component) }.presence
        end

        # The paths of its shared files, of those beside it, and of its code.
        def paths_of_component(compiler, component)
          code = ComponentFiles.code(component).select { File.file?(_1) }
          [shared_by(component, code, compiler), component < Component ? ComponentFiles.css(component) : [], code]
        end

        # Nil if it has none. `file` is the helper's Ruby, and the result is kept on `owner`.
        def of_helper(compiler, owner, file)
          return unless compiler.configuration.scoping == :attribute && File.file?(file)

          kept_on(owner, compiler) do
            [SharedCss.new(compiler, file, File.binread(file)).paths, [beside(file)].select { File.file?(_1) }, [file]]
          end.presence
        end

        # The paths of the CSS files that one of Rails' templates names. Raises for one that cannot be used.
        def shared(compiler, template)
          return [] unless Format.of(template.identifier, template.format, has_style: true)

          language = ("erb" if template.handler.is_a?(::ActionView::Template::Handlers::ERB))
          SharedCss.new(compiler, template.identifier, template.source, *language).paths
        end

        # The path of the CSS file beside a template or a Phlex component, in a list that is empty if it has none.
        def own(path, format = nil) = [beside(path)].select { File.file?(_1) && Format.of(path, format) }

        # _card.css for _card.html.haml.
        def beside(template_path) = template_path.sub(%r{(\.[^/]*)?\z}, ".css")

        private

        def shared_by(component, code, compiler)
          sources = code.select { _1.end_with?(".rb") || Format.of(_1) }.map { [_1, File.binread(_1)] }
          inline = component.ancestors.reverse.filter_map { ComponentFiles.inline_template(_1) }
          sources += inline.map { [_1.path, _1.source, _1.language] }
          sources.flat_map { SharedCss.new(compiler, *_1).paths }.uniq
        end

        # Kept on what they belong to, so that reloading that drops them.
        def kept_on(owner, compiler)
          kept = owner.instance_variable_get(:@_scoped_css_files)
          return kept if kept && !Support::Environment.reloading?

          shared, own, code = yield
          files = [(shared - own).map { compiler.css_file(_1, code) }, own.map { compiler.css_file(_1) }]
          erb = files.all?(&:empty?) ? [] : code.grep(/\.h?erb\z/).map { |path| File.binread(path) }
          return kept if kept&.from?(files, erb)

          owner.instance_variable_set(:@_scoped_css_files, new(compiler, files, erb))
        end
      end

      # `sheets` are those of the files beside it. `marks` and `styles` are those of the shared ones too.
      attr_reader :shared_sheets, :sheets, :marks, :styles

      # `files` has the shared files, then those beside it. `erb` is the source of each template that they style.
      def initialize(compiler, files, erb)
        @compiler = compiler
        @inputs = inputs(files, erb)
        @written = files.flatten.map(&:css)
        @shared_sheets, @sheets = files.map { |some| some.map { _1.css.sheet } }
        @all_sheets = @shared_sheets + @sheets
        @marks = @all_sheets.filter_map { |sheet| compiler.mark(sheet) { passed_classes(erb) } }
        @styles = Styles.merge(@all_sheets.map(&:styles))
      end

      def empty? = @all_sheets.empty?

      def from?(files, erb) = @inputs == inputs(files, erb) && @all_sheets == @written.map(&:sheet)

      private

      def inputs(files, erb) = [@compiler.configuration.scoping, files.flatten.map { [_1.path, _1.bytes] }, erb]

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
