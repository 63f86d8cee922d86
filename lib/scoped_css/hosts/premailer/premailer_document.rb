# frozen_string_literal: true

module ScopedCss
  module Hosts
    # For `Premailer`. A path or an address in place of the HTML has no styles, and so passes through.
    module PremailerDocument
      def initialize(html, ...)
        @scoped_css_stand_ins = Mail::StandIns.new(html, Assembly.current.registry)
        super(@scoped_css_stand_ins.readable, ...)
        extend(PremailerOutput) if @scoped_css_stand_ins.any?
      end
    end
  end
end
