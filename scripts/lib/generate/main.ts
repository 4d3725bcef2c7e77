import { writeFileSync } from "node:fs";
import { SCHEMA, schemaText } from "./files.ts";
import { unicodeTable } from "./unicode.ts";

writeFileSync(SCHEMA, schemaText());
// The tests do not compare this file with a fresh one, since it varies with the version of Node.js.
writeFileSync("core/language/unicode_table.inc", unicodeTable());
