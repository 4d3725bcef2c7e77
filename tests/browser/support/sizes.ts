// These run in the page. They are text, since the test runner adds helpers to compiled functions.

/** The texts that are drawn under 12 px, with their sizes. A drawing's own scale counts. */
export const SMALL_TEXTS = `[...document.querySelectorAll("body *")].flatMap((element) => {
  const text = [...element.childNodes].map((node) => (node.nodeType === 3 ? node.data : "")).join("");
  if (!text.trim() || !element.checkVisibility()) return [];
  const size = parseFloat(getComputedStyle(element).fontSize) * (element.getScreenCTM?.().a ?? 1);
  return size < 11.99 ? text.slice(0, 30) + ": " + size.toFixed(1) : [];
})`;

/** The controls under 44 px either way. A checkbox is as large as its label. */
export const SMALL_TARGETS = `[
  ...(document.querySelector("dialog") ?? document).querySelectorAll(
    "button, input, select, textarea, summary, a[href], td[tabindex]",
  ),
].flatMap((control) => {
  if (!control.checkVisibility() || control.matches(".visually-hidden")) return [];
  const { width, height } = (control.closest("label") ?? control).getBoundingClientRect();
  const name = control.ariaLabel ?? control.labels?.[0]?.textContent ?? control.textContent;
  const size = Math.round(width) + " x " + Math.round(height);
  return Math.min(width, height) < 43.9 ? name.slice(0, 30) + ": " + size : [];
})`;
