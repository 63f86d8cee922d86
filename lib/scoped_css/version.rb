# frozen_string_literal: true

module ScopedCss
  VERSION = "0.2.0"
end
