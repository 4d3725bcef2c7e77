import type { TermTotal } from "#api";
import { differenceOf, termRows } from "#shared";
import "./term-totals.css";

/** The characters that fit beside the labels, on a phone and in the review's side. */
const WIDTH = 38;

/** The terms that were read, above the totals that the document prints for them. */
export function TermTotals({ terms }: { terms: TermTotal[] }) {
  const [heading, ...rows] = termRows(terms);
  if (!heading) return null;
  const widest = Math.max(2, ...rows.flatMap(([, of]) => terms.map((term) => of(term).length)));
  const bands = Math.ceil(terms.length / Math.max(Math.floor(WIDTH / (widest + 1.6)), 1));
  const size = Math.ceil(terms.length / bands);
  const classOf = (term: TermTotal) => (differenceOf(term) ? "differs" : undefined);
  return (
    <table class="term-totals" aria-label="Credits by term">
      {Array.from({ length: bands }, (_, at) => terms.slice(at * size, (at + 1) * size)).map(
        (band, at) => (
          <tbody key={at}>
            <tr>
              <th scope="row">{heading[0]}</th>
              {band.map((term) => (
                <th key={term.term} scope="col" class={classOf(term)}>
                  {term.term}
                </th>
              ))}
            </tr>
            {rows
              .filter(([, of]) => band.some(of))
              .map(([label, of]) => (
                <tr key={label} data-row={label}>
                  <th scope="row">{label}</th>
                  {band.map((term) => (
                    <td key={term.term} class={classOf(term)}>
                      {of(term)}
                    </td>
                  ))}
                </tr>
              ))}
          </tbody>
        ),
      )}
    </table>
  );
}
