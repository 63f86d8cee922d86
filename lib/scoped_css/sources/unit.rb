# frozen_string_literal: true

module ScopedCss
  module Sources
    # The files that belong together: a view and its CSS file, or all of a component.
    class Unit
      def self.all_in(files)
        rubies = files.select(&:ruby?).to_h { [_1.stem, _1] }
        groups = files.group_by { rubies[_1.stem] || rubies[File.dirname(_1.file)] || _1.stem }
        groups.map { |key, group| key.is_a?(Source) ? new(key.name, group, key) : new(group[0].name, group, nil) }
      end

      attr_reader :name, :files, :ruby

      # `ruby` is the `Source` of the component's or the helper's Ruby file, or nil.
      def initialize(name, files, ruby)
        @name = name
        @files = files
        @ruby = ruby
      end

      # Its files and inline templates. CSS files come last, as their CSS does on a page.
      def sources = @sources ||= (files + inline_templates).partition { !_1.css? }.flatten

      def components = ruby ? ComponentClasses.defined_in(ruby) : []

      # The constants that its classes inherit from, as they are written.
      def superclasses = ruby ? ruby.usage.superclasses : []

      # The paths of the CSS files that it shares. Its class is loaded only if an inline template may name one.
      def shared = @shared ||= (ruby&.may_share? ? sources : files).flat_map(&:shared).uniq

      # The `Usage` of each source. It names the `partials` and `components` rendered, and says if a name is `computed`.
      def renders = sources.filter_map(&:usage)

      # Names such as "card slotted" and "card child", if the unit's CSS may use `:slotted()` or `:child()`. They go
      # into cache keys, since HTML that was cached earlier lacks those marks.
      def guest_kinds
        texts = files.map(&:bytes) + shared.map { File.binread(_1) }
        %w[slotted child].select { |kind| texts.any?(/:#{kind}\(/in) }.map { "#{name} #{_1}" }
      rescue SystemCallError
        []
      end

      private

      # A class that does not load raises where it is used, and the check reports it.
      def inline_templates
        return [] unless ruby&.usage&.calls&.any?(/\A[a-z]+_template\z/)

        templates = components.filter_map { Compile::ComponentFiles.inline_template(_1) }
        templates.map { |template| InlineTemplate.new(ruby, template) }
      rescue StandardError, ScriptError
        []
      end
    end
  end
end
