import type { Region, Review, TableShape } from "#api";
import { groupsOf, nameOfRegion, TABLE_SHAPES, titleOf, withRegions } from "#shared";
import { Button, IconButton, SelectField, TextButton } from "../../ui/index.ts";
import { correct, type Reading } from "../state/review.ts";
import { type Cursor, cursor, markedBy } from "./cursor.ts";
import { LAYOUTS } from "./labels.ts";

interface Props {
  reading: Reading;
  review: Review;
}

function readRegions({ result: { review } }: Reading, regions: Region[]) {
  return correct((options) => ({ ...options, ...(review && withRegions(review, regions)) }));
}

export function dropMarks(): void {
  cursor.value = cursor.value && { ...cursor.value, anchor: undefined };
}

/** Reads the cells that are being marked, beside the regions that are `kept`. */
export function readMarked(reading: Reading, kept: Region[]) {
  const marked = markedBy(cursor.value);
  const shape = kept.find(({ grid }) => grid === marked?.grid)?.shape;
  dropMarks();
  return marked && readRegions(reading, [...kept, { ...marked, shape }]);
}

/** A finger cannot drag over cells, since that scrolls, and has no Shift key. */
export function MarkFromHere({ at: { grid, row, column } }: { at: Cursor }) {
  const hold = () => {
    cursor.value = { grid, row, column, anchor: { row, column, held: true } };
  };
  return <Button onClick={hold}>Mark from here</Button>;
}

/** Names the cells that are being marked, and offers to read them. */
export function Marking({ reading, review }: Props) {
  const marked = markedBy(cursor.value);
  const grid = marked && review.grids[marked.grid];
  if (!marked || !grid) return null;
  const { regions = [] } = reading.options;
  const isBegun = marked.firstRow === marked.lastRow && marked.firstColumn === marked.lastColumn;
  return (
    <>
      <p role="status">
        {isBegun ? (
          "Now select the opposite corner. Include the headings."
        ) : (
          <b>{nameOfRegion(grid, marked)}</b>
        )}
      </p>
      {!isBegun && <Button onClick={() => readMarked(reading, [])}>Read only these</Button>}
      {!isBegun && regions.length > 0 && (
        <Button onClick={() => readMarked(reading, regions)}>Add</Button>
      )}
      <IconButton icon="close" label="Stop marking" onClick={dropMarks} />
    </>
  );
}

const SHAPE_OPTIONS = [
  ["", "Let the planner decide"],
  ...TABLE_SHAPES.map((shape) => [shape, LAYOUTS[shape]] as const),
] as const;

/** A line for each grid that is read in part. Its regions have one shape. */
export function Regions({ reading, review }: Props) {
  const { regions = [] } = reading.options;
  return groupsOf(regions, ({ grid }) => `${grid}`).map((own) => {
    const [{ grid: index, shape }] = own;
    const grid = review.grids[index];
    if (!grid) return null;
    const cells = own.map((region) => nameOfRegion(grid, region)).join(", ");
    const others = regions.filter((region) => !own.includes(region));
    const reshape = (chosen: TableShape | "") =>
      readRegions(
        reading,
        [...others, ...own.map((it) => ({ ...it, shape: chosen || undefined }))].sort(
          (a, b) => a.grid - b.grid,
        ),
      );
    const clear = () => {
      // The button goes, so the keyboard is put back on the cells.
      cursor.value = { grid: index, row: own[0].firstRow, column: own[0].firstColumn };
      return readRegions(reading, others);
    };
    return (
      <div key={index} class="row region">
        <p>
          Reading only <b>{cells}</b>
          {review.grids.length > 1 && titleOf(grid) && ` of ${titleOf(grid)}`}.{" "}
          <TextButton aria-label={`Clear ${cells}`} onClick={clear}>
            Clear
          </TextButton>
        </p>
        <SelectField<TableShape | "">
          label="Layout"
          value={shape ?? ""}
          options={SHAPE_OPTIONS}
          onChange={reshape}
        />
      </div>
    );
  });
}
