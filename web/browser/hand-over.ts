import type { ExportedFile, Shared } from "#api";
import { encodeLink } from "#shared";
import { notify, reportError } from "../ui/index.ts";

const KEEP_URL_MILLISECONDS = 60_000;

export function download(name: string, content: Blob | Uint8Array | string, mediaType: string) {
  const url = URL.createObjectURL(new Blob([content as BlobPart], { type: mediaType }));
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), KEEP_URL_MILLISECONDS);
}

const FROM_DISK =
  " This page was opened from disk, so the link will not open elsewhere by itself;" +
  " any copy of Firefly Planner accepts it under Paste.";

export function linkTo(shared: Shared): string {
  // Unless it says otherwise, a link that names no goal opens with the suggested rules.
  const isOff = !shared.suggested && shared.view === undefined;
  const settings = { ...shared.settings, suggested: isOff ? false : undefined };
  return new URL(encodeLink({ ...shared, settings }), location.href).href;
}

/** Puts the link on the clipboard, and tells the user. */
export async function copyLink(shared: Shared): Promise<void> {
  try {
    const link = linkTo(shared);
    const caveat = location.protocol === "file:" ? FROM_DISK : "";
    if (await writeClipboard(link)) notify(`Link copied.${caveat}`);
    else notify(`The browser kept the clipboard closed. Copy this by hand.${caveat}`, { link });
  } catch (error) {
    reportError(error);
  }
}

async function writeClipboard(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export const saveFile = ({ name, bytes, mediaType }: ExportedFile) =>
  download(name, bytes, mediaType);
