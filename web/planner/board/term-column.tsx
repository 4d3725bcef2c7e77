import type { ComponentChild } from "preact";
import type { Placement } from "../../../wasm/api/analysis-types.ts";
import { counted, formatNumber, termName } from "../../../wasm/api/wording.ts";
import { TermHead } from "../../ui/board-parts.tsx";
import { Icon } from "../../ui/icon.tsx";
import { useFirst } from "../../ui/use-first.tsx";
import { program } from "../state/focus.ts";
import { isEmpty } from "../state/plans.ts";
import type { Scenario } from "../state/scenario.ts";
import { carried } from "./drag.ts";

interface TermColumnProps {
  scenario: Scenario;
  term: number;
  /** What would come of putting the course in hand here. */
  placement: Placement | undefined;
  cards: ComponentChild[];
}

export function TermColumn({
  scenario: { curriculum, plan, verdict },
  term,
  placement,
  cards,
}: TermColumnProps) {
  const [shown, more] = useFirst(cards, 60);
  const name = termName(curriculum, term);
  const breach = verdict.violations.find(
    (fault) => fault.term === term && fault.program === program.value && !isEmpty(plan),
  );
  const welcome = placement && (placement.allowed ? "allowed" : "barred");
  const over = carried.value?.over === term ? "over" : "";
  return (
    <div class={`term ${welcome ?? ""} ${over}`} data-term={term}>
      <TermHead curriculum={curriculum} term={term} measures={verdict.programs[program.value]}>
        {placement ? (
          <span class="term-note">
            <Icon name={placement.allowed ? "check" : "close"} />
            <span class="visually-hidden">{placement.allowed ? "Allowed," : "Not allowed,"}</span>
            would be {formatNumber(placement.loads[program.value] ?? 0)}
          </span>
        ) : (
          <span class={breach ? "term-note breach" : "term-note"} title={breach?.text}>
            {breach && <Icon name="warning" />}
            {breach ? describeBreach(breach.rule) : counted(cards.length, "course")}
          </span>
        )}
      </TermHead>
      <ul aria-label={name}>{shown}</ul>
      {more}
    </div>
  );
}

function describeBreach(rule: string): string {
  if (rule.endsWith("courses")) return rule.startsWith("max") ? "too many" : "too few";
  return rule.startsWith("max") ? "too heavy" : "too light";
}
