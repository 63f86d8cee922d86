# frozen_string_literal: true

# Runs a check whose program a machine may lack. It is then skipped, unless REQUIRE_PROGRAMS is set.
module OptionalProgram
  TO_INSTALL = { "node" => "Node.js", "npx" => "Node.js with npm", "shellcheck" => "ShellCheck" }.freeze

  def self.run(program, *arguments)
    is_there = ENV.fetch("PATH").split(":").any? { File.executable?(File.join(_1, program)) }
    return Rake.sh(program, *arguments, verbose: false) if is_there || ENV.key?("REQUIRE_PROGRAMS")

    warn "Skipped #{[program, *arguments.first(2)].join(" ")}: install #{TO_INSTALL.fetch(program)}, then run bin/setup"
  end
end
