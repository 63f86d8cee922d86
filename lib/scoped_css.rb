# frozen_string_literal: true

# The original gem loads these two, and programs written against it rely on that.
require "digest"
require "erb"

require "json"
require "set"

require_relative "scoped_css/version"
require_relative "scoped_css/errors"
require_relative "scoped_css/native/library"
require_relative "scoped_css/rooms"
require_relative "scoped_css/configuration"
require_relative "scoped_css/assembly"
require_relative "scoped_css/delivery"
require_relative "scoped_css/delivery/storage"
require_relative "scoped_css/sheet"
require_relative "scoped_css/helper"
require_relative "scoped_css/component"

# Makes CSS apply to one template or component, and gets it to the browser.
module ScopedCss
  private_constant :Native, :Assembly, :Delivery, :Storage

  class << self
    # Scopes bare CSS, or HTML with `<style>` elements. There is no view and no cache.
    #
    #   ScopedCss.compile(".card { color: red }").styles # => { card: "a9baf0b9-card" }
    def compile(source, keyframes: nil)
      text = source.nil? ? "" : String.try_convert(source)
      raise Error, "ScopedCss.compile takes a String of CSS, not #{source.class}. Read or convert it first." unless text

      Sheet.__send__(:new, text, keyframes: keyframes.nil? ? CONFIGURATION.keyframes : keyframes)
    end

    # What `splat_attributes` would print, as a Hash for Rails' tag helpers.
    #
    #   ScopedCss.merge_attributes({ id: "x", class: "b" }, "a") # => { id: "x", class: "a b" }
    def merge_attributes(*arguments) = Native.merge_attributes(arguments)

    # Under Rails this is the same object as `config.scoped_css`.
    #
    #   ScopedCss.configure { |config| config.missing_class = :raise }
    def configure
      yield CONFIGURATION
      nil
    end
  end

  Hosts::Hooks.install if defined?(::ActiveSupport.on_load)
  require_relative "scoped_css/hosts/railtie" if defined?(::Rails::Railtie)
end
