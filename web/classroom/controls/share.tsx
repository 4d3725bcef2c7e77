import { useMemo, useRef, useState } from "preact/hooks";
import { encode } from "uqr";
import { copyLink, linkTo } from "../../browser/hand-over.ts";
import { Button } from "../../ui/button.tsx";
import { toShared } from "../state/link.ts";
import type { Setup } from "../state/recording.ts";
import "./share.css";

/** The bytes that the largest QR code holds. */
const QR_CAPACITY = 2953;

const fits = (link: string) => link.length <= QR_CAPACITY;

export function Share({ setup }: { setup: Setup }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const [link, setLink] = useState<string>();
  const showCode = () => {
    setLink(linkTo(toShared(setup)));
    dialog.current?.showModal();
  };
  return (
    <>
      <Button icon="link" onClick={() => copyLink(toShared(setup))}>
        Copy link
      </Button>
      <Button onClick={showCode}>QR code</Button>
      <dialog ref={dialog} class="qr-dialog" aria-label="QR code">
        {link && fits(link) && <QrCode link={link} />}
        <div class="stack">
          <p>{link && adviceOn(link)}</p>
          <Button onClick={() => dialog.current?.close()}>Close</Button>
        </div>
      </dialog>
    </>
  );
}

function adviceOn(link: string): string {
  if (!fits(link))
    return "This curriculum makes the link too long for a QR code. Use Copy link, or a smaller curriculum.";
  return /^(|localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname)
    ? "This page is on your computer only, so phones cannot open it. Publish the page first."
    : "Scan to open this very run.";
}

function QrCode({ link }: { link: string }) {
  const { size, data } = useMemo(() => encode(link, { border: 4 }), [link]);
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return (
    <svg viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the link to this run">
      <path d={squares.join("")} />
    </svg>
  );
}
