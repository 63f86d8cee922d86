# frozen_string_literal: true

require "open3"

# Tailwind's own compiler, from npm.
module Tailwind
  PROGRAM = <<~JS
    const index = require("fs").readFileSync(require.resolve("tailwindcss/index.css"), "utf8");
    require("tailwindcss")
      .compile('@import "tailwindcss";', { loadStylesheet: async () => ({ base: "", content: index }) })
      .then(({ build }) => process.stdout.write(build(process.argv.slice(1))));
  JS

  # All that an app gets which uses these classes.
  def self.css(*classes)
    css, status = Open3.capture2("node", "-e", PROGRAM, *classes, chdir: Pages::PROJECT)
    status.success? ? css : raise("Tailwind did not compile. Run bin/setup.")
  end
end
