const CLEAR_LINE = "\r\x1b[K";

/** One line on a terminal, which each call replaces. An empty text clears it. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + text);
}
