# frozen_string_literal: true

module ScopedCss
  module Sources
    # Finds the other CSS of the template, the component or the helper that a file belongs to, whose
    # keyframes that file may name. It goes by the file alone, so that a page and the stylesheet agree.
    class KeyframeLenders
      def initialize(compiler, file)
        @compiler = compiler
        @file = file
        @stem = Compile::CssFiles.beside(file).delete_suffix(".css")
      end

      # Maps each of `names` to the path of the sheet that defines those keyframes. Of two sheets, the later one wins.
      def paths_of(names)
        (lenders - [@file]).each_with_object({}) do |file, paths|
          css = source(file).css
          next unless css && css.options[:path]

          (Native.keyframes(css.source).first & names).each { paths[_1] = css.options[:path] }
        rescue Error, SystemCallError
          # The error is raised where that file itself is rendered.
          next
        end
      end

      private

      def lenders
        return [] unless File.file?(@file)

        ruby = ["#{@stem}.rb", "#{File.dirname(@file)}.rb"].find { File.file?(_1) }
        components = ruby ? ComponentClasses.defined_in(source(ruby)) : []
        components.empty? ? of_template : components.flat_map { of_component(_1) }
      end

      def of_component(component)
        shared, own = Compile::CssFiles.paths_of_component(@compiler, component)
        [*shared, *Compile::ComponentFiles.templates(component), *own]
      end

      def of_template
        code = @file.end_with?(".css") ? namesakes : [@file]
        [*code.flat_map { source(_1).shared }, *code, "#{@stem}.css"].select { File.file?(_1) }
      end

      def namesakes
        folder, name = File.split(@stem)
        Dir.children(folder).select { _1.b.start_with?("#{name}.".b) }.sort.map { File.join(folder, _1) } - [@file]
      end

      def source(file)
        root = Compile::Roots.all.select { file.start_with?("#{_1}/") }.max_by(&:size)
        Source.new(@compiler, file, root || File.dirname(file))
      end
    end
  end
end
