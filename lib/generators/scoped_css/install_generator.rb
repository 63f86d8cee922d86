# frozen_string_literal: true

require "rails/generators"
require_relative "layout"

module ScopedCss
  # Rails finds a generator by this module's name.
  module Generators
    # `bin/rails generate scoped_css:install`
    class InstallGenerator < ::Rails::Generators::Base
      desc "Turns on attribute scoping and the stylesheet, and puts scoped_css_tags into the layout."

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

      # One that is there may have been edited.
      def create_initializer
        create_file INITIALIZER, SETTINGS, skip: !options[:force]
      end

      def add_tags_to_layout
        layouts = Dir.glob("app/views/layouts/application{,.html,.html+*}.{erb,haml,slim}", base: destination_root)
        ask_for_tags("app/views/layouts/application.html.erb is not there") if layouts.empty? && behavior == :invoke
        layouts.each do |path|
          edit(path, Layout.new(File.binread(File.join(destination_root, path)), File.extname(path)))
        end
      end

      private

      def edit(path, layout)
        edited = behavior == :invoke ? layout.with_tags : layout.without_tags
        return ask_for_tags("#{path} has no <head>") unless edited
        return say_status(:identical, path, :blue) if edited == layout.text

        File.binwrite(File.join(destination_root, path), edited) unless options[:pretend]
        say_status(behavior == :invoke ? :insert : :subtract, path)
      end

      def ask_for_tags(reason)
        say_status :todo, "#{reason}. Put <%= scoped_css_tags %> in your layout's <head>, after its stylesheets.",
                   :yellow
      end
    end
  end
  private_constant :Generators
end
