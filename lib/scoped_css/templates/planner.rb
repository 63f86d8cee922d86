# frozen_string_literal: true

require_relative "../marking/plan"
require_relative "css_files"

module ScopedCss
  module Templates
    # Keeps the plan of one of Rails' templates, from the moment that it is compiled.
    class Planner
      def initialize(template)
        @template = template
        @may_change = Support::Environment.reloading?
        @renamer = nil
        @plan = make
      end

      def plan = @may_change ? make : @plan

      # For its `<style scoped>`.
      def renamer=(renamer)
        @renamer = renamer
        @plan = make
      end

      private

      def make
        Marking::Plan.new(role, [@template.identifier], css_files: CssFiles.of_template(@template), style: @renamer)
      end

      def role
        case Format.of(@template.identifier, @template.format)
        when :svg then :image
        when :html then File.basename(@template.identifier).start_with?("_") ? :partial : :page
        end
      end
    end
  end
end
