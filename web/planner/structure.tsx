import { useState } from "preact/hooks";
import type { CourseMetrics, Curriculum, Structure } from "#api";
import { counted, formatNumber } from "#shared";
import { engine } from "../engine/client.ts";
import { useAnswer } from "../engine/use-answer.ts";
import { DEFINITIONS } from "../help/help.tsx";
import { Busy, Button, Icon, Table, useFirst } from "../ui/index.ts";
import { CourseChip } from "./course-chips.tsx";
import { editRules, withCourse } from "./state/edits.ts";
import { coursesById, selectedId, showingChain, tab } from "./state/focus.ts";
import type { Scenario } from "./state/scenario.ts";
import "./structure.css";

export const METRICS = [
  { key: "blocking", name: "Blocking", unit: "course" },
  { key: "delay", name: "Delay", unit: "course" },
  { key: "centrality", name: "Centrality", unit: "point" },
  { key: "complexity", name: "Complexity", unit: "point" },
] as const;

export function useStructure(curriculum: Curriculum | false): Structure | undefined {
  return useAnswer(
    () =>
      curriculum && curriculum.courses.length > 0
        ? engine.call("structure", curriculum)
        : undefined,
    [curriculum],
  );
}

/** The shape of the requisites, whatever the plan. */
export function StructureView({ scenario: { curriculum } }: { scenario: Scenario }) {
  const structure = useStructure(curriculum);
  if (curriculum.courses.length === 0) return <p class="panel soft">There are no courses yet.</p>;
  if (!structure) return <Busy>Measuring the curriculum…</Busy>;
  return (
    <div class="side-by-side">
      <div class="stack">
        <LongestChain chain={structure.longestChain} />
        <Redundant redundant={structure.redundant} />
      </div>
      <Metrics courses={structure.courses} total={structure.complexity} />
    </div>
  );
}

function LongestChain({ chain }: { chain: string[] }) {
  const [shown, more] = useFirst(chain, 20);
  const showOnBoard = () => {
    selectedId.value = null;
    showingChain.value = true;
    tab.value = "Board";
  };
  return (
    <section class="panel stack">
      <div class="row spread">
        <h2>The longest chain has {counted(chain.length, "course")}</h2>
        <Button onClick={showOnBoard}>Show on the board</Button>
      </div>
      <ol class="chain">
        {shown.map((id) => (
          <li key={id}>
            <CourseChip id={id} full />
          </li>
        ))}
      </ol>
      {more}
    </section>
  );
}

function Redundant({ redundant }: Pick<Structure, "redundant">) {
  const [shown, more] = useFirst(redundant, 10);
  const remove = (id: string, prerequisite: string) =>
    editRules("the removal of a prerequisite", (curriculum) => {
      const listed = coursesById.value.get(id)?.prerequisites;
      const prerequisites = listed?.filter((other) => other !== prerequisite);
      return withCourse(curriculum, id, { prerequisites });
    });
  return (
    <section class="panel stack">
      <h2>
        {redundant.length > 0
          ? counted(redundant.length, "redundant prerequisite")
          : "No redundant prerequisites"}
      </h2>
      <p class="soft">
        {redundant.length > 0
          ? "Each already follows from another, so removing it changes no plan."
          : "No prerequisite already follows from another."}
      </p>
      <ul>
        {shown.map(({ course, prerequisite, via }) => (
          <li key={`${course} ${prerequisite}`} class="row spread redundancy">
            <span>
              <CourseChip id={course} /> lists <CourseChip id={prerequisite} />, which it already
              needs through <CourseChip id={via} />
            </span>
            <Button kind="quiet" onClick={() => remove(course, prerequisite)}>
              Remove
            </Button>
          </li>
        ))}
      </ul>
      {more}
    </section>
  );
}

function Metrics({ courses, total }: { courses: CourseMetrics[]; total: number }) {
  const [order, setOrder] = useState<(typeof METRICS)[number]["key"]>("complexity");
  const [shown, more] = useFirst(
    courses.toSorted((a, b) => b[order] - a[order]),
    15,
  );
  const headings = METRICS.map(({ key, name }) => (
    <th key={key} class="number" aria-sort={key === order ? "descending" : undefined}>
      <button type="button" class="course-link" onClick={() => setOrder(key)}>
        {key === order && <Icon name="chevron" />}
        {name}
      </button>
    </th>
  ));
  return (
    <section class="panel stack">
      <h2>Structural complexity: {counted(total, "point")}</h2>
      <Table
        label="Metrics of each course"
        class="table metrics"
        headings={["Course", ...headings]}
      >
        {shown.map((course) => (
          <tr key={course.id}>
            <th scope="row">
              <CourseChip id={course.id} full />
            </th>
            {METRICS.map(({ key }) => (
              <td key={key} class="number">
                {formatNumber(course[key])}
              </td>
            ))}
          </tr>
        ))}
      </Table>
      {more}
      <small>
        These are the metrics of Curricular Analytics.{" "}
        {METRICS.map(({ key, name }) => (
          <span key={name}>
            <b>{name}:</b> {DEFINITIONS[key][1]}{" "}
          </span>
        ))}
      </small>
    </section>
  );
}
