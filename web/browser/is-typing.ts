const FIELDS = "textarea, input:not([type=checkbox], [type=range], [type=file])";

/** Whether a key or paste belongs to a text field or a dialog, and not to the page as a whole. */
export const isTyping = (event: Event) => isIn(event, `dialog, ${FIELDS}`);

/** Whether it belongs to a text field, which has an undo and a paste of its own. */
export const isInField = (event: Event) => isIn(event, FIELDS);

function isIn({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

/** -1 for the keys that undo, 1 for those that redo, and 0 for any other. */
export function undoKey({ key = "", ctrlKey, metaKey, shiftKey }: KeyboardEvent): -1 | 0 | 1 {
  if (!(ctrlKey || metaKey) || !/^[yz]$/i.test(key)) return 0;
  return key.toLowerCase() === "y" || shiftKey ? 1 : -1;
}
