import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "./button.tsx";
import "./dialog.css";

interface DialogProps {
  title: string;
  /** The label of the button that submits. Without one, the dialog only closes. */
  action?: string;
  /** The label of the button that closes, where "Cancel" would not say what it does. */
  dismissal?: string;
  onSubmit?(): void;
  onClose(): void;
  /** Sits at the left of the buttons. */
  aside?: ComponentChildren;
  error?: string | undefined;
  /** Something is being typed or ticked in the form. */
  onInput?(): void;
  children: ComponentChildren;
}

/** A modal form, open for as long as it is mounted. */
export function Dialog(props: DialogProps) {
  const { title, action, dismissal, onSubmit, onClose, aside, error, children } = props;
  const dialog = useModal();
  const titleId = useId();
  return (
    <dialog ref={dialog} aria-labelledby={titleId} onCancel={onClose}>
      <form
        onInput={props.onInput}
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit?.();
        }}
      >
        <h2 id={titleId}>{title}</h2>
        <div class="stack dialog-body">{children}</div>
        <div class="row dialog-actions">
          {error && <p role="alert">{error}</p>}
          <span>{aside}</span>
          <Button onClick={onClose}>{dismissal ?? (action ? "Cancel" : "Close")}</Button>
          {action && (
            <Button kind="primary" type="submit">
              {action}
            </Button>
          )}
        </div>
      </form>
    </dialog>
  );
}

/** Give the result to a `dialog`, which is then modal for as long as it is mounted. */
export function useModal() {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing, rather than just removing, returns the focus to where it was.
    return () => element?.close();
  }, []);
  return dialog;
}
