# frozen_string_literal: true

module ScopedCss
  module Compile
    # `styles` in a template is ours, unless the app uses that name itself.
    module StylesName
      # A component may have a `method` of its own.
      METHOD = Kernel.instance_method(:method)

      # Whether the view has a method that a bare `styles` could call, which `styles(kind)` is not.
      def self.taken_in?(view)
        view.respond_to?(:styles, true) && METHOD.bind_call(view, :styles).arity.between?(-1, 0)
      end
    end
  end
end
