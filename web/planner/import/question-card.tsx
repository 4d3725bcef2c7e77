import type { ComponentChildren } from "preact";
import { useId, useState } from "preact/hooks";
import type { Question } from "#api";
import { Button } from "../../ui/button.tsx";
import { NumberField, SelectField } from "../../ui/fields.tsx";
import { Icon } from "../../ui/icon.tsx";
import { correct } from "../state/review.ts";

/** A second press of the same answer takes it back. */
function answer({ id }: Question, given: string | undefined) {
  return correct((options) => {
    const others = Object.entries(options.answers ?? {}).filter(([asked]) => asked !== id);
    return { ...options, answers: Object.fromEntries(given ? [...others, [id, given]] : others) };
  });
}

export function QuestionCard({
  question,
  children,
}: {
  question: Question;
  children: ComponentChildren;
}) {
  const textId = useId();
  const state = question.answer ? "settled" : question.blocking ? "blocking" : "doubt";
  return (
    <fieldset class={`finding ${state}`} aria-labelledby={textId}>
      <Icon name={question.answer ? "check" : "warning"} />
      <p id={textId}>{question.text}</p>
      <div class="row">
        {question.takesAmount && <Amount question={question} />}
        {question.answers.map(({ id, label }) => (
          <Button
            key={id}
            aria-pressed={id === question.answer}
            onClick={() => answer(question, id === question.answer ? undefined : id)}
          >
            {label}
          </Button>
        ))}
      </div>
      {children}
    </fieldset>
  );
}

const UNITS = [
  ["", "courses"],
  [" credits", "credits"],
] as const;

function Amount({ question }: { question: Question }) {
  const [unit, setUnit] = useState<string>(question.answer.endsWith("credits") ? " credits" : "");
  const amount = /^\d/.test(question.answer) ? Number.parseFloat(question.answer) : undefined;
  const take = (value: number | undefined, of: string) =>
    answer(question, value === undefined ? undefined : value + of);
  return (
    <div class="amount">
      <NumberField
        label="Take"
        whole={!unit}
        value={amount}
        onChange={(value) => take(value, unit)}
      />
      <SelectField<string>
        label="Counted in"
        hideLabel
        value={unit}
        options={UNITS}
        onChange={(chosen) => {
          setUnit(chosen);
          if (amount !== undefined) void take(amount, chosen);
        }}
      />
    </div>
  );
}
