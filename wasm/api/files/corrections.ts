import type { Block } from "../engine-types.ts";
import type { InputFile, ReadOptions, ReadResult, Review } from "../file-types.ts";
import type { FileApi } from "../planner.ts";

/** Files with the user's corrections, and what came of reading them so. */
export interface CorrectedFiles {
  files: InputFile[];
  options: ReadOptions;
  result: ReadResult;
}

/**
 * Reads `files`, which are the earlier ones with some added or left out. Corrections name grids and
 * blocks by their numbers through all the files, so they are numbered again to stay on their cells.
 */
export async function readWithCorrections(
  read: FileApi["read"],
  earlier: CorrectedFiles,
  files: InputFile[],
): Promise<CorrectedFiles> {
  const { encoding, pages, fixes = [], answers, ...corrections } = earlier.options;
  const plain = await read(files, { encoding, pages });
  const [before, after] = [earlier.result.review, plain.review];
  if (!before || !after) return { files, options: { encoding, pages }, result: plain };

  const renumbered = (grid: number) => {
    const fileIndex = before.grids[grid]?.fileIndex ?? -1;
    const first = firstGridOf(after, files.indexOf(earlier.files[fileIndex] as InputFile));
    return first < 0 ? -1 : first + grid - firstGridOf(before, fileIndex);
  };
  const kept = <Choice extends { grid: number }>(choices: Choice[] = []) =>
    choices.map((it) => ({ ...it, grid: renumbered(it.grid) })).filter(({ grid }) => grid >= 0);
  // The id of a fix ends in its file's name only while there are several files.
  const fixIds = [fixes].flat().flatMap((id) => {
    if (files.length === 1) return [id, id.replace(`@${files[0]?.name}`, "")];
    return earlier.files.length === 1 ? [id, `${id}@${earlier.files[0]?.name}`] : id;
  });
  const options: ReadOptions = {
    encoding,
    pages,
    answers,
    fixes: [...new Set(fixIds)],
    roles: kept(corrections.roles),
    rows: kept(corrections.rows),
    cells: kept(corrections.cells),
    regions: kept(corrections.regions),
  };
  const result = await read(files, options);
  const isNew = ({ grid }: Block) =>
    !earlier.files.includes(files[after.grids[grid]?.fileIndex ?? -1] as InputFile);
  const wereRead = kept(before.blocks.filter((block) => block.read));
  const wasRead = ({ grid, firstRow, name }: Block) =>
    wereRead.some((old) => old.grid === grid && old.firstRow === firstRow && old.name === name);
  const blocks = result.review?.blocks ?? [];
  const isPicked = corrections.blocks?.length || corrections.grids?.length;
  if (!isPicked) return { files, options, result };
  // What the user picked stays picked, beside what is read of the new files.
  const hasRead = blocks.some((block) => isNew(block) && block.read);
  const picked = blocks.flatMap((block, at) =>
    (isNew(block) ? block.read || !hasRead : wasRead(block)) ? at : [],
  );
  const withPicks = { ...options, blocks: picked };
  return { files, options: withPicks, result: await read(files, withPicks) };
}

function firstGridOf({ grids }: Review, fileIndex: number): number {
  return grids.findIndex((grid) => grid.fileIndex === fileIndex);
}
