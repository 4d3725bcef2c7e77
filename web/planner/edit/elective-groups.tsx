import { useMemo } from "preact/hooks";
import type { ElectiveGroup } from "#api";
import {
  Button,
  IconButton,
  NumberField,
  SelectField,
  TextField,
  useFirst,
} from "../../ui/index.ts";
import { editRules } from "../state/edits.ts";
import type { Scenario } from "../state/scenario.ts";
import { type Choice, courseChoices, ListPicker } from "./pickers.tsx";
import { unusedName } from "./reshape.ts";

const UNITS = [
  ["count", "courses"],
  ["credits", "credits"],
] as const;

function addGroup() {
  return editRules("the new group of electives", ({ electives = [] }) => ({
    electives: [...electives, { name: unusedName("Electives", electives), courses: [], count: 1 }],
  }));
}

function changeGroup(index: number, change: (group: ElectiveGroup) => ElectiveGroup | []) {
  return editRules("the change of electives", ({ electives }) => ({
    electives: electives?.flatMap((group, other) => (other === index ? change(group) : group)),
  }));
}

export function ElectiveGroups({ scenario }: { scenario: Scenario }) {
  const { electives = [], courses } = scenario.curriculum;
  const [shown, more] = useFirst(electives, 12);
  const choices = useMemo(() => courseChoices(scenario), [scenario]);
  return (
    <section class="panel stack">
      <div class="row spread">
        <h2>Electives</h2>
        <Button icon="plus" disabled={courses.length === 0} onClick={addGroup}>
          Add group
        </Button>
      </div>
      <p class="soft">
        The courses of a group are optional. A plan takes as much of it as you ask for, and no more.
      </p>
      {shown.map((group, index) => (
        <Group key={index} {...{ group, index, choices }} />
      ))}
      {more}
    </section>
  );
}

function Group(props: { group: ElectiveGroup; index: number; choices: Choice<string>[] }) {
  const { group, index, choices } = props;
  const unit = group.credits === undefined ? "count" : "credits";
  const amount = group[unit] ?? 0;
  const take = (key: typeof unit, value: number) =>
    changeGroup(index, ({ name, courses }) => ({ name, courses, [key]: value }));
  return (
    <fieldset class="elective-group" aria-label={group.name}>
      <div class="form-row">
        <div class="wide">
          <TextField
            label="Group name"
            value={group.name}
            onChange={(name) => changeGroup(index, (old) => ({ ...old, name }))}
          />
        </div>
        <NumberField
          label="Take"
          required
          whole={unit === "count"}
          value={amount}
          onChange={(value = 0) => take(unit, value)}
        />
        <SelectField
          label="Counted in"
          value={unit}
          options={UNITS}
          onChange={(key) => take(key, Math.ceil(amount))}
        />
        <IconButton
          icon="trash"
          label={`Remove ${group.name}`}
          onClick={() => changeGroup(index, () => [])}
        />
      </div>
      <ListPicker
        adding={`Add an option to ${group.name}`}
        hint="Add a course…"
        choices={choices}
        picked={group.courses}
        onChange={(courses) => changeGroup(index, (old) => ({ ...old, courses }))}
      />
    </fieldset>
  );
}
