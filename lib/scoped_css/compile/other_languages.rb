# frozen_string_literal: true

module ScopedCss
  module Compile
    # Refuses a `scoped` style in a template that the gem does not compile, where it would apply to the whole page.
    # Under prefix scoping such a style has always been left global.
    module OtherLanguages
      ONLY_IN_ERB = "a scoped style works only in ERB, and here it would apply to the whole page."
      IN_CELL = "a scoped style does not work in a Cell, and here it would apply to the whole page. Move its CSS to " \
                "%<file>s, beside the template that calls the Cell, or into the scoped_css helper"
      # Finding each error's line reads the source from its start, so the number of errors is limited.
      MAX_ERRORS = 100

      class << self
        # The block gives the source.
        def refuse_scoped_style(path, language = File.extname(path).delete_prefix("."))
          return unless CONFIGURATION.scoping == :attribute && ScopedStyles.reads?(language)

          errors_in(language, path, yield).first&.then { raise _1 }
        end

        # `language` is a file's extension, or "phlex".
        def errors_in(language, path, source)
          errors(ScopedStyles.offsets(language, source), path, source) { "#{ONLY_IN_ERB} #{fix(language, path)}" }
        end

        # The error for a `style(scoped: true)` that is found only while the Phlex component in `path` runs.
        def phlex_error(path) = TemplateError.new("#{path}: #{ONLY_IN_ERB} #{fix("phlex", path)}.")

        # A Cell's elements belong to the template that calls it. `calling` is that template's path, if it is known.
        def errors_in_cell(compiler, path, calling = nil)
          source = File.binread(path)
          language = File.extname(path).delete_prefix(".")
          offsets = language == "erb" ? in_erb(compiler, path, source) : ScopedStyles.offsets(language, source)
          errors(offsets, path, source) { format(IN_CELL, file: calling ? css_name(calling) : "a CSS file") }
        end

        # ViewComponent compiles Haml and Slim without our hooks, so its files are checked here, once for each class.
        def check_component(component)
          return if CONFIGURATION.scoping != :attribute || component.instance_variable_get(:@_scoped_css_checked)

          ComponentFiles.code(component).each { |path| refuse_scoped_style(path) { File.binread(path) } }
          component.instance_variable_set(:@_scoped_css_checked, true)
        end

        private

        # The block gives the reason.
        def errors(offsets, path, source)
          offsets.first(MAX_ERRORS).map { Native::Location.error(TemplateError, yield, source, _1, path) }
        end

        def fix(language, path)
          return "Give this template the ERB handler" unless File.file?(path) || language == "phlex"

          place = language == "phlex" ? "this file, and include ScopedCss::Component in the class" : "this template"
          setting = ", and set config.scoped_css.scoping = :attribute" unless CONFIGURATION.scoping == :attribute
          "Move its CSS to #{css_name(path)}, beside #{place}#{setting}"
        end

        def css_name(path) = File.basename(CssFiles.beside(path))

        # Only the rewriter can tell a style in the helper's block from one outside it.
        def in_erb(compiler, path, source)
          return [] unless Rewriter.worth_reading?(source)

          compiler.rewriter(Rewriter.text_of(source), path).css ? [ScopedStyles.in_html(source).first || 0] : []
        rescue Error
          ScopedStyles.in_html(source).first(1)
        end
      end
    end
  end
end
