import { useState } from "preact/hooks";
import type { ListedProgram, Sharing } from "#api";
import { counted, formatNumber, remarkOn } from "#shared";
import { Scroller, useFirst, useProgramSearch } from "../../ui/lists.tsx";

const FIGURES = ["Peak today", "New peak", "Moves", "Complexity"] as const;
const COLUMNS = ["Program", ...FIGURES, "Shares most with"] as const;
type Column = (typeof COLUMNS)[number];

interface TableProps {
  programs: (ListedProgram & { edited?: boolean | undefined })[];
  sharing: Sharing;
  onOpen(index: number): void;
}

function rowsOf({ programs, sharing }: TableProps) {
  return programs.map(({ curriculum, result, brokenRules = 0, edited }, index) => {
    const closest = sharing.closest[index];
    const figures: Partial<Record<Column, number | null | undefined>> = {
      "Peak today": result?.today?.peakLoad,
      "New peak": result?.peakLoad,
      Moves: result?.today && result.plan ? result.moves.length : null,
      Complexity: result?.complexity,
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

/** The programs, sorted by any column. Each opens on its own board. */
export function ProgramList(props: TableProps) {
  const [order, setOrder] = useState<{ by: Column; rising: boolean }>({
    by: "Program",
    rising: true,
  });
  const compare = (a: Row, b: Row) =>
    order.by === "Program"
      ? a.name.localeCompare(b.name)
      : (a.figures[order.by] ?? -1) - (b.figures[order.by] ?? -1);
  const [found, search] = useProgramSearch(rowsOf(props));
  const rows = found.sort((a, b) => (order.rising ? compare(a, b) : compare(b, a)));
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
    <section class="panel stack">
      <div class="row spread">
        <small>Choose a heading to sort, or a program to open its board.</small>
        {search}
      </div>
      <Scroller label="Programs">
        <table class="table university-programs">
          <thead>
            <tr>{COLUMNS.map(heading)}</tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <ProgramRow key={row.index} {...row} onOpen={props.onOpen} />
            ))}
          </tbody>
        </table>
      </Scroller>
      {more}
    </section>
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
  const isLower = (figures["New peak"] ?? Infinity) < (figures["Peak today"] ?? 0);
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
          <td key={column} class={column === "New peak" && isLower ? "number lower" : "number"}>
            {figure == null ? "–" : formatNumber(figure)}
          </td>
        );
      })}
      <td class="soft" title={partner ?? undefined}>
        {partner ? `${counted(figures["Shares most with"] ?? 0, "course")}: ${partner}` : "–"}
      </td>
    </tr>
  );
}
