/**
 * A text that the bundling step builds into the page, so that it never makes a request: the
 * worker's source, the engine (packed, in base64), or the JSON of the publisher's example files.
 */
export function embedded(name: "worker" | "engine" | "examples"): string {
  return document.getElementById(`embedded-${name}`)?.textContent ?? "";
}

/** A packed module or text from the end of the page, once it has arrived. Empty if the page was cut off. */
export function embeddedInTail(module: string): Promise<string> {
  return new Promise((resolve) => {
    const look = () => {
      const block = document.getElementById(`embedded-${module}`);
      // A block is whole only when the parser has gone past it.
      if (!block?.nextSibling && document.readyState === "loading") return;
      observer.disconnect();
      document.removeEventListener("readystatechange", look);
      resolve(block?.textContent ?? "");
    };
    const observer = new MutationObserver(look);
    observer.observe(document.body, { childList: true, subtree: true });
    document.addEventListener("readystatechange", look);
    look();
  });
}
