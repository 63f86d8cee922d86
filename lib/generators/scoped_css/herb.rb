# frozen_string_literal: true

module ScopedCss
  module Generators
    # The rules of Herb's linter that reject what this gem's users write.
    module Herb
      CONFIG = ".herb.yml"
      RULES = {
        "herb-scoped-style-no-unused-selector" => "It cannot see passed classes or ancestors. scoped_css:check can.",
        "html-no-style-elements" => "It would reject each <style scoped>.",
        "erb-no-output-in-attribute-position" => "It would reject splat_attributes."
      }.freeze

      # Returns nil if the app has no .herb.yml, or if that file already has a setting for each rule.
      def self.advice(root)
        file = File.join(root, CONFIG)
        return unless File.file?(file)

        settings = File.binread(file)
        rules = RULES.reject { |name, _| settings.match?(/^\s*["']?#{name}["']?:/) }
        lines = rules.map { |name, reason| "    # #{reason}\n    #{name}:\n      enabled: false\n" }
        "Turn these rules of Herb's linter off in #{CONFIG}:\n\nlinter:\n  rules:\n#{lines.join}" if lines.any?
      end
    end
  end
end
