import type { ComponentChild } from "preact";
import type { PrintedBlock, PrintedTable, PrintedText } from "#api";
import { runsOf } from "#shared";
import { Table, useFirst } from "../../ui/index.ts";

const TAGS = {
  strong: "b",
  struck: "del",
  inserted: "ins",
  soft: "span",
  warning: "span",
} as const;

/** Such as "GEOL 340", which is hard to read across two lines. */
const CODE = /^\S{1,8} \d\S{0,5}$/;

function Text({ text }: { text: PrintedText }) {
  return runsOf(text).map(({ lines, look }, run): ComponentChild => {
    const words = lines.map((line, at) => [at > 0 && <br key={at} />, line]);
    const isCode = CODE.test(lines.join("\n"));
    if (!look && !isCode) return words;
    const Tag = look ? TAGS[look] : "span";
    return (
      <Tag key={run} class={`${look ?? ""} ${isCode ? "nowrap" : ""}`}>
        {words}
      </Tag>
    );
  });
}

function BlockTable({ table, label }: { table: PrintedTable; label: string }) {
  const { columns, title } = table;
  const [rows, more] = useFirst(table.rows, 30);
  const look = (at: number) => (columns[at]?.numeric ? "number" : undefined);
  const headings = columns.map(({ heading }, at) => (
    <th key={at} scope="col" class={look(at)}>
      {heading}
    </th>
  ));
  return (
    <>
      {title && <h3>{title}</h3>}
      <Table label={title ?? label} class="table" headings={headings}>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((text, at) => (
              <td key={at} class={look(at)} data-heading={columns[at]?.heading}>
                <Text text={text} />
              </td>
            ))}
          </tr>
        ))}
      </Table>
      {more}
    </>
  );
}

/** The tables and paragraphs of a document's section, in the page's own type and colours. */
export function Blocks({ blocks, label }: { blocks: PrintedBlock[]; label: string }) {
  const tables = blocks.filter(({ kind }) => kind === "table");
  return blocks.map((block, at) => {
    if (block.kind === "table") {
      const number = tables.indexOf(block) + 1;
      return (
        <BlockTable
          key={at}
          table={block}
          label={number > 1 ? `${label}, table ${number}` : label}
        />
      );
    }
    return (
      block.kind === "paragraph" && (
        <p key={at}>
          <Text text={block.text} />
        </p>
      )
    );
  });
}
