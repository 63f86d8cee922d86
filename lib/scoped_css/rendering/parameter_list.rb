# frozen_string_literal: true

module ScopedCss
  module Rendering
    # Ruby source for a method that takes what another method takes, and passes it on.
    class ParameterList
      DECLARATIONS = { req: "NAME", opt: "NAME = DEFAULT", rest: "*NAME", keyreq: "NAME:", key: "NAME: DEFAULT",
                       keyrest: "**NAME", nokey: "**nil", block: "&NAME" }.freeze
      ARGUMENTS = { req: "NAME", opt: "NAME", rest: "*NAME" }.freeze
      KEYWORDS = { keyreq: "NAME:", key: "NAME:", keyrest: "**NAME" }.freeze

      # `parameters` are as `Method#parameters` gives them. `default` is the source of each optional one's default.
      def initialize(parameters, default)
        @default = default
        # Any method may yield, so the list always ends with a block.
        parameters += [[:block]] unless parameters.assoc(:block)
        @parameters = parameters.each_with_index.map do |(kind, name), index|
          # A parameter that is not a keyword may have no name, share the name `_`, or be named `*`, so it gets a new
          # one.
          [kind, kind == :key || kind == :keyreq || name&.match?(/\A[a-z]/) ? name : "_scoped_css_#{index}"]
        end
      end

      def optional? = @parameters.any? { |kind, _name| %i[opt key].include?(kind) }

      def declaration = source(DECLARATIONS)

      def arguments = source(ARGUMENTS)

      def keywords = source(KEYWORDS)

      def block = source({ block: "NAME" })

      private

      def source(forms)
        @parameters.filter_map { |kind, name| forms[kind]&.gsub(/NAME|DEFAULT/, "NAME" => name, "DEFAULT" => @default) }
                   .join(", ")
      end
    end
  end
end
