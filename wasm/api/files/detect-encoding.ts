import { analyse } from "chardet";
import { decodeAs, ENCODINGS, standardName } from "./decode.ts";

const USUAL = "windows-1252";
const SAMPLE_BYTES = 32_768;
/** The detector needs some text to go by, and a clear lead, to beat the usual encoding. */
const [FEWEST_BYTES, LEAD] = [8, 5];

/** What rarely stands in text that was decoded rightly. */
const ODDITY = new RegExp(
  [
    String.raw`[\ufffd\p{Co}\u0080-\u009f\uff61-\uff9f¤¦¨¬¯¸‚ƒ‰ˆ˜˘˙˚˛ˇ˝]`,
    String.raw`\p{Ll}(?!\p{ASCII})\p{Lu}|(?!\p{ASCII})\p{Ll}(?=\p{Lu})`,
    String.raw`\p{L}(?![\p{ASCII}\s’´–—·、，。：；（）・])[\p{S}\p{P}\p{No}](?=\p{L})`,
    String.raw`(?!\p{ASCII})\p{sc=Latin}(?=(?:(?![\p{ASCII}\s])[\p{sc=Latin}\p{S}\p{No}]){2})`,
    String.raw`[a-z](?!\p{sc=Latin})\p{L}|(?!\p{sc=Latin})\p{L}(?=[a-z])`,
  ].join("|"),
  "gu",
);

/**
 * The encoding of text that is not Unicode. The detector goes by the letters of each language,
 * and knows no Mac Roman, so what its candidates make of the text is judged too.
 */
export function detectEncoding(bytes: Uint8Array): string {
  const start = Math.max(bytes.findIndex((byte) => byte > 127) - 100, 0);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  const confidence = new Map<string | undefined, number>();
  for (const match of analyse(sample).reverse())
    confidence.set(standardName(match.name), match.confidence);
  const hasEnough = sample.filter((byte) => byte > 127).length >= FEWEST_BYTES;
  const lead = (name: string) => (name === USUAL ? (hasEnough ? LEAD : 100) : 0);
  const ranked = Object.keys(ENCODINGS)
    .filter((name) => !name.startsWith("utf"))
    .map((name) => ({
      name,
      oddities: decodeAs(sample, name).match(ODDITY)?.length ?? 0,
      confidence: (confidence.get(name) ?? 0) + lead(name),
    }));
  // A few oddities are allowed for, since the right reading may have some too.
  const fewest = Math.min(...ranked.map(({ oddities }) => oddities));
  const likely = ranked.filter(({ oddities }) => oddities <= fewest * 1.5);
  return likely.sort((a, b) => b.confidence - a.confidence)[0]?.name ?? USUAL;
}
