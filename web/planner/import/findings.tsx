import type { ComponentChildren } from "preact";
import { useId, useState } from "preact/hooks";
import type { Message, Question, ReadResult } from "#api";
import {
  besideDoubts,
  counted,
  describeCounts,
  groupsOf,
  isError,
  isWarning,
  listed,
} from "#shared";
import {
  Button,
  Icon,
  NumberField,
  Remark,
  SelectField,
  Spoken,
  TextButton,
  useFirst,
} from "../../ui/index.ts";
import { correct, type Reading } from "../state/review.ts";
import { showLine } from "./cursor.ts";
import { TermTotals } from "./term-totals.tsx";
import "./findings.css";

/** The counts and the terms so far, and whether the document's own totals bear them out. */
export function ReadingSummary({ result: { review, messages } }: { result: ReadResult }) {
  if (!review) return null;
  const agreements = messages.filter(({ code }) => code === "totals-agree");
  return (
    <div class="review-summary">
      <Spoken text={`The reading has ${listed(describeCounts(review.counts))}.`} />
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
      {review.readings.length === 0 && <TermTotals terms={review.terms} />}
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

function applyFix(id: string) {
  return correct((options) => ({ ...options, fixes: [options.fixes ?? [], id].flat() }));
}

const byKind = (messages: Message[]) => groupsOf(messages, ({ code }) => code);

/** Questions, then faults and warnings with each kind summed up, then mere notes. */
export function Findings({ reading }: { reading: Reading }) {
  const { options } = reading;
  const result = besideDoubts(reading.result);
  const { questions, messages } = result;
  const asked = new Set(questions.map(({ code }) => code));
  const rest = messages.filter(({ code }) => !asked.has(code) && code !== "totals-agree");
  const errors = rest.filter(isError);
  const warnings = rest.filter((message) => isWarning(message, result));
  const notes = rest.filter((message) => !errors.includes(message) && !warnings.includes(message));
  const fixable = new Set(messages.flatMap(({ fix, code }) => (fix ? [code] : [])));
  return (
    <div class="stack findings">
      {fixable.size > 1 && !options.fixes?.includes("all") && (
        <Button icon="spark" onClick={() => applyFix("all")}>
          Apply every safe fix
        </Button>
      )}
      {questions.map((question) => {
        const own = messages.filter(
          ({ code, file, text }) =>
            code === question.code &&
            // One question may cover a fault in each of a degree's files.
            (file === question.file ||
              !questions.some((other) => other.code === code && other.file === file)) &&
            !questions.some((other) => other.text === text),
        );
        return (
          <QuestionCard key={question.file + question.id} question={question}>
            {own.length > 0 && (
              <Details
                summary={own.length > 1 ? `Show all ${own.length}` : "Show it"}
                messages={own}
                reading={reading}
              />
            )}
          </QuestionCard>
        );
      })}
      {[...byKind(errors), ...byKind(warnings)].map(([first, ...others]) => (
        <div
          key={`${first.severity}${first.code}`}
          class={`finding ${first.severity === "error" ? "blocking" : "warning"}`}
        >
          <Icon name="warning" />
          <span class="visually-hidden">
            {first.severity === "error" ? "Problem:" : "Warning:"}
          </span>
          <MessageLine message={first} reading={reading} />
          {others.length > 0 && (
            <Details
              summary={`${others.length} more of this kind`}
              messages={others}
              reading={reading}
            />
          )}
        </div>
      ))}
      {notes.length > 0 && (
        <Details
          summary={counted(notes.length, "note")}
          messages={notes}
          reading={reading}
          open={notes.length === messages.length}
        />
      )}
    </div>
  );
}

function Details(props: {
  summary: string;
  messages: Message[];
  reading: Reading;
  open?: boolean;
}) {
  const [shown, more] = useFirst(props.messages, 20);
  return (
    <details open={props.open}>
      <summary>{props.summary}</summary>
      <ul class="messages">
        {shown.map((message, at) => (
          <li key={at}>
            <MessageLine message={message} reading={props.reading} />
          </li>
        ))}
        {more && <li>{more}</li>}
      </ul>
    </details>
  );
}

function MessageLine({ message, reading }: { message: Message; reading: Reading }) {
  const { text, line, file, fix } = message;
  return (
    <div class="message">
      <p>
        {reading.files.length > 1 && file && <b>{file} </b>}
        {line && reading.result.review ? (
          <TextButton onClick={() => showLine(reading, message)}>Row {line}:</TextButton>
        ) : (
          line && <b>Line {line}:</b>
        )}{" "}
        {text}
      </p>
      {fix && <Button onClick={() => applyFix(fix.id)}>{fix.label}</Button>}
    </div>
  );
}

/** A second press of the same answer takes it back. */
export function answer({ id }: Question, given: string | undefined) {
  return correct((options) => {
    const others = Object.entries(options.answers ?? {}).filter(([asked]) => asked !== id);
    return { ...options, answers: Object.fromEntries(given ? [...others, [id, given]] : others) };
  });
}

function QuestionCard({ question, children }: { question: Question; children: ComponentChildren }) {
  const textId = useId();
  const state = question.answer ? "settled" : question.blocking ? "blocking" : "warning";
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
