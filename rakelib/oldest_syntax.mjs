// Parses the Ruby files that are named as arguments with Ruby 3.3.0, which refuses code that both 3.2 and 3.3.1 accept:
// an anonymous `&`, `*` or `**` that is passed on from inside a block.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const { DefaultRubyVM } = require("@ruby/wasm-wasi/dist/node");
const binary = new URL("../node_modules/@ruby/3.3-wasm-wasi/dist/ruby+stdlib.wasm", import.meta.url);
const { vm } = await DefaultRubyVM(await WebAssembly.compile(readFileSync(binary)));

const version = vm.eval("RUBY_VERSION").toString();
if (version !== "3.3.0") throw new Error(`This is Ruby ${version}. Pin @ruby/3.3-wasm-wasi to a release with 3.3.0.`);

const errorIn = vm.eval(`lambda do |path, hex|
  RubyVM::InstructionSequence.compile([hex].pack("H*").force_encoding("UTF-8"), path) && ""
rescue SyntaxError => error
  error.message
end`);
const string = (text) => vm.eval(JSON.stringify(text));
for (const path of process.argv.slice(2)) {
  const error = errorIn.call("call", string(path), string(readFileSync(path, "hex"))).toString();
  if (error) {
    console.error(error);
    process.exitCode = 1;
  }
}
