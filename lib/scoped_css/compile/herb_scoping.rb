# frozen_string_literal: true

module ScopedCss
  module Compile
    # Herb has a `<style scoped>` of its own, which an app may use in place of ours.
    module HerbScoping
      class << self
        # The class of Herb's scoping visitor, if the app has loaded it. An autoload that nothing has used does not
        # count.
        def scoping_visitor
          %i[Herb Engine ScopedStyle Visitor].reduce(Object) do |outer, name|
            return nil if outer.autoload?(name) || !outer.const_defined?(name, false)

            outer.const_get(name)
          end
        end

        # Whether ReActionView compiles this template, and so leaves its `<style scoped>` to that visitor.
        def scopes?(language, file)
          return false unless defined?(::ReActionView) && scoping_visitor

          language == "herb" || (::ReActionView.config.intercept_erb && File.basename(file).match?(/\.html[.+]/))
        end
      end
    end
  end
end
