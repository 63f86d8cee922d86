# frozen_string_literal: true

module ScopedCss
  module Rails
    # Premailer and Roadie cannot read the `:where()` that scoping adds. They get a form that they
    # can read, and what they leave as CSS gets the real one back. Mail that neither takes is untouched.
    module Inliners
      # Called for each mail, since an app may load either at any time.
      def self.hook
        ::Premailer.prepend(Premailer) if defined?(::Premailer::Adapter) && !(::Premailer < Premailer)
        ::Roadie::Document.prepend(Roadie) if defined?(::Roadie::Document) && !(::Roadie::Document < Roadie)
      end

      # Both ends of the exchange, for one document.
      module StandIns
        private

        def scoped_css_readable(html)
          readable = Native.before_inlining(html) if html.is_a?(String)
          @scoped_css_original = readable && html
          readable || html
        end

        def scoped_css_restored(html) = @scoped_css_original ? Native.after_inlining(html, @scoped_css_original) : html
      end

      # A path or an address in place of the HTML has no styles, and so passes through.
      module Premailer
        include StandIns

        # Premailer extends each instance with the adapter that has these.
        module Output
          def to_inline_css(...) = scoped_css_restored(super)
          def to_s = scoped_css_restored(super)
        end

        def initialize(html, ...)
          super(scoped_css_readable(html), ...)
          extend(Output) if @scoped_css_original
        end
      end

      # For `Roadie::Document`.
      module Roadie
        include StandIns

        def initialize(html, ...) = super(scoped_css_readable(html), ...)
        def transform(...) = scoped_css_restored(super)
        def transform_partial(...) = scoped_css_restored(super)
      end
    end
  end
end
