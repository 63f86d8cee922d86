# frozen_string_literal: true

require "json"
require "open3"

module Bench
  # Vue's compiler of scoped styles.
  module Vue
    PACKAGE = ENV.fetch("VUE_COMPILER", nil)
    SCRIPT = <<~JS
      const { compileStyle } = require(process.argv[1]);
      const sources = Object.entries(JSON.parse(require("fs").readFileSync(0)));
      console.log(JSON.stringify(sources.map(([id, source]) => {
        const { code, errors } = compileStyle({ id, source, filename: "a.css", scoped: true });
        if (errors.length) throw errors[0];
        return code;
      })));
    JS

    def self.attribute(path) = "data-v-#{Digest::SHA256.hexdigest(path)[0, 8]}"

    # Takes the CSS by its path, and gives a list.
    def self.scope(sources)
      input = JSON.generate(sources.transform_keys { attribute(_1) })
      output, status = Open3.capture2("node", "-e", SCRIPT, PACKAGE, stdin_data: input, binmode: true)
      status.success? ? JSON.parse(output.force_encoding(Encoding::UTF_8)) : raise("Vue's compiler failed")
    end
  end
end
