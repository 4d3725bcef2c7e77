import type { Block, Review } from "#api";
import { counted, ENCODINGS, lineOf, titleOf } from "#shared";
import { Button, IconButton } from "../../ui/button.tsx";
import { SelectField } from "../../ui/fields.tsx";
import { useFirst } from "../../ui/lists.tsx";
import { type Reading, readInstead } from "../state/reading.ts";
import { correct, reviewNext } from "../state/review.ts";
import { chooseFiles } from "./file-intake.tsx";
import { SHAPES } from "./labels.ts";

/** What is read: which sheets, tables or plans, of which files, in which encoding. */
export function Sources({ reading: { files, options, result } }: { reading: Reading }) {
  const { review, messages } = result;
  const [shownFiles, moreFiles] = useFirst(files.length > 1 ? files : [], 4);
  if (!review) return null;
  return (
    <>
      {review.blocks.length > 1 && <BlockPicker review={review} />}
      {(options.encoding || messages.some(({ code }) => code === "encoding")) && (
        <SelectField
          label="Encoding, if letters look wrong"
          value={options.encoding ?? ""}
          options={[["", "As detected"], ...Object.entries(ENCODINGS)]}
          onChange={(encoding) => correct((given) => ({ ...given, encoding }))}
        />
      )}
      <div class="review-files">
        {shownFiles.map((file, at) => (
          <p key={at}>
            <span>{file.name}</span>
            <IconButton
              icon="trash"
              label={`Leave out ${file.name}`}
              onClick={() =>
                reviewNext((now) =>
                  now.files.length > 1
                    ? readInstead(
                        now,
                        now.files.filter((other) => other !== file),
                      )
                    : undefined,
                )
              }
            />
          </p>
        ))}
        {moreFiles}
        {review.counts.links === 0 && (
          <>
            <Button icon="plus" onClick={chooseFiles}>
              Add the requisites
            </Button>
            <small>Choose, drop or paste a page of descriptions or a list of links.</small>
          </>
        )}
      </div>
    </>
  );
}

function BlockPicker({ review: { blocks, grids } }: { review: Review }) {
  const read = blocks.flatMap((block, at) => (block.read ? [at] : []));
  const pick = (chosen: number[]) =>
    correct((options) => ({ ...options, grids: [], blocks: chosen }));
  const nameOf = (block: Block) => {
    const grid = grids[block.grid];
    return (
      titleOf(block) || (grid && (titleOf(grid) || `From row ${lineOf(grid, block.firstRow)}`))
    );
  };
  return (
    <fieldset class="blocks">
      <legend>
        Parts to read ({read.length} of {blocks.length})
      </legend>
      <ul>
        {blocks.map((block, at) => (
          <li key={at}>
            <label class="check">
              <input
                type="checkbox"
                checked={block.read}
                disabled={block.read && read.length === 1}
                onChange={() =>
                  pick(block.read ? read.filter((other) => other !== at) : [...read, at])
                }
              />
              <span>
                {nameOf(block)}
                <small>
                  {SHAPES[block.shape]}
                  {block.shape !== "links" && ` · ${counted(block.courses, "course")}`}
                </small>
              </span>
            </label>
            <button
              type="button"
              class="link"
              aria-label={`Only ${nameOf(block)}`}
              onClick={() => pick([at])}
            >
              Only
            </button>
          </li>
        ))}
      </ul>
    </fieldset>
  );
}
