# frozen_string_literal: true

module ScopedCss
  VERSION = "0.4.1"
end
