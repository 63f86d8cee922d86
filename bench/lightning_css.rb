# frozen_string_literal: true

module Bench
  # Lightning CSS, timed inside Node so that starting it does not count.
  module LightningCss
    SCRIPT = <<~JS
      const { transform } = require(process.argv[1]);
      const code = require("fs").readFileSync(process.argv[2]);
      require("readline").createInterface({ input: process.stdin }).on("line", (runs) => {
        for (let run = 0; run < Number(runs); run++) transform({ filename: "a.css", code, cssModules: true });
        console.log("done");
      });
    JS

    def self.work(package, stylesheet)
      node = IO.popen(["node", "-e", SCRIPT, package, stylesheet], "r+")
      lambda do |runs|
        node.puts(runs)
        node.gets or raise "Lightning CSS failed"
      end
    end
  end
end
