import { useMemo, useState } from "preact/hooks";
import type { Settings, SuggestedRule } from "#api";
import { applies, counted, currentPlan, formatLoad } from "#shared";
import { engine } from "../engine/client.ts";
import { useAnswer, useSlowAnswer } from "../engine/use-answer.ts";
import { CheckField, Dialog, Remark, TextButton } from "../ui/index.ts";
import { editAndBalance } from "./state/edits.ts";
import type { Scenario } from "./state/scenario.ts";
import "./suggestions.css";

/** The one line that says which rules were added to the file's own, and opens their list. */
export function SuggestedRules({ scenario }: { scenario: Scenario }) {
  const [open, setOpen] = useState(false);
  const { curriculum, suggestions, suggested, settings } = scenario;
  // Where the rules are switched off, this line is the way to switch them on.
  const canSuggest = !suggested && currentPlan(curriculum);
  if (suggestions.length === 0 && !canSuggest) return null;
  return (
    <>
      <Remark icon="spark">
        <TextButton aria-haspopup="dialog" onClick={() => setOpen(true)}>
          {describeCount(suggestions)}
          {settings.keepSeasons && ", and seasons are kept"}
        </TextButton>
      </Remark>
      {open && <RulesDialog scenario={scenario} onClose={() => setOpen(false)} />}
    </>
  );
}

function describeCount(suggestions: SuggestedRule[]): string {
  const applied = suggestions.filter(applies).length;
  const yielding = suggestions.filter(({ yields }) => yields).length;
  if (applied === 0) {
    return yielding > 0
      ? `${counted(yielding, "suggested rule")} cannot be kept`
      : "No suggested rules apply";
  }
  const rules = `${counted(applied, "suggested rule")} ${applied === 1 ? "applies" : "apply"}`;
  return yielding > 0 ? `${rules}, and ${yielding} cannot be kept` : rules;
}

const HEADINGS: Record<SuggestedRule["kind"], string> = {
  "near-today": "How far a course may move",
  "first-year": "First-year courses",
  "final-course": "Final and advanced courses",
  sequence: "Courses in a sequence, with no long wait",
  lab: "Labs with their lectures",
  seminar: "Seminars with their placements",
  "every-term": "Courses taken every term",
  "light-term": "Summers and work terms",
  "shared-season": "Seasons shared with other programs",
};

/** Every suggested rule with its cost, to keep or drop. The choices apply together, as one step. */
function RulesDialog({ scenario, onClose }: { scenario: Scenario; onClose(): void }) {
  const { curriculum } = scenario;
  const [keepSeasons, setKeepSeasons] = useState(scenario.settings.keepSeasons === true);
  const settings = useMemo(() => {
    const { keepSeasons: _, ...others } = scenario.settings;
    return keepSeasons ? { ...others, keepSeasons } : others;
  }, [scenario.settings, keepSeasons]);
  // Where the suggested rules are off, the scenario has none to list, so they are asked for.
  const found = useAnswer(
    () =>
      scenario.suggested ? undefined : engine.call("suggestRules", curriculum, scenario.settings),
    [curriculum],
  );
  const rules = found?.rules ?? scenario.suggestions;
  const [chosen, setDropped] = useState(scenario.suggested?.dropped);
  const dropped = useMemo(
    () => chosen ?? rules.flatMap(({ id, kind }) => (kind === "shared-season" ? [] : id)),
    [chosen, rules],
  );
  const yielding = rules.filter(({ yields }) => yields);
  const costs = useSlowAnswer(
    (worker) => worker.call("suggestionCosts", curriculum, settings, dropped),
    [curriculum, settings, dropped],
  );
  const keepsAny = rules.some(({ id }) => !dropped.includes(id));
  const apply = () => {
    onClose();
    void editAndBalance("the choice of rules", () => ({ settings, suggested: { dropped } }));
  };
  const item = ({ id, text }: SuggestedRule) => (
    <li key={id}>
      <CheckField
        label={text}
        value={!dropped.includes(id)}
        onChange={(keep) =>
          setDropped(keep ? dropped.filter((one) => one !== id) : [...dropped, id])
        }
      />
      {!dropped.includes(id) && <Cost cost={costs ? costs.rules[id] : costs} settings={settings} />}
    </li>
  );
  return (
    <Dialog
      title="Suggested rules"
      action="Apply and balance"
      onSubmit={apply}
      onClose={onClose}
      aside={
        rules.length > 1 && (
          <TextButton onClick={() => setDropped(keepsAny ? rules.map(({ id }) => id) : [])}>
            {keepsAny ? "Drop all" : "Keep all"}
          </TextButton>
        )
      }
    >
      <p>
        {rules.length > 0
          ? "Your file does not state these rules. The planner suggests them from the courses’ names, numbers and current terms. Untick any that do not apply."
          : "The courses’ names, numbers and current terms suggest no rule that the file lacks."}{" "}
        <b role="status">{keepsAny && describeTotal(costs?.total, settings)}</b>
      </p>
      {yielding.length > 0 && (
        <fieldset class="suggested-rules">
          <legend>Rules that cannot be kept</legend>
          <ul>
            {yielding.map(({ text, yields }) => (
              <li key={text}>
                <span>
                  {text} <span class="soft">{yields}</span>
                </span>
              </li>
            ))}
          </ul>
        </fieldset>
      )}
      {Object.entries(HEADINGS).map(([kind, heading]) => {
        const ofKind = rules.filter((rule) => rule.kind === kind && !rule.yields);
        return (
          ofKind.length > 0 && (
            <fieldset key={kind} class="suggested-rules">
              <legend>{heading}</legend>
              <ul>{ofKind.map(item)}</ul>
            </fieldset>
          )
        );
      })}
      {currentPlan(curriculum) && (
        <fieldset class="suggested-rules">
          <legend>Teaching</legend>
          <CheckField
            label="Keep every course in its season, since moving it changes someone’s teaching."
            value={keepSeasons}
            onChange={setKeepSeasons}
          />
        </fieldset>
      )}
    </Dialog>
  );
}

function describeTotal(total: number | null | undefined, settings: Settings): string {
  if (total == null) return "";
  return total > 0
    ? `Without them, the heaviest term could be ${formatLoad(total, settings)} lighter.`
    : "Dropping them would not make the heaviest term any lighter.";
}

function Cost({ cost, settings }: { cost: number | null | undefined; settings: Settings }) {
  if (cost) return <span class="badge bad">Adds {formatLoad(cost, settings)}</span>;
  return cost === null && <span class="badge">Effect not known</span>;
}
