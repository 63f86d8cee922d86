# frozen_string_literal: true

require "rails/generators"
require_relative "dockerfile"
require_relative "herb"
require_relative "layout"
require_relative "tailwind"
require_relative "web_layouts"

module ScopedCss
  # Rails finds a generator by this module's name.
  module Generators
    # `bin/rails generate scoped_css:install`
    class InstallGenerator < ::Rails::Generators::Base
      desc "Turns on attribute scoping and the stylesheet, and puts scoped_css_tags into the layouts."

      INITIALIZER = "config/initializers/scoped_css.rb"
      SETTINGS = <<~RUBY
        # To find rules that style nothing, also in CI: STRICT=1 bin/rails scoped_css:check
        Rails.application.configure do
          # Class names stay as you write them, and CSS styles only its template's own elements.
          config.scoped_css.scoping = :attribute

          # All of that CSS goes into one cached file, which scoped_css_tags links to.
          config.scoped_css.stylesheet = true
        end
      RUBY
      LAYER = 'config.scoped_css.layer = "components"'
      TRANSFORM = "config.scoped_css.transform = :tailwind"
      ACTION_TEXT = "app/assets/stylesheets/actiontext.css"
      FOR_TAILWIND = <<~RUBY.freeze
        # Tailwind's utilities beat scoped CSS. So does any CSS that is in no layer.
        #{LAYER}

        # Scoped CSS can use @apply and the rest of Tailwind's syntax.
        #{TRANSFORM}
      RUBY

      # An existing initializer may have been edited, so it is replaced only with `--force`.
      def create_initializer
        needs_layer = behavior == :invoke && Tailwind.new(destination_root).layered?
        settings = needs_layer ? SETTINGS.sub(/^end/, "\n#{FOR_TAILWIND.gsub(/^(?=.)/, "  ")}end") : SETTINGS
        create_file INITIALIZER, settings, skip: !options[:force]
        advise_on_tailwind if needs_layer
      end

      def add_tags_to_layouts
        layouts = WebLayouts.new(destination_root)
        edits = layouts.paths.filter_map do |path|
          layout = Layout.new(File.binread(File.join(destination_root, path)), File.extname(path))
          edited(layout, layouts)&.then { [path, layout, _1] }
        end
        ask_for_tags if edits.empty? && behavior == :invoke
        edits.each { save(*_1) }
      end

      def explain_herb
        Herb.advice(destination_root)&.then { say "\n#{_1}" } if behavior == :invoke
      end

      def explain_deploying
        say "\n#{Dockerfile::ADVICE}" if behavior == :invoke && File.file?(File.join(destination_root, "Dockerfile"))
      end

      private

      def advise_on_tailwind
        todo "To let Tailwind's utilities beat scoped CSS, add #{LAYER} to #{INITIALIZER}." if lacks?(:layer)
        todo "To use @apply in scoped CSS, add #{TRANSFORM} to #{INITIALIZER}." if lacks?(:transform)
        return unless read(ACTION_TEXT)&.then { !_1.include?("@layer") }

        todo "#{ACTION_TEXT} is in no cascade layer, so it beats every scoped rule. Put its rules in @layer base { }."
      end

      def lacks?(setting)
        CONFIGURATION.public_send(setting).nil? && read(INITIALIZER)&.then { !_1.match?(/\.#{setting}\b/) }
      end

      def read(path) = File.join(destination_root, path).then { File.binread(_1) if File.file?(_1) }

      def todo(text) = say_status(:todo, text, :yellow)

      # The layout's new text. Nil for a layout with no `<head>`, which is rendered inside another layout.
      def edited(layout, layouts)
        return layout.without_tags unless behavior == :invoke

        layouts.tags_in_partial?(layout.text) ? layout.text : layout.with_tags
      end

      def save(path, layout, edited)
        return say_status(:identical, path, :blue) if edited == layout.text

        File.binwrite(File.join(destination_root, path), edited) unless options[:pretend]
        say_status(behavior == :invoke ? :insert : :subtract, path)
      end

      def ask_for_tags
        say_status :todo, "No layout in #{WebLayouts::FOLDER} has a <head>. Put <%= scoped_css_tags %> in your " \
                          "layout's <head>, after its stylesheets.", :yellow
      end
    end
  end
  private_constant :Generators
end
