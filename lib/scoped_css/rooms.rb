# frozen_string_literal: true

module ScopedCss
  # Each module here is a "room": a folder with one job. docs/architecture.md says which rooms each may use, and
  # spec/rooms_spec.rb enforces that.

  # What any room may need of Ruby and Rails.
  module Support; end

  # Turns a template or a CSS file into a sheet.
  module Compile; end

  # Says which template owns an element, and records the sheets that a page uses. Start at `Render`.
  module Rendering; end

  # Reads the app's templates, CSS files and components without rendering them.
  module Sources; end

  # Builds, links and serves the one CSS file.
  module Stylesheet; end

  # Runs scoped CSS through Tailwind or another tool. Only an app with the `transform` setting loads it.
  module Transform; end

  # Puts CSS that is not in the stylesheet into the HTML.
  module Inline; end

  # Finds the nonces that a Content Security Policy asks for.
  module Csp; end

  # The `scoped_css` helper, and scoping by renaming classes.
  module Prefixing; end

  # Makes scoped CSS fit for a mail.
  module Mail; end

  # Finds mistakes in scoped CSS.
  module Check; end

  # Has the browser say why a rule styles nothing, and shows edits at once. Only development loads it.
  module Console; end

  # The changes to other libraries. Each library has a folder, with a list of its hooks.
  module Hosts; end

  # Each file loads when its constant is first used, so an app loads only what its set-up needs.
  { Support => "support", Compile => "compile", Rendering => "rendering", Sources => "sources",
    Stylesheet => "delivery/stylesheet", Transform => "delivery/transform", Inline => "delivery/inline",
    Csp => "delivery/csp", Mail => "delivery/mail", Prefixing => "prefixing", Check => "development/check",
    Console => "development/console", Hosts => "hosts" }.each do |room, folder|
    private_constant room.name.delete_prefix("ScopedCss::")
    Dir.glob("**/*.rb", base: File.join(__dir__, folder)).each do |file|
      room.autoload(File.basename(file, ".rb").split("_").map(&:capitalize).join, File.join(__dir__, folder, file))
    end
  end
end
