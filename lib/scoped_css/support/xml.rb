# frozen_string_literal: true

module ScopedCss
  module Support
    # What the gem adds is written as HTML, and needs two changes to be well-formed XML.
    module Xml
      MEDIA_TYPE = /\bxml\z/
      STYLE = %r{<style[^<>]*+>((?>[^<]++|<(?!/?style))*+)</style>}n
      NEEDS_CDATA = %r{\A(<style[^>]*>)(?!/\*<!\[CDATA)(?=[^<&]*(?:&|<(?!/style>)))(.*)(</style>)\z}m

      class << self
        def format?(format) = format == :xhtml || (defined?(::Mime::Type) ? type?(format && ::Mime[format]) : false)

        def type?(media_type) = media_type.to_s.match?(MEDIA_TYPE)

        # `style` is one `<style>` element.
        def escape_style(style) = style.sub(NEEDS_CDATA, '\1/*<![CDATA[*/\2/*]]>*/\3')

        # `output` with a value for each mark, and with the CSS of the registry's sheets escaped.
        def well_formed(output, registry)
          Html.changed(Html.changed(output) { with_escaped_styles(_1, registry) }) { Native.with_values(_1) }
        end

        private

        def with_escaped_styles(xml, registry)
          changed = xml.b.gsub!(STYLE) { registry.with_style_text(Regexp.last_match(1)) ? escape_style(_1) : _1 }
          changed&.force_encoding(xml.encoding)
        end
      end
    end
  end
end
