import { type Signal, signal } from "@preact/signals";

/** A signal that lasts through a reload of this tab. Where storage is refused, it lasts until then. */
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
