const NUMBER = /^(\d+[.,]?|\d*[.,]\d+)$/;

/**
 * The shares in a list of percentages, such as "8, 13, 4.5" or "8,5; 4,5", or what is wrong with it.
 * A comma is a decimal mark only where something else separates the numbers.
 */
export function readPercentages(text: string): { shares: number[] } | { fault: string } {
  const piecesBetween = (marks: RegExp) => text.split(marks).filter(Boolean);
  const pieces = piecesBetween(/[\s;%]+/);
  const hasInnerComma = /\d,\d/.test(text);
  const separatesByComma = !hasInnerComma || pieces.length === 1;
  const isUnclear = separatesByComma
    ? /^\d+,\d+$/.test(pieces.join(" "))
    : pieces.some((piece) => /^,|,$|,.*,|\./.test(piece));
  if (isUnclear) {
    return {
      fault:
        "Not used, since a comma could be a decimal mark. Write 8.5 for one rate, or 8; 5 for two.",
    };
  }
  const numbers = separatesByComma ? piecesBetween(/[\s;%,]+/) : pieces;
  const shares = numbers.map((it) => (NUMBER.test(it) ? Number(it.replace(",", ".")) / 100 : -1));
  return shares.every((share) => share >= 0 && share <= 1)
    ? { shares }
    : { fault: "Not used. Give percentages from 0 to 100, as in 8, 13, 4." };
}
