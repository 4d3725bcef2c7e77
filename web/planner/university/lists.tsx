import { signal } from "@preact/signals";
import type { ListedProgram, Sharing } from "#api";
import { counted, findCourses, formatNumber, matcher, remarkOn, totalCredits } from "#shared";
import { Segmented, Table, useFirst } from "../../ui/index.ts";
import type { Document } from "../state/document.ts";
import { openSaved } from "../state/load.ts";
import { CourseList, useCatalogue } from "./course-list.tsx";

const FIGURES = [
  "Heaviest today",
  "Heaviest planned",
  "Courses moved",
  "Complexity",
  "Credits",
] as const;
const COLUMNS = ["Program", ...FIGURES, "Shares most with"] as const;
type Column = (typeof COLUMNS)[number];

interface TableProps {
  programs: (ListedProgram & { edited?: boolean | undefined })[];
  sharing: Sharing;
  onOpen(index: number): void;
}

function rowsOf({ programs, sharing }: Omit<TableProps, "onOpen">) {
  return programs.map(({ curriculum, result, brokenRules = 0, edited }, index) => {
    const closest = sharing.closest[index];
    const figures: Partial<Record<Column, number | null | undefined>> = {
      "Heaviest today": result?.today?.peakLoad,
      "Heaviest planned": result?.peakLoad,
      "Courses moved": result?.today && result.plan ? result.moves.length : null,
      Complexity: result?.complexity,
      Credits: totalCredits({ curriculum, result }),
      "Shares most with": closest?.courses,
    };
    const partner = closest && programs[closest.program]?.curriculum.name;
    const remarks = [edited && "Changed on its board", result && remarkOn({ result, brokenRules })];
    return {
      index,
      name: curriculum.name ?? "",
      figures,
      partner,
      remarks: remarks.filter(Boolean),
    };
  });
}

type Row = ReturnType<typeof rowsOf>[number];

const LISTS = [
  ["programs", "By program"],
  ["courses", "By course"],
] as const;

/** These outlast a visit to a program's board. The search belongs to one university. */
const list = signal<"programs" | "courses">("programs");
const search = signal({ documentId: "", query: "" });
const sorting = signal<{ by: Column; rising: boolean }>({ by: "Program", rising: true });

/** One search serves both lists, and a course's code also finds the programs that take it. */
export function Lists({ document, ...props }: Omit<TableProps, "onOpen"> & { document: Document }) {
  const query = search.value.documentId === document.id ? search.value.query : "";
  const setQuery = (query: string) => {
    search.value = { documentId: document.id, query };
  };
  const isSearch = query.trim() !== "";
  const courses = useCatalogue(document, list.value === "courses" || isSearch);
  const takers = new Set(
    findCourses(courses ?? [], query).flatMap(({ programs }) => programs.map(({ index }) => index)),
  );
  const matches = matcher(query);
  const all = rowsOf(props);
  const named = all.filter(({ name }) => matches(name));
  const rows = named.length > 0 ? named : all.filter(({ index }) => takers.has(index));
  const finding =
    named.length > 0 || rows.length === 0
      ? `${counted(rows.length, "program")} found.`
      : `A course of that name is in ${counted(rows.length, "program")}.`;
  return (
    <section class="panel stack">
      <div class="row spread">
        <Segmented
          label="List"
          options={LISTS}
          value={list.value}
          onChange={(chosen) => {
            list.value = chosen;
          }}
        />
        <input
          type="search"
          class="university-search"
          aria-label="Find a program or a course"
          placeholder="Find a program or a course"
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
      </div>
      {list.value === "courses" ? (
        <CourseList documentId={document.id} {...{ courses, query }} />
      ) : (
        <>
          <small role="status">
            {isSearch && (courses || named.length > 0) && `${finding} `}
            The heaviest terms are in credits, and complexity is in points. Choose a heading to
            sort, or a program to open its board.
          </small>
          <ProgramList found={rows} onOpen={(board) => openSaved(document.id, board)} />
        </>
      )}
    </section>
  );
}

/** The programs, sorted by any column. Each opens on its own board. */
function ProgramList({ found, onOpen }: Pick<TableProps, "onOpen"> & { found: Row[] }) {
  const order = sorting.value;
  const setOrder = (next: typeof order) => {
    sorting.value = next;
  };
  const compare = (a: Row, b: Row) =>
    order.by === "Program"
      ? a.name.localeCompare(b.name)
      : (a.figures[order.by] ?? -1) - (b.figures[order.by] ?? -1);
  const rows = found.toSorted((a, b) => (order.rising ? compare(a, b) : compare(b, a)));
  const [shown, more] = useFirst(rows, 200);
  const heading = (by: Column) => (
    <th
      key={by}
      class={FIGURES.some((figure) => figure === by) ? "number" : ""}
      aria-sort={order.by !== by ? undefined : order.rising ? "ascending" : "descending"}
    >
      <button
        type="button"
        onClick={() => setOrder({ by, rising: order.by === by ? !order.rising : by === "Program" })}
      >
        {by}
      </button>
    </th>
  );
  return (
    <>
      <Table label="Programs" class="table university-programs" headings={COLUMNS.map(heading)}>
        {shown.map((row) => (
          <ProgramRow key={row.index} {...row} onOpen={onOpen} />
        ))}
      </Table>
      {more}
    </>
  );
}

function ProgramRow({
  index,
  name,
  figures,
  partner,
  remarks,
  onOpen,
}: Row & Pick<TableProps, "onOpen">) {
  const isLower = (figures["Heaviest planned"] ?? Infinity) < (figures["Heaviest today"] ?? 0);
  return (
    <tr>
      <th scope="row">
        <button type="button" class="course-link" onClick={() => onOpen(index)}>
          {name}
        </button>
        {remarks.map((remark) => (
          <small key={remark}>{remark}</small>
        ))}
      </th>
      {FIGURES.map((column) => {
        const figure = figures[column];
        return (
          <td
            key={column}
            class={column === "Heaviest planned" && isLower ? "number lower" : "number"}
          >
            {figure == null ? "–" : formatNumber(figure)}
          </td>
        );
      })}
      <td class="soft" title={partner ?? undefined}>
        {partner ? `${partner} (${counted(figures["Shares most with"] ?? 0, "course")})` : "–"}
      </td>
    </tr>
  );
}
