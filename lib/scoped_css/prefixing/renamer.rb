# frozen_string_literal: true

module ScopedCss
  module Prefixing
    # The renaming of a template's classes that is left for render time.
    class Renamer < Compile::TemplateStyles
      WORD = /[^ \t\n\f\r]+/

      # Gives the root attribute to what is appended on its way to a real buffer.
      RootBuffer = Struct.new(:scope, :buffer, :raw) do
        def append=(value)
          buffer << scope.roots(raw, value)
        end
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

      # Renames a class that is partly printed, as in `btn-<%= size %>`. `parts` alternate static HTML and values.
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

      def rename(text) = renamed(text)&.dup || each_word(text) { |word| renamed(word) }

      def renamed(name) = names[name]&.then { |value| passed?(name) ? "#{value} #{name}" : value }

      # A caller under attribute scoping knows its class by the plain name.
      def passed?(name) = @writer.call&.passed&.any? { |_mark, classes| classes.include?(name) }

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
