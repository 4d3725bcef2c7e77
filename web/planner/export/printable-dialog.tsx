import type { ComponentChildren } from "preact";
import type { Printable, PrintFormat } from "#api";
import { PRINTABLE_STYLE, printableSheet } from "#shared";
import { saveFile } from "../../browser/hand-over.ts";
import { mount } from "../../charts/chart-view.tsx";
import { engine } from "../../engine/client.ts";
import { Button, Dialog, reportError, Scroller } from "../../ui/index.ts";
import { printSheet } from "./pictures.tsx";

const FORMATS: [PrintFormat, string][] = [
  ["docx", "Word"],
  ["html", "Web page"],
];

let style: CSSStyleSheet | undefined;

/** The page's policy allows no further style element, but it does allow a constructed sheet. */
function adoptStyle(): void {
  if (style) return;
  style = new CSSStyleSheet();
  style.replaceSync(PRINTABLE_STYLE);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, style];
}

interface PrintableDialogProps {
  title: string;
  /** While there is none, nothing can be printed or saved. */
  printable: Printable | null | undefined;
  onClose(): void;
  /** What stands above the preview, such as fields or a sign of work. */
  children?: ComponentChildren;
}

/** A preview of a document, to print or to save for Word or the web. */
export function PrintableDialog({ title, printable, onClose, children }: PrintableDialogProps) {
  adoptStyle();
  const sheet = printable && printableSheet(printable);
  const print = () => {
    if (!sheet) return;
    onClose();
    printSheet(mount(sheet));
  };
  const save = (format: PrintFormat) =>
    printable && engine.call("writePrintable", printable, format).then(saveFile, reportError);
  const downloads = FORMATS.map(([format, label]) => (
    <Button key={format} icon="download" disabled={!sheet} onClick={() => save(format)}>
      {label}
    </Button>
  ));
  return (
    <Dialog
      {...{ title, onClose }}
      action="Print"
      onSubmit={print}
      aside={<span class="row">{downloads}</span>}
    >
      {children}
      {sheet && <Scroller label="Preview">{mount(sheet)}</Scroller>}
    </Dialog>
  );
}
