// What the redline, the teach-out and the proposal have in common.

import { labelIn, titleIn } from "../../shared/wording.ts";
import type { Course, Curriculum } from "../curriculum.ts";
import type { Engine } from "../engine/engine.ts";
import type { Outline } from "../engine-types.ts";
import type { PrintedBlock, PrintedText, TextLook, TextRun } from "../printable/types.ts";

/** One of two curricula that are compared, with the words for its courses. */
export interface Version {
  curriculum: Curriculum;
  outline: Outline;
  /** The name of the degree, or of the program that is followed. */
  subject: string;
  /** Those of that program. */
  courses: Course[];
  course(id: string): Course;
  label(id: string): string;
  title(id: string): string;
}

/** The original and the revision. `program` is an index in the revision. */
export function versionsOf(
  engine: Engine,
  original: Curriculum,
  revision: Curriculum,
  program?: number,
): [Version, Version] {
  const wanted = revision.programs?.[program ?? -1]?.name;
  const versionOf = (curriculum: Curriculum): Version => {
    const { programs = [], courses, name } = curriculum;
    const outline = engine.bindings.outline(curriculum);
    const part = programs.find((it) => it.name === wanted) ?? programs[program ?? -1];
    const own = part && new Set(part.courses);
    const byId = new Map(courses.map((course) => [course.id, course]));
    const course = (id: string) => byId.get(id) ?? { id, credits: 0 };
    return {
      curriculum,
      outline,
      subject: (programs.length > 1 && part?.name) || name || "Curriculum",
      courses: courses.filter(({ id }) => own?.has(id) ?? true),
      course,
      label: labelIn(outline),
      title: (id) => titleIn(outline, course(id)),
    };
  };
  return [versionOf(original), versionOf(revision)];
}

export const looking = (look: TextLook, text: string): TextRun => ({ text, look });
export const heading = (text: string): PrintedBlock => ({ kind: "heading", text });
export const paragraph = (text: PrintedText): PrintedBlock => ({ kind: "paragraph", text });

export function joined(parts: PrintedText[], separator: string): TextRun[] {
  return parts.flatMap((part, at) => (at > 0 ? [separator, part].flat() : part));
}

/** A heading with its blocks, or nothing where there are none. */
export const section = (title: string, blocks: PrintedBlock[]) =>
  blocks.length > 0 ? [heading(title), ...blocks] : [];
