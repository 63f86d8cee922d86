# frozen_string_literal: true

module ScopedCss
  module Hosts
    # Premailer extends each instance with the adapter that has these methods.
    module PremailerOutput
      def to_inline_css(...) = @scoped_css_stand_ins.restore(super)

      def to_s = @scoped_css_stand_ins.restore(super)
    end
  end
end
