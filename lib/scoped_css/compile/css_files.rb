# frozen_string_literal: true

module ScopedCss
  module Compile
    # The CSS files of a template, or of a component class and its ancestors: those that it shares
    # with others, and those beside it.
    class CssFiles
      class << self
        # The template's CSS files, or nil. They count only under attribute scoping: otherwise show.css is a template.
        def of_template(compiler, template, shared)
          return unless compiler.configuration.scoping == :attribute

          path = template.identifier
          kept_on(template, compiler) { [shared, own(path, template.format), [path]] }.presence
        end

        # The component's CSS files, or nil. The files beside it count only if it includes `ScopedCss::Component`.
        def of_component(compiler, component)
          kept_on(component, compiler) { paths_of_component(compiler, component) }.presence
        end

        # Three lists of paths: the component's shared CSS files, the CSS files beside it, and its Ruby and templates.
        def paths_of_component(compiler, component)
          code = ComponentFiles.code(component).select { File.file?(_1) }
          [shared_by(component, code, compiler), component < Component ? ComponentFiles.css(component) : [], code]
        end

        # The helper's CSS files, or nil. `file` is the helper's Ruby file, and the result is kept on `owner`.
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

        # Keeps the result on `owner`, a template or a class, so that reloading the owner drops the result.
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

      # `sheets` covers only the files beside the template. `marks` and `styles` cover the shared files too.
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

      # An error in a template is ignored here, since compiling the template reports it.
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
