import { readFileSync } from "node:fs";

export const cases = (name) => JSON.parse(readFileSync(new URL(`../../fixtures/${name}.json`, import.meta.url)));
