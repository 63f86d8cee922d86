# frozen_string_literal: true

module ScopedCss
  module Sources
    # The partials that Rails may render in place of the one that a name seems to mean: a theme's copy
    # of it, or the one in the folder of the controller that is rendering.
    class Overrides
      # A name that more folders have than this, such as _form, is taken to be each folder's own.
      MAX_NAMESAKES = 8

      # `view_folders` has, for each controller's folder, those that it inherits.
      def initialize(units, view_folders)
        partials = units.select { File.basename(_1.name).start_with?("_") }
        @view_folders = view_folders
        @heirs = grouped(view_folders.flat_map { |heir, folders| folders.product([heir]) })
        @namesakes = partials.group_by { File.basename(_1.name) }
        @copies = grouped(partials.flat_map { |unit| names_of(unit).product([unit]) })
      end

      # `name` is as a `render` call has it. The block gives the folders of the templates that lead to the call.
      def of(name)
        folder, last = File.split(name.delete("\0").delete_prefix("/"))
        return @copies.fetch("#{folder}/_#{last}", []) if name.include?("/")

        namesakes = @namesakes.fetch("_#{last}", [])
        return namesakes if namesakes.size < 2

        folders = yield.flat_map { @heirs.fetch(_1, _1) }.uniq
        folders.flat_map { @copies.fetch("#{_1}/_#{last}", []) } | in_custom_folders(namesakes)
      end

      private

      def grouped(pairs) = pairs.group_by(&:first).transform_values { _1.map(&:last) }

      def controllers?(unit) = @view_folders.key?(File.dirname(unit.name))

      # A theme's folder becomes a view path only during a request. So themes/dark/posts/_row may be posts/_row.
      def names_of(unit)
        return [unit.name] if controllers?(unit)

        parts = unit.name.split("/")
        (0..parts.size - 2).map { parts.drop(_1).join("/") }
      end

      # A controller can add any folder to those where it looks, by `local_prefixes`.
      def in_custom_folders(namesakes) = namesakes.size > MAX_NAMESAKES ? [] : namesakes.reject { controllers?(_1) }
    end
  end
end
