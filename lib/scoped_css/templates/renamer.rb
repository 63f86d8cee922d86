# frozen_string_literal: true

require "set"
require_relative "styles_name"

module ScopedCss
  module Templates
    # A template's sheet, and the renaming that is left for render time.
    class Renamer
      WORD = /[^ \t\n\f\r]+/

      # Marks what is appended on its way to a real buffer.
      RootBuffer = Struct.new(:scope, :buffer, :raw) do
        def append=(value)
          buffer << scope.roots(raw, value)
        end
      end

      # Compiled code finds its own here by `object_id`, for as long as that has a keeper.
      ALL = ObjectSpace::WeakMap.new
      @lock = Mutex.new

      # The one that `keeper` has for this version of a template, or else `made`, which it then keeps.
      # Rails also compiles a template again to show an error, while the first code stays in use.
      def self.kept_by(keeper, version, made)
        @lock.synchronize do
          kept = keeper.instance_variable_get(:@_scoped_css_renamers) ||
                 keeper.instance_variable_set(:@_scoped_css_renamers, {})
          kept[version] ||= ALL[made.object_id] = made # rubocop:disable Lint/HashCompareByIdentity
        end
      end

      # `mark` is nil under prefix scoping.
      attr_reader :css, :mark

      def initialize(css, mark)
        @css = css
        @mark = mark
        @sheet = css.sheet
        @styles = @sheet.styles
        @names = nil
      end

      # What `styles` means in the template. A method of that name wins, and a component's CSS file adds to it.
      def styles_in(view)
        writer = Marking::Writers.current&.writer
        files = writer.plan.css_files if writer&.styled?
        return with_file(files&.styles) unless StylesName.taken_in?(view)

        own = view.__send__(:styles)
        from_file = view.is_a?(Component) && own.is_a?(Hash) && own.default_proc == @styles.default_proc
        from_file ? with_file(own) : own
      end

      # The value of a `class:`, in whichever shape Rails takes it.
      def classes(value, depth = 0)
        case value
        when String then value.html_safe? ? rename_html(value).html_safe : rename(value)
        when Symbol then renamed(value.name) || value
        when Array, Set then value.map { |item| classes(item, deeper(depth)) }
        when Hash then value.transform_keys { |name| classes(name, deeper(depth)) }
        else value
        end
      end

      # What `<%= %>` prints between spaces in a class attribute.
      def text(value) = value.nil? ? nil : classes(value.to_s)

      # A word's static HTML and printed values, in turn.
      def word(*parts)
        html = parts.each_with_index.map { |part, index| index.even? ? part : ::ERB::Util.html_escape(part) }
        rename_html(html.join).html_safe
      end

      def rename_html(html)
        each_word(String.new(html, encoding: Encoding::UTF_8)) do |word|
          name = word.include?("&") ? Native.unescape(word) : word
          value = names[name] or next
          composed = ::ERB::Util.html_escape(value[(@sheet.prefix.size + 1 + name.size)..])
          passed?(name) ? "#{@sheet.prefix}-#{word}#{composed} #{word}" : "#{@sheet.prefix}-#{word}#{composed}"
        end
      end

      def roots(raw, value)
        html = value.to_s
        raw || html.html_safe? ? Native.add_root_attribute(html, @sheet.root_attribute).html_safe : html
      end

      def root_buffer(buffer, raw) = RootBuffer.new(self, buffer, raw)

      private

      def names = @names ||= @styles.transform_keys(&:name)

      def with_file(styles) = styles.nil? || styles.empty? ? @styles : Sheets::Styles.merge([styles, @styles])

      def rename(text) = renamed(text)&.dup || each_word(text) { |word| renamed(word) }

      def renamed(name) = names[name]&.then { |value| passed?(name) ? "#{value} #{name}" : value }

      # A caller under attribute scoping knows its class by the plain name.
      def passed?(name) = Marking::Writers.current&.writer&.passed&.any? { |_mark, classes| classes.include?(name) }

      # Replaces each word for which the block gives something.
      def each_word(text)
        text.valid_encoding? ? text.gsub(WORD) { |word| yield(word) || word } : text
      end

      def deeper(depth)
        return depth + 1 if depth < Native::MAX_DEPTH

        raise LimitError, "a class: value contains itself, or is over #{Native::MAX_DEPTH} levels deep. Flatten it."
      end
    end
  end
end
