import { useId } from "preact/hooks";
import { type Doubt, sizeOfReading } from "#shared";
import { Button, Icon } from "../../ui/index.ts";
import { answer } from "./findings.tsx";
import { TermTotals } from "./term-totals.tsx";
import "./doubts.css";

/** The readings of a doubtful document side by side, or its only one to confirm. */
export function DoubtCard({ doubt, namesFile }: { doubt: Doubt; namesFile: boolean }) {
  const { question, readings } = doubt;
  const textId = useId();
  const hasRivals = readings.length > 1;
  return (
    <fieldset class={`doubt ${question.answer ? "settled" : ""}`} aria-labelledby={textId}>
      <p id={textId}>
        <Icon name={question.answer ? "check" : "warning"} />
        <span>
          <b>
            {namesFile && `${question.file}: `}
            {question.text}
          </b>{" "}
          {hasRivals &&
            `The cells are coloured by reading ${question.answer || "1 until you pick one"}.`}
        </span>
      </p>
      <ul>
        {readings.map((reading, at) => {
          const id = question.answers[at]?.id;
          const isPicked = id === question.answer;
          return (
            <li key={id} class={isPicked ? "picked" : undefined}>
              <div class="row">
                <b>{sizeOfReading(reading).replace(/(\d) /g, "$1\u00a0")}</b>
                <Button
                  icon={isPicked ? "check" : undefined}
                  aria-pressed={isPicked}
                  onClick={() => answer(question, isPicked ? undefined : id)}
                >
                  {hasRivals ? `Use reading ${id}` : "Confirm"}
                </Button>
              </div>
              <p>{reading.description}.</p>
              <TermTotals terms={reading.terms} />
            </li>
          );
        })}
      </ul>
    </fieldset>
  );
}
