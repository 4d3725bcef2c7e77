import type { ReadResult } from "#api";
import { describeCounts } from "#shared";
import { Remark } from "../../ui/remark.tsx";

/** The counts so far, and whether the document's own totals bear them out. */
export function Summary({ result: { review, messages } }: { result: ReadResult }) {
  if (!review) return null;
  const agreements = messages.filter(({ code }) => code === "totals-agree");
  return (
    <div class="review-summary" aria-live="polite" aria-atomic="true">
      <ul class="review-counts">
        {describeCounts(review.counts).map((count, at) => {
          const [figure, ...noun] = count.split(" ");
          return (
            <li key={at}>
              <b>{figure}</b> {noun.join(" ")}
            </li>
          );
        })}
      </ul>
      {agreements.map(({ text }) => (
        <Remark key={text} icon="check" tone="good">
          {text}
        </Remark>
      ))}
      {review.totals.length === 0 && (
        <small>The document prints no totals to check these against.</small>
      )}
    </div>
  );
}
