import { readFileSync } from "node:fs";

/** The fenced blocks of one language in a page under docs/. */
export const snippets = (page, language) =>
  [...readFileSync(`docs/${page}.md`, "utf8").matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map((found) => found[1]);
