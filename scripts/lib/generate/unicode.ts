// Writes the table behind core/language/fold.cpp from the Unicode data that Node.js carries.

const BASE_LETTERS = new Intl.Collator("en", { sensitivity: "base" });
const ALPHABET = [..."abcdefghijklmnopqrstuvwxyz"];
const ASCII_SPELLINGS = [
  ...ALPHABET,
  ...ALPHABET.flatMap((one) => ALPHABET.map((two) => one + two)),
];

/** Where curricula need something other than Unicode's own answer. */
const TAILORED: Record<string, string> = {
  // The ordinal indicators end a number, as in "1º".
  ª: " ",
  º: " ",
  // Russian й is a letter of its own, and и is the word "and".
  й: "й",
  Й: "й",
  // Arabic and Persian keyboards have different characters for yeh and kaf.
  ی: "ي",
  ى: "ي",
  ک: "ك",
  // The tatweel only stretches a word, and the two zero-width characters separate words.
  ـ: "",
  "\u200B": " ",
  "\u200C": " ",
};

/** Accents and optional vowels. The marks of Japanese, Thai and Indic scripts make other letters. */
const ACCENT = /(?![\u3099\u309A])(?=\p{M})[\p{sc=Zinh}\p{sc=Arab}\p{sc=Hebr}\p{sc=Cyrl}]/u;
const SEPARATOR = /[\p{P}\p{Z}\p{Cc}]|(?=\p{S})[\0-\xFF]/u;
/** Raised and lowered characters and fractions, which must not join the number before them. */
const RAISED = /[²³¹¼½¾\u2070-\u209F]/u;

const charactersUpTo = (end: number) =>
  Array.from({ length: end - 0x80 }, (_, index) => String.fromCodePoint(0x80 + index));

/** Unicode lists the digits of every script from 0 to 9. */
const DIGITS = charactersUpTo(0x20000).filter((character) => /\p{Nd}/u.test(character));

function foldPart(part: string): string {
  if (part in TAILORED) return TAILORED[part] as string;
  if (ACCENT.test(part) || /\p{DI}/u.test(part)) return "";
  if (SEPARATOR.test(part)) return " ";
  const lower = part.toLowerCase().toUpperCase().toLowerCase();
  if (!/\p{sc=Latn}/u.test(lower)) return lower;
  // Letters such as ø, ł and æ have no decomposition, but they sort as plain ones.
  return ASCII_SPELLINGS.find((plain) => BASE_LETTERS.compare(plain, lower) === 0) ?? lower;
}

function fold(character: string): string {
  if (character in TAILORED) return foldPart(character);
  if (DIGITS.includes(character)) return String(DIGITS.indexOf(character) % 10);
  if (SEPARATOR.test(character) || RAISED.test(character)) return " ";
  const parts = [...character.normalize("NFKD")];
  // A symbol such as ™ or № is not a part of the word beside it.
  if (/\p{sc=Hang}/u.test(character) || (/\p{S}/u.test(character) && parts.length > 1)) {
    return character;
  }
  const folded = parts.map(foldPart).join("").normalize("NFC");
  // A numeral such as Ⅱ or ② starts a word.
  return /\p{N}/u.test(character) && folded !== character ? ` ${folded}` : folded;
}

/** A C++ constant, with escapes for the characters that an editor would hide or reorder. */
function constant(comment: string, name: string, entries: string[]): string {
  const escaped = (text: string) =>
    text.replace(
      /[^\p{L}\p{N}\p{P}\p{S} ]|\p{DI}/gu,
      (hidden) => `\\u${hidden.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  const lines = escaped(entries.map((entry) => `${entry}|`).join("")).match(/.{1,92}\|/gu) ?? [];
  const literals = lines.map((line) => `    "${line}"`).join("\n");
  return `/// ${comment}\nconstexpr std::string_view ${name} =\n${literals};\n`;
}

export function unicodeTable(): string {
  // Beyond the basic plane lie historic scripts and symbols, of which only the digits are folded.
  const characters = charactersUpTo(0x10000).filter((character) => !/\p{Cs}/u.test(character));
  const folds = [...new Set([...characters, ...DIGITS])].filter((one) => fold(one) !== one);
  const compositions = characters.filter(
    (character) =>
      !/\p{sc=Hang}/u.test(character) &&
      fold(character) === character &&
      /^\p{L}\p{M}$/u.test(character.normalize("NFD")),
  );
  return [
    `// scripts/generate writes this file from the data of Unicode ${process.versions.unicode}.\n`,
    constant(
      "Each character that folding changes, followed by what it becomes.",
      "kFolds",
      folds.map((character) => character + fold(character)),
    ),
    constant(
      "Each letter whose mark is kept, followed by its base and that mark.",
      "kCompositions",
      compositions.map((character) => character + character.normalize("NFD")),
    ),
  ].join("\n");
}
