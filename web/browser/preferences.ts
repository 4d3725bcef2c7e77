import { computed, effect, type ReadonlySignal, type Signal, signal } from "@preact/signals";

/** A signal that survives a reload of this tab, unless the browser refuses storage. */
export function keptInTab<T>(name: string, first: T): Signal<T> {
  const key = `firefly-planner/v3/tab/${name}`;
  const kept = signal(first);
  try {
    const text = sessionStorage.getItem(key);
    if (text !== null) kept.value = JSON.parse(text);
  } catch {}
  kept.subscribe((value) => {
    try {
      sessionStorage.setItem(key, JSON.stringify(value));
    } catch {}
  });
  return kept;
}

/** Whether a media query holds. */
function mediaSignal(query: string): ReadonlySignal<boolean> {
  const list = matchMedia(query);
  const holds = signal(list.matches);
  list.addEventListener("change", ({ matches }) => {
    holds.value = matches;
  });
  return holds;
}

/** A phone's width, as in the style sheets. */
export const narrow = mediaSignal("screen and (max-width: 700px)");
export const reducedMotion = mediaSignal("(prefers-reduced-motion: reduce)");

type Theme = "light" | "dark";

const KEY = "firefly-planner/v1/theme";
const systemIsDark = mediaSignal("(prefers-color-scheme: dark)");
const chosen = signal(storedChoice());

export const theme = computed((): Theme => chosen.value ?? (systemIsDark.value ? "dark" : "light"));

effect(() => {
  document.documentElement.dataset.theme = theme.value;
});

export function toggleTheme(): void {
  chosen.value = theme.value === "dark" ? "light" : "dark";
  try {
    localStorage.setItem(KEY, chosen.value);
  } catch {
    // The choice then lasts for this visit.
  }
}

function storedChoice(): Theme | undefined {
  try {
    return (["light", "dark"] as const).find((name) => name === localStorage.getItem(KEY));
  } catch {
    return undefined;
  }
}
