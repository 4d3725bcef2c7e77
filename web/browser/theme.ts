import { computed, effect, signal } from "@preact/signals";
import { mediaSignal } from "./media.ts";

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
