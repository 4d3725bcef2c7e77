const FIELDS = "textarea, input:not([type=checkbox], [type=range], [type=file])";

/** Whether a key or paste belongs to a text field or a dialog, and not to the page as a whole. */
export const isTyping = (event: Event) => isIn(event, `dialog, ${FIELDS}`);

/** Whether it belongs to a text field, which has an undo and a paste of its own. */
export const isInField = (event: Event) => isIn(event, FIELDS);

function isIn({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

/** Calls `travel` with -1 for the keys that undo, and with 1 for those that redo. */
export function onUndoKey(event: KeyboardEvent, travel: (direction: -1 | 1) => unknown): void {
  const { key = "", ctrlKey, metaKey, shiftKey } = event;
  if (!(ctrlKey || metaKey) || !/^[yz]$/i.test(key)) return;
  event.preventDefault();
  travel(key.toLowerCase() === "y" || shiftKey ? 1 : -1);
}

/**
 * When the control that has the focus is moved, removed or disabled, the keyboard and a screen
 * reader would start again from the top of the page. It gets the focus back, or else the nearest
 * heading or region does.
 */
export function keepFocus(root: HTMLElement): void {
  let path: HTMLElement[] = [];
  root.addEventListener("focusin", (event) => {
    path = event.composedPath().filter((target) => target instanceof HTMLElement);
  });
  root.addEventListener("pointerdown", () => {
    path = [];
  });
  const takesFocusAway = ({ type, target, removedNodes }: MutationRecord) =>
    type === "attributes"
      ? target === path[0]
      : [...removedNodes].some((node) => path.includes(node as HTMLElement));
  const recover = () => {
    if (!document.activeElement?.matches("body, :disabled")) return;
    // A course that changes terms is a new element.
    const id = path[0]?.dataset.course;
    const twin = id && root.querySelector<HTMLElement>(`[data-course="${CSS.escape(id)}"]`);
    if (twin) path[0] = twin;
    for (const around of path.filter(({ isConnected }) => isConnected)) {
      const isPlace = around === path[0] || around.matches("section, [role=tabpanel]");
      const place = around.querySelector<HTMLElement>("h1, h2, h3") ?? (isPlace && around);
      if (!place) continue;
      if (place.tabIndex < 0) place.tabIndex = -1;
      place.focus({ preventScroll: true });
      if (document.activeElement === place && !place.matches(":disabled")) return;
    }
  };
  // The recovery is put off, since a view may place the focus by itself.
  new MutationObserver((changes) => changes.some(takesFocusAway) && setTimeout(recover)).observe(
    root,
    { subtree: true, childList: true, attributeFilter: ["disabled"] },
  );
}
