import type { Message } from "#api";
import { type Doubt, sizeOfReading } from "#shared";
import { notice, quoted, type WithChoices } from "../terminal.ts";

/**
 * An error that holds the choices, so that they reach JSON and a university's summary too. Once it
 * is answered, a notice says what the answer stood for.
 */
export function describeDoubt(
  { question, readings }: Doubt,
  amongFiles: boolean,
): Message & WithChoices {
  const { id, code, text, answer, answers, file } = question;
  const picked = readings[answers.findIndex(({ id }) => id === answer)];
  if (picked) {
    const taken = `Took reading ${answer}. ${picked.description}: ${sizeOfReading(picked)}.`;
    return notice("picked-reading", taken, file);
  }
  const asked = amongFiles && id === "reading" ? `${id}@${file}` : id;
  const choices = readings.map(({ description, courses, credits, terms }, at) => ({
    flag: `--answer ${quoted(`${asked}=${answers[at]?.id}`)}`,
    ...{ description, courses, credits, terms },
  }));
  return { severity: "error", code, text, file, choices };
}
