# frozen_string_literal: true

module ScopedCss
  module Compile
    # Tells whether a template writes markup that can have scoped CSS.
    module Format
      # A template with no format in its name counts as HTML only in these languages. "rb" is an inline template.
      HTML_LANGUAGES = %w[erb herb haml slim html arb liquid md markdown rb].freeze
      # Rails takes any two letters for a locale. These four are far more often a kind of file.
      LOCALE = /\A(?!(?:md|rb|sh|ts)\z)[a-z]{2}(?:[-_][A-Z]{2})?\z/

      class << self
        # `:html`, `:svg`, or nil for a template that is left alone. The file's name counts as well as
        # `format`, since Rails gives none to show.api.rsb. A template for a PDF that has a `<style scoped>`
        # is HTML on its way to a converter.
        def of(path, format = nil, has_style: false)
          details = details_of(path.to_s, format || has_style)
          language = details.pop
          formats = [format, named_format(details)].compact
          formats.map! { _1 == :pdf ? :html : _1 } if has_style
          return :svg if formats.include?(:svg)
          return (:html if language.nil? || HTML_LANGUAGES.include?(language)) if formats.empty?

          :html if formats.all? { Support::Html.format?(_1) }
        end

        private

        # The parts of the file's name after the first dot. A template from a database can have any identifier, such as
        # "Banner of example.org". So if `tells` says that the format is known, only an ending such as ".json.erb"
        # counts.
        def details_of(path, tells)
          details = File.basename(path).scrub.split(".").drop(1)
          tells && !known_ending?(details) && !File.file?(path) ? [] : details
        end

        def known_ending?(details)
          named = named_format(details[...-1]) if HTML_LANGUAGES.include?(details.last)
          named && (%i[md markdown txt].include?(named) || (defined?(::Mime::Type) && ::Mime[named]))
        end

        # `details` is ["de", "html+phone"] for show.de.html+phone.erb. A component's variant may have dots.
        def named_format(details)
          details.join(".").sub(/\+.*/m, "").split(".").reject { locale?(_1) }.last&.downcase&.to_sym
        end

        def locale?(word)
          return false if word == "html" || (defined?(::Mime::Type) && ::Mime[word])

          word.match?(LOCALE) || (defined?(::I18n) && ::I18n.locale_available?(word))
        end
      end
    end
  end
end
