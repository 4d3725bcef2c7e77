import { useState } from "preact/hooks";
import type { PathwayOptions } from "#api";
import { currentPlan } from "#shared";
import { isEmpty } from "../../lookups.ts";
import { Button, CheckField, NumberField, SelectField, TextField } from "../../ui/index.ts";
import {
  addPathway,
  copyAlternative,
  deleteAlternative,
  nameOf,
  openAlternative,
  renameAlternative,
  shownProgram,
  sourceOfPathway,
  startFromOriginal,
} from "../state/alternatives.ts";
import type { Program } from "../state/document.ts";
import { isFaculty } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";

/** Says which alternative is on the board, once there are several, and puts another there. */
export function AlternativeChoice() {
  const program = shownProgram.value;
  if (!program || program.alternatives.length < 2) return null;
  return (
    <SelectField
      label="Alternative on the board"
      hideLabel
      value={program.open}
      options={program.alternatives.map((it, at) => [at, nameOf(it)] as const)}
      onChange={openAlternative}
    />
  );
}

/** The named versions of the degree, and the ways to make another. */
export function Alternatives({ scenario, program }: { scenario: Scenario; program: Program }) {
  const { alternatives, open, original } = program;
  return (
    <section class="panel stack alternatives" aria-label="Alternatives">
      <div class="row">
        <h2>Alternatives</h2>
        {alternatives.map((it, at) => (
          <Button key={at} aria-pressed={at === open} onClick={() => openAlternative(at)}>
            {nameOf(it)}
          </Button>
        ))}
      </div>
      <p class="soft">
        An alternative is a version of the degree with its own courses and plan. The one that you
        choose is on the board, and is compared above.
      </p>
      <div class="row option-row">
        <TextField label="Name of this one" value={nameOf(scenario)} onChange={renameAlternative} />
        <Button icon="plus" onClick={copyAlternative}>
          Copy it
        </Button>
        {currentPlan(original) && (
          <Button icon="plus" onClick={startFromOriginal}>
            Start from the original
          </Button>
        )}
        {alternatives.length > 1 && (
          <Button kind="quiet" icon="trash" onClick={deleteAlternative}>
            Delete it
          </Button>
        )}
      </div>
      {!isFaculty.value && !isEmpty(scenario.plan) && (
        <Pathways scenario={scenario} program={program} />
      )}
    </section>
  );
}

function Pathways({ scenario, program }: { scenario: Scenario; program: Program }) {
  const [maxCredits, setMaxCredits] = useState<number>();
  const [term, setTerm] = useState<number>();
  const [keepSeasons, setKeepSeasons] = useState(scenario.settings.keepSeasons ?? false);
  const source = sourceOfPathway(program, scenario);
  const adding = (label: string, options: PathwayOptions) => (
    <Button icon="plus" onClick={() => addPathway({ ...options, keepSeasons })}>
      {label}
    </Button>
  );
  return (
    <fieldset>
      <legend>Lay out “{nameOf(source)}” for other students</legend>
      <div class="row pathways">
        {adding("A spring start", { kind: "spring-start" })}
        <div class="row">
          {adding("Part-time", { kind: "part-time", maxCredits })}
          <NumberField
            label="Credits a term"
            placeholder="auto"
            min={0.5}
            value={maxCredits}
            onChange={setMaxCredits}
          />
        </div>
        <div class="row">
          {adding("A term away", { kind: "term-away", term })}
          <NumberField
            label="Which term"
            placeholder="auto"
            whole
            min={1}
            max={source.curriculum.terms}
            value={term}
            onChange={setTerm}
          />
        </div>
        <CheckField
          label="Courses are taught only in today’s seasons"
          value={keepSeasons}
          onChange={setKeepSeasons}
        />
      </div>
    </fieldset>
  );
}
