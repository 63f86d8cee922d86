import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target/", "vendor/", "tmp/"] },
  js.configs.recommended,
  { files: ["{lib,example,rakelib}/**/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  { files: ["rakelib/*.mjs"], languageOptions: { globals: globals.node } },
];
