# frozen_string_literal: true

module ScopedCss
  module Sources
    # Which of the app's Ruby files inherits from which. An app has thousands and few of them matter
    # here, so they are only searched for `class A < B`, and are neither parsed nor loaded.
    class Ancestry
      SUPERCLASS = /^[ \t]*class[ \t]+[\w:]+[ \t]*<[ \t]*([\w:]+)/n

      # `roots` has the autoloaded folder of each Ruby file. Files that `earlier` has read are not read again.
      def initialize(roots, earlier = nil)
        @names = roots.to_h { |file, root| [file, file.delete_prefix("#{root}/").delete_suffix(".rb")] }
        @stamps = roots.to_h { |file, _| [file, Source.stamp(file)] }.compact
        @superclasses = @stamps.to_h do |file, stamp|
          [file, earlier && earlier.stamps[file] == stamp ? earlier.superclasses[file] : superclasses_in(file)]
        end
        @files = @stamps.keys.group_by { File.basename(_1, ".rb") }
        @parents = {}
      end

      def ==(other) = other.is_a?(Ancestry) && superclasses == other.superclasses

      # The superclasses that the file's classes end in and the app does not define, such as "ViewComponent::Base".
      def bases(file) = lineage(file).flat_map { parents(_1).select { |_, files| files.empty? }.keys }

      # For each controller's folder of views, the folders where it looks for a partial. "admin/posts" may
      # have `["admin/posts", "admin/base", "application"]`.
      def view_folders
        folders = @names.select { |_, name| name.end_with?("_controller") }
                        .transform_values { _1.delete_suffix("_controller") }
        folders.to_h { |file, folder| [folder, folders.values_at(*lineage(file)).compact] }
      end

      protected

      attr_reader :stamps, :superclasses

      private

      def superclasses_in(file)
        File.binread(file).scan(SUPERCLASS).flatten.map { _1.force_encoding(Encoding::UTF_8) }
      rescue SystemCallError
        []
      end

      def lineage(file)
        found = [file]
        found.each { |known| found.concat(parents(known).values.flatten.uniq - found) }
      end

      def parents(file) = @parents[file] ||= superclasses.fetch(file, []).to_h { [_1, defining(_1, file)] }

      # Ruby looks for a constant in the namespaces around it, from the innermost. A folder may be
      # autoloaded into a namespace, as Phlex's are, and then only a file's whole path has that.
      def defining(constant, user)
        name = constant.delete_prefix("::").underscore
        named = @files.fetch(File.basename(name), []) - [user]
        namespaces = constant.start_with?("::") ? [] : @names[user].split("/")[...-1]
        namespaces.size.downto(0) do |depth|
          found = named.select { @names[_1] == [*namespaces.first(depth), name].join("/") }
          return found if found.any?
        end
        name.include?("/") ? named.select { _1.end_with?("/#{name}.rb") } : []
      end
    end
  end
end
