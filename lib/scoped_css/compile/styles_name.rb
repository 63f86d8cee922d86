# frozen_string_literal: true

module ScopedCss
  module Compile
    # `styles` in a template is ours, unless the app uses that name itself.
    module StylesName
      # A component may have a `method` of its own.
      METHOD = Kernel.instance_method(:method)

      class << self
        # Whether the view has a method that a bare `styles` could call, which `styles(kind)` is not.
        def taken_in?(view) = view.respond_to?(:styles, true) && METHOD.bind_call(view, :styles).arity.between?(-1, 0)

        # Whether a compiled template has a bare `styles`, and not just the word or a call with arguments.
        def read_by?(ruby)
          require "ripper"
          is_read = false
          parser = Ripper.new("def template\n#{ruby}\nend")
          parser.define_singleton_method(:on_vcall) { |name| is_read |= name == "styles" }
          parser.define_singleton_method(:on_assoc_new) { |key, value| is_read |= key == "styles:" && value.nil? }
          parser.parse
          # Ripper may not know a syntax that this Ruby does.
          is_read || parser.error?
        end
      end
    end
  end
end
