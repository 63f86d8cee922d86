# frozen_string_literal: true

module ScopedCss
  module Generators
    # Finds the files of an app's layouts for web pages.
    class WebLayouts
      FOLDER = "app/views/layouts"
      HTML = /\A[^.]+(?:\.[a-z]{2}(?:-[A-Z]{2})?)?(?:\.html)?(?:\+[^.]+)?\.(?:erb|haml|slim)\z/
      NOT_A_PAGE = %r{(?:\A|[/_])(?:e?mails?|mailers?|pdfs?|action_text|turbo_rails)[/_.]|\.js\.}

      def initialize(root)
        @root = root
      end

      # The layouts' paths, relative to the app's root.
      def paths
        names = Dir.glob("**/*.*", base: File.join(@root, FOLDER)).select { File.basename(_1).match?(HTML) }
        names.grep_v(NOT_A_PAGE).reject { for_mail.include?(_1[/\A[^.]+/]) }.sort.map { "#{FOLDER}/#{_1}" }
      end

      # Whether this layout's text renders a partial that has the tags.
      def tags_in_partial?(text)
        @with_tags ||= read("app/views/**/_*.{erb,haml,slim}").select { |_, it| it.include?("scoped_css_tags") }.keys
        text.scan(%r{\brender\b[ (]*(?:partial: *)?["']([\w/]+)["']}).flatten.any? do |name|
          @with_tags.any? { _1.include?("/#{name.sub(/(?=\w+\z)/, "_")}.") }
        end
      end

      private

      # The layouts that only mailers use. A layout that a controller uses too needs the tags, which print no link in a
      # mail.
      def for_mail = @for_mail ||= named_in("app/mailers") - named_in("app/controllers") - ["application"]

      def named_in(folder)
        read("#{folder}/**/*.rb").values.flat_map { _1.scan(%r{\blayout[:( ]+["'](?:layouts/)?([\w/]+)["']}) }.flatten
      end

      def read(pattern) = Dir.glob(pattern, base: @root).to_h { [_1, File.binread(File.join(@root, _1))] }
    end
  end
end
