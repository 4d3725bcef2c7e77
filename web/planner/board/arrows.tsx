import type { RefObject } from "preact";
import { useMemo } from "preact/hooks";
import type { Course, CourseInsight } from "#api";
import { found, showingChain } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";
import { useStructure } from "../structure.tsx";
import type { Emphasis } from "./course-card.tsx";
import { type Layout, type Link, linksInto } from "./layout/layout.ts";
import { type Arrow, arrowFor } from "./layout/routes.ts";
import { useGrid } from "./motion.ts";

interface LitLink extends Link {
  /** It touches the selected course, or is part of the chain. */
  direct: boolean;
  tone: "needed" | "unlocked" | "lit";
}

/** Which cards stand out, and the arrows between them. The other cards are dimmed. */
interface Lighting {
  cards: Map<string, Emphasis>;
  links: LitLink[];
}

/** The selected course's relatives, or else the courses found, or else the longest chain. */
export function useLighting(
  { curriculum }: Scenario,
  selected: Course | undefined,
  insight: CourseInsight | undefined,
): Lighting | undefined {
  const chain = useStructure(showingChain.value && curriculum)?.longestChain;
  return useMemo(() => {
    if (selected) return lightRelatives(selected.id, insight, curriculum.courses);
    if (found.value) return lightCourses(found.value);
    return chain && lightChain(chain);
  }, [selected, insight, curriculum, found.value, chain]);
}

function lightCourses(ids: Iterable<string>): Lighting {
  return { cards: new Map([...ids].map((id) => [id, "lit"])), links: [] };
}

function lightChain(chain: string[]): Lighting {
  const links = chain.slice(1).map(
    (to, index): LitLink => ({
      from: chain[index] ?? to,
      to,
      loose: false,
      direct: true,
      tone: "lit",
    }),
  );
  return { ...lightCourses(chain), links };
}

function lightRelatives(
  id: string,
  insight: CourseInsight | undefined,
  courses: Course[],
): Lighting {
  const sides = [
    ["unlocked", insight?.unlocks ?? []],
    ["needed", insight?.needs ?? []],
  ] as const;
  const cards = new Map<string, Emphasis>(
    sides.flatMap(([tone, ids]) => ids.map((other) => [other, tone] as const)),
  ).set(id, "selected");
  const links = sides.flatMap(([tone, ids]) => {
    const side = new Set([id, ...ids]);
    return courses
      .flatMap((course) => (side.has(course.id) ? linksInto(course) : []))
      .filter(({ from }) => side.has(from))
      .map((link) => ({ ...link, tone, direct: link.to === id || link.from === id }));
  });
  return { cards, links };
}

/** With more arrows than this, only those that touch the selected course are drawn. */
const MOST_LIT = 80;

interface ArrowsProps {
  terms: RefObject<HTMLElement | null>;
  layout: Layout;
  lit: LitLink[] | undefined;
}

/** The layout's own links, and over them those that are lit. */
export function Arrows({ terms, layout, lit }: ArrowsProps) {
  const grid = useGrid(terms, layout);
  const links = [
    ...layout.links.map((link) => ({ ...link, tone: lit ? "faint" : "plain", direct: false })),
    ...(lit ?? [])
      .filter(({ direct }, _, all) => direct || all.length <= MOST_LIT)
      .sort((a, b) => Number(a.direct) - Number(b.direct)),
  ];
  // One path for all the arrows that look alike: hundreds of elements are slow to lay out.
  const looks = new Map<string, Arrow>();
  for (const link of links) {
    const arrow = grid && arrowFor(link, layout, grid);
    if (!arrow) continue;
    const look = `${link.tone}${link.direct ? " direct" : ""}${link.loose ? " loose" : ""}`;
    const { line = "", head = "" } = looks.get(look) ?? {};
    looks.set(look, { line: line + arrow.line, head: head + arrow.head });
  }
  return (
    <svg class="arrows" aria-hidden="true">
      {[...looks].map(([look, { line, head }]) => (
        <g key={look} class={look}>
          <path d={line} />
          <path class="head" d={head} />
        </g>
      ))}
    </svg>
  );
}
