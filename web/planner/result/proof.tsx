import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Result, Settings } from "#api";
import { describeScope, type ProvedLevel } from "#shared";
import { DEFINITIONS } from "../../help/help.tsx";
import { Dialog, Icon } from "../../ui/index.ts";

/** What is proved of the plan on the board. The headline and the detail are `describeResult`'s. */
export interface Proof {
  levels: ProvedLevel[];
  result: Result;
  settings: Settings;
  headline: string;
  detail: string;
}

interface BadgeProps {
  levels: ProvedLevel[];
  /** What is proved, which a click shows. */
  children: ComponentChildren;
}

/** The badge says "best" only when every level of the goal is proved. */
export function ProofBadge({ levels, children }: BadgeProps) {
  const [isOpen, setOpen] = useState(false);
  const proved = levels.filter((level) => level.proved).length;
  const isWhole = proved === levels.length;
  return (
    <>
      <button type="button" class="proof" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <span class={proved > 0 ? "badge good" : "badge"}>
          <Icon name={isWhole ? "check" : "info"} />
          <u>
            {isWhole
              ? "Proved best for its goal"
              : proved > 0
                ? "Partly proved"
                : "Not proved best"}
          </u>
        </span>
      </button>
      {isOpen && (
        <Dialog title="What is proved" onClose={() => setOpen(false)}>
          {children}
          <p class="soft">{DEFINITIONS.proved[1]}</p>
        </Dialog>
      )}
    </>
  );
}

/** The badge of one plan, which lists the levels of its goal. */
export function PlanProof({ levels, result, settings, headline, detail }: Proof) {
  const scope = describeScope(settings, result);
  return (
    <ProofBadge levels={levels}>
      <p>
        <b>{headline}</b> {!levels.some(({ text }) => text === detail) && detail}
      </p>
      <ul class="proof-levels">
        {levels.map(({ name, proved, text }) => (
          <li key={name} class={proved ? "proved" : undefined}>
            <Icon name={proved ? "check" : "info"} />
            {text}
          </li>
        ))}
      </ul>
      {scope && <p>{scope}</p>}
    </ProofBadge>
  );
}
