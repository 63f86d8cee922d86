# frozen_string_literal: true

require "json"
require "open3"

# The licences of the crates that are linked into the library.
module Notices
  HEADING = <<~TEXT
    The library in this gem includes Rust's standard library (MIT OR Apache-2.0) and the crates below.
    They are unmodified. The source of each, including those under MPL-2.0, is at the address given.
  TEXT

  # For crates that are published without their licence's text.
  PRISM = File.join(__dir__, "licences/prism.txt")
  SUPPLIED = { "ruby-prism" => PRISM, "ruby-prism-sys" => PRISM }.freeze

  class << self
    def text = [HEADING, *linked_crates.map { |crate| notice(crate) }].join("\n#{"=" * 80}\n")

    private

    def linked_crates
      tree = cargo(*%w[tree --package scoped_css --edges normal,no-proc-macro --prefix none])
      linked = tree.lines.map { |line| line.split.first(2) }
      packages = JSON.parse(cargo("metadata", "--format-version", "1")).fetch("packages")
      packages.select { |crate| crate["source"] && linked.include?([crate["name"], "v#{crate["version"]}"]) }
    end

    def notice(crate)
      folder = File.dirname(crate["manifest_path"])
      files = Dir.children(folder).grep(/\A(licen[cs]e|copying|notice)/i).sort.map { |name| File.join(folder, name) }
      files.push(*SUPPLIED[crate["name"]])
      texts = files.select { |file| File.file?(file) }.map { |file| File.read(file, encoding: "UTF-8") }
      ["#{crate["name"]} #{crate["version"]}, #{crate["license"]}", crate["repository"], *crate["authors"], "",
       *texts].join("\n")
    end

    def cargo(*arguments)
      output, status = Open3.capture2("cargo", *arguments, "--locked")
      status.success? ? output.force_encoding("UTF-8") : abort("cargo #{arguments.first} failed")
    end
  end
end
