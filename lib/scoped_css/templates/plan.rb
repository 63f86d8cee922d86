# frozen_string_literal: true

require_relative "css_files"
require_relative "streamed_render"

module ScopedCss
  module Templates
    # What rendering one of Rails' templates needs of the gem, settled when the template is compiled.
    class Plan
      MAY_HAVE_STYLE = /scoped(?!_css)/i

      # Whether it has no marks of its own. It then needs no `Render` unless its caller has some.
      attr_reader :is_plain
      # That of its `<style scoped>`, or nil.
      attr_reader :sheet

      def initialize(template)
        @template = template
        @path = template.identifier
        @role = role_of(template.format)
        @may_change = Support::Environment.reloading?
        @may_have_style = template.source.b.match?(MAY_HAVE_STYLE)
        @renamer = nil
        settle(!@may_have_style)
      end

      # For its `<style scoped>`.
      def renamer=(renamer)
        @renamer = renamer
        settle(@role == :partial && !renamer.mark && renamer.css.options[:confine] == :part)
      end

      def render_for(view, buffer)
        read_css if @may_change
        if buffer.is_a?(::ActionView::StreamingBuffer)
          StreamedRender.new(view, @path, @files, @marks, @sheet, buffer, @may_have_style || !@files.nil?)
        else
          Render.new(view, @path, @role, @files, @marks, @sheet, buffer)
        end
      end

      private

      def settle(may_be_plain)
        read_css
        @is_plain = may_be_plain && %i[page partial].include?(@role) && !@may_change && !@files
        Writer::PLAIN_PATHS << @path if @is_plain
      end

      def read_css
        @files = CssFiles.of_template(@template)
        @sheet = @renamer&.css&.sheet
        @marks = [*@files&.marks, *@renamer&.mark].then { _1.freeze if _1.any? }
      end

      def role_of(format)
        return unless Support::Html.format?(format)
        return :image if format == :svg

        File.basename(@path).start_with?("_") ? :partial : :page
      end
    end
  end
end
