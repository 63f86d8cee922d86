# frozen_string_literal: true

module ScopedCss
  VERSION = "0.3.0"
end
