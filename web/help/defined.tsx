import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { DEFINITIONS, type DefinedTerm } from "./definitions.ts";
import "./help.css";

const MARGIN = 8;

/** A word that shows its meaning when it is clicked, tapped or entered. */
export function Defined({ term, children }: { term: DefinedTerm; children: ComponentChildren }) {
  const [open, setOpen] = useState(false);
  const word = useRef<HTMLButtonElement>(null);
  const note = useRef<HTMLSpanElement>(null);
  const id = useId();
  const close = () => setOpen(false);

  useLayoutEffect(() => {
    if (!word.current || !note.current) return;
    const { left, top, bottom } = word.current.getBoundingClientRect();
    const { offsetWidth, offsetHeight, style } = note.current;
    const fitsBelow = bottom + offsetHeight + MARGIN < innerHeight;
    style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - offsetWidth - MARGIN))}px`;
    style.top = `${fitsBelow ? bottom + 4 : top - offsetHeight - 4}px`;
    addEventListener("scroll", close, true);
    return () => removeEventListener("scroll", close, true);
  }, [open]);

  const [heading, meaning] = DEFINITIONS[term];
  return (
    <>
      <button
        ref={word}
        type="button"
        class="defined"
        aria-expanded={open}
        aria-describedby={open ? id : undefined}
        onClick={({ currentTarget }) => {
          // Safari does not focus a clicked button, which would then never blur.
          currentTarget.focus();
          setOpen(!open);
        }}
        onBlur={close}
        onKeyDown={(event) => {
          if (event.key !== "Escape" || !open) return;
          event.preventDefault();
          event.stopPropagation();
          close();
        }}
      >
        {children}
      </button>
      {open && (
        <span ref={note} id={id} class="definition" role="tooltip">
          <b>{heading}.</b> {meaning}
        </span>
      )}
    </>
  );
}
