import type { Course, Curriculum } from "#api";
import { labelIn, listed, optionsOf, titleIn } from "#shared";
import { labelOf } from "../../lookups.ts";
import { CheckField, TextField } from "../../ui/index.ts";
import { droppedCourses } from "../revision/marks.tsx";
import type { Scenario } from "../state/scenario.ts";

interface ReplacesProps {
  scenario: Scenario;
  course: Course;
  onChange(patch: Partial<Course>): void;
}

const setCodes = ({ onChange }: ReplacesProps, codes: string[]) =>
  onChange({ replaces: codes.length > 0 ? codes : undefined });

/** Any old codes, also of courses that were gone before this curriculum was opened. */
export function ReplacedCodes(props: ReplacesProps & { label: string }) {
  return (
    <TextField
      label={props.label}
      hint="The codes of old courses that count for it, with semicolons between them."
      value={props.course.replaces?.join("; ") ?? ""}
      onChange={(text) => setCodes(props, text.split(/\s*;\s*/).filter(Boolean))}
    />
  );
}

/** The courses that had one of those that `course` replaces as a plain prerequisite, and lost it. */
export function heirsOf(scenario: Scenario, course: Course): string[] {
  const { original, originalOutline, edits, curriculum } = scenario;
  const lacksIt = (id: string) => {
    const own = curriculum.courses.find((it) => it.id === id)?.prerequisites ?? [];
    return id !== course.id && !own.flatMap(optionsOf).includes(course.id);
  };
  const heirs = edits?.lostRequisites.flatMap(({ id, courses }) => {
    if (!course.replaces?.includes(labelIn(originalOutline)(id))) return [];
    const neededIt = (heir: string) =>
      original.courses.find((it) => it.id === heir)?.prerequisites?.includes(id);
    return courses.filter((heir) => neededIt(heir) && lacksIt(heir));
  });
  return [...new Set(heirs)];
}

export function withPrerequisite(curriculum: Curriculum, id: string, heirs: string[]): Curriculum {
  const courses = curriculum.courses.map((it) =>
    heirs.includes(it.id) ? { ...it, prerequisites: [...(it.prerequisites ?? []), id] } : it,
  );
  return { ...curriculum, courses };
}

/** For a new course: the dropped ones to tick, and the offer to take their place as a prerequisite. */
export function ReplacesOffer(
  props: ReplacesProps & { inherits: boolean; onInherit(inherits: boolean): void },
) {
  const { scenario, course } = props;
  const { originalOutline } = scenario;
  const dropped = new Map(
    droppedCourses(scenario).map((it) => [labelIn(originalOutline)(it.id), it]),
  );
  if (dropped.size === 0) return null;
  const codes = course.replaces ?? [];
  const heirs = heirsOf(scenario, course).map((id) => labelOf(scenario, id));
  return (
    <fieldset>
      <legend>
        Dropped courses that count for it.{" "}
        <small>A student who passed all that you tick need not take it.</small>
      </legend>
      <div class="row">
        {[...dropped].map(([code, old]) => (
          <CheckField
            key={code}
            label={titleIn(originalOutline, old)}
            value={codes.includes(code)}
            onChange={(on) =>
              setCodes(props, on ? [...codes, code] : codes.filter((it) => it !== code))
            }
          />
        ))}
      </div>
      {heirs.length > 0 && (
        <CheckField
          label={`Make it a prerequisite of ${listed(heirs)}, as the old course was`}
          value={props.inherits}
          onChange={props.onInherit}
        />
      )}
    </fieldset>
  );
}
