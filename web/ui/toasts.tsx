import { signal } from "@preact/signals";
import { Cancelled } from "../engine/client.ts";
import { Icon, IconButton } from "./button.tsx";
import "./toasts.css";

interface Toast {
  text: string;
  error?: boolean;
  /** It is shown as an error, but goes by itself, since nothing is left to put right. */
  refusal?: boolean;
  /** Shown in a field, to copy by hand. */
  link?: string;
}

const READING_MILLISECONDS_PER_CHARACTER = 60;
const SHORTEST_MILLISECONDS = 3500;

const toasts = signal<Toast[]>([]);
const spoken = signal("");

function dismiss(toast: Toast) {
  toasts.value = toasts.peek().filter((other) => other !== toast);
}

/** The faults that were on the screen when the user last did something. */
let seenFaults: Toast[] = [];
for (const gesture of ["pointerdown", "keydown", "input", "drop"]) {
  const note = () => {
    // A screen reader would say it again when a dialog closes.
    spoken.value = "";

    seenFaults = toasts.peek().filter(({ error, refusal }) => error || refusal);
  };
  addEventListener(gesture, note, { capture: true });
}

/** Call it when an action has succeeded. Faults from before that action are then out of date. */
export function dismissOldFaults(): void {
  for (const toast of seenFaults.splice(0)) dismiss(toast);
}

/** Errors stay until something succeeds, and links until dismissed; the rest goes when there has been time to read it. */
export function notify(text: string, details: Omit<Toast, "text"> = {}): void {
  const toast = { text, ...details };
  const staying = toasts.peek().filter((other) => other.error && other.text !== text);
  toasts.value = [...staying.slice(-2), toast];
  if (toast.error || toast.link) return;
  const time = Math.max(SHORTEST_MILLISECONDS, text.length * READING_MILLISECONDS_PER_CHARACTER);
  setTimeout(() => dismiss(toast), time);
}

export function reportError(error: unknown): void {
  if (error instanceof Cancelled) return;
  notify(error instanceof Error ? error.message : String(error), { error: true });
}

/** Says `text` to screen readers only. */
export function announce(text: string): void {
  spoken.value = text;
}

/** Says `text` whenever it changes. Figures that change side by side would be read out in any order. */
export function Spoken({ text }: { text: string }) {
  return (
    <p class="visually-hidden" role="status">
      {text}
    </p>
  );
}

export function Toasts() {
  return (
    <section class="toasts" aria-label="Notifications" aria-live="polite">
      <Spoken text={spoken.value} />
      {toasts.value.map((toast) => (
        <div
          key={toast.text}
          class={toast.error || toast.refusal ? "toast bad" : "toast"}
          role={toast.error ? "alert" : undefined}
        >
          <Icon name={toast.error || toast.refusal ? "warning" : "check"} />
          <div>
            {toast.text}
            {toast.link && (
              <input
                readOnly
                aria-label="Link"
                value={toast.link}
                onFocus={(event) => event.currentTarget.select()}
              />
            )}
          </div>
          <IconButton icon="close" label="Dismiss" onClick={() => dismiss(toast)} />
        </div>
      ))}
    </section>
  );
}
