import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target", "dist", "pkg", "test-results"] },
  js.configs.recommended,
  { files: ["www/**"], languageOptions: { globals: globals.browser } },
  // Tests run in Node, and hand functions to the page.
  { files: ["e2e/**", "*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
