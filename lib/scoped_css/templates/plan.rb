# frozen_string_literal: true

require "set"
require_relative "css_files"

module ScopedCss
  module Templates
    # What rendering one of Rails' templates needs of the gem, settled when the template is compiled.
    class Plan
      MAY_HAVE_STYLE = /scoped(?!_css)/i

      @plain_paths = Set.new

      class << self
        attr_reader :plain_paths
      end

      # `role` is that of a `Render`.
      attr_reader :path, :role
      # That of its `<style scoped>`, or nil.
      attr_reader :renamer
      # That one's sheet, which cannot change if the template is plain.
      attr_reader :sheet
      # Whether it has no marks of its own. It then needs no `Render` unless its caller has a claim.
      attr_reader :is_plain

      def initialize(template)
        @template = template
        @path = template.identifier
        @role = role_of(template.format)
        @may_have_file = Support::Environment.reloading? || CssFiles.of_template(template)
        @may_have_style = template.source.b.match?(MAY_HAVE_STYLE)
        @renamer = @sheet = nil
        settle(!@may_have_style)
      end

      def renamer=(renamer)
        @renamer = renamer
        @sheet = renamer.css.sheet
        settle(@role == :partial && !renamer.mark && renamer.css.options[:confine] == :part)
      end

      def files = (CssFiles.of_template(@template) if @may_have_file)

      def css? = @may_have_style || !files.nil?

      private

      def settle(may_be_plain)
        @is_plain = may_be_plain && %i[page partial].include?(@role) && !@may_have_file
        Plan.plain_paths << @path if @is_plain
      end

      def role_of(format)
        return unless Support::Html.format?(format)
        return :image if format == :svg

        File.basename(@path).start_with?("_") ? :partial : :page
      end
    end
  end
end
