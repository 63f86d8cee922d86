# frozen_string_literal: true

module ScopedCss
  module Compile
    # Finds an image or a font by its place relative to the CSS.
    module BesideCss
      # What is found gets published, so it must never be a template or Ruby.
      EXTENSIONS = %w[.apng .avif .bmp .cur .eot .gif .ico .jpeg .jpg .jxl .otf .png .svg .svgz .ttc .ttf .webp .woff
                      .woff2].freeze

      class << self
        def find(path, css_file, asset_folders, paths)
          return unless File.absolute_path?(css_file)

          file = File.absolute_path(path, File.dirname(css_file))
          return unless File.file?(file) && allowed?(File.realpath(file), css_file, asset_folders)

          # Two components may each have an icon.svg.
          folder = Digest::SHA256.hexdigest(paths.path(file))[0, 8]
          name = "#{File.basename(file, ".*")}#{File.extname(File.realpath(file))}"
          Asset.new("#{Asset::NAMESPACE}/#{folder}/#{name}", File.binread(file))
        end

        private

        # `real` is the file's real path, since a symbolic link could lead anywhere.
        def allowed?(real, css_file, asset_folders)
          return false unless EXTENSIONS.include?(File.extname(real).downcase)

          folders = [File.dirname(css_file), *asset_folders]
          inside?(real, folders) || inside?(real, Roots.all)
        end

        def inside?(real, folders) = folders.any? { File.directory?(_1) && real.start_with?("#{File.realpath(_1)}/") }
      end
    end
  end
end
