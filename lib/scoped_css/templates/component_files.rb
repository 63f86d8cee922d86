# frozen_string_literal: true

require_relative "css_file"

module ScopedCss
  module Templates
    # The CSS files of a component class and its ancestors.
    class ComponentFiles
      class << self
        # Kept on the class, so that reloading the class drops it.
        def of(component)
          kept = component.instance_variable_get(:@_scoped_css_files)
          return kept if kept && ::ActionView::Resolver.caching?

          files = paths(component).map { |path| CssFile.new(path) }
          kept&.from?(files) ? kept : component.instance_variable_set(:@_scoped_css_files, new(files))
        end

        private

        # `sidecar_files` also finds names such as card_component.scss and card_component.min.css.
        def paths(component)
          ancestry = component.ancestors.grep(Class).select { |ancestor| ancestor.respond_to?(:sidecar_files) }.reverse
          found = ancestry.flat_map { |ancestor| ancestor.sidecar_files(["css"]) }
          found.select { |path| File.basename(path).partition(".").last == "css" }.uniq
        end
      end

      attr_reader :styles

      def initialize(files)
        @bytes = files.map(&:bytes)
        @sheets = files.map(&:compile)
        @styles = Sheets::Styles.merge(@sheets.map(&:styles))
      end

      def from?(files) = files.map(&:bytes) == @bytes

      # The block's HTML with the CSS after it. Each file nests the one before, so that a subclass's
      # CSS follows its parent's.
      def deliver(view, count = @sheets.size, &)
        return yield if count.zero?

        state = Delivery::ViewState.of(view)
        state.ledger.nest do
          html = deliver(view, count - 1, &)
          sheet = @sheets[count - 1]
          markup?(html, view) && state.print?(sheet) ? html.dup.safe_concat(sheet.css) : html
        end
      end

      private

      # Not when the component rendered nothing, or text, JSON or XML.
      def markup?(html, view)
        return false unless html.html_safe? && html.include?("<")

        Support::Html.format?(view.lookup_context.formats.first) || html.match?(/\A\s*<[^?]/)
      end
    end
  end
end
