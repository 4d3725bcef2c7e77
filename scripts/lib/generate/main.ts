import { writeFileSync } from "node:fs";
import { generatedFiles } from "./files.ts";
import { unicodeTable } from "./unicode.ts";

for (const [path, text] of await generatedFiles()) writeFileSync(path, text);
// The tests do not compare this file with a fresh one, since it varies with the version of Node.js.
writeFileSync("core/language/unicode_table.inc", unicodeTable());
