import type { RefObject } from "preact";
import type { Layout } from "./layout/layout.ts";
import { arrowFor } from "./layout/routes.ts";
import type { LitLink } from "./lighting.ts";
import { useGrid } from "./measure.ts";

/** Past this many, only the arrows that touch the selected course stay legible. */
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
  return (
    <svg class="arrows" aria-hidden="true">
      {links.map((link, index) => {
        const arrow = grid && arrowFor(link, layout, grid);
        return (
          arrow && (
            <g key={index} class={`${link.tone} ${link.direct ? "direct" : ""}`}>
              <path d={arrow.line} stroke-dasharray={link.loose ? "4 3" : undefined} />
              <path class="head" d={arrow.head} />
            </g>
          )
        );
      })}
    </svg>
  );
}
