export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
export const mean = (values: number[]): number => sum(values) / values.length;
export const geometricMean = (values: number[]): number => Math.exp(mean(values.map(Math.log)));

export function median(values: number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  return mean(sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1));
}

/** 1, 2, ..., count. */
export const oneTo = (count: number): number[] =>
  Array.from({ length: count }, (_, index) => index + 1);
export const seeds = oneTo;

export const count = <Item>(items: Item[], test: (item: Item) => unknown): number =>
  items.filter(test).length;

/** "9 of 10 (90%)". */
export function shareOf<Item>(items: Item[], test: (item: Item) => unknown): string {
  const passing = count(items, test);
  return `${passing} of ${items.length} (${figure((100 * passing) / items.length)}%)`;
}

/** Of ratios of another solver's time to ours. */
export const speedUp = (ratios: number[]): string =>
  `${figure(geometricMean(ratios))} times faster in geometric mean, and ${figure(Math.min(...ratios))} times at the least`;

/** To three significant digits. */
export const figure = (value: number): string =>
  value.toLocaleString("en", { maximumSignificantDigits: 3 });
export const milliseconds = (seconds: number): string => figure(seconds * 1000);

export const megabytes = (bytes: number): string => figure(bytes / 2 ** 20);

export function markdownTable(headings: string[], rows: (string | number)[][]): string {
  const rule = headings.map((_, index) => (index === 0 ? "---" : "---:"));
  return [headings, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export type Row = Record<string, string | number>;

/** The keys of the first row are the headings. */
export const tableOf = (rows: Row[]): string =>
  markdownTable(Object.keys(rows[0] ?? {}), rows.map(Object.values));
