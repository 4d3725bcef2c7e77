import type { Block, Region } from "../engine-types.ts";
import type { InputFile, ReadOptions, ReadResult, Review } from "../file-types.ts";
import type { FileApi } from "../planner.ts";

/** Files with the user's corrections, and what came of reading them so. */
export interface CorrectedFiles {
  files: InputFile[];
  options: ReadOptions;
  result: ReadResult;
}

/**
 * Reads with changed options or files. A reading is picked by its number, so that answer is kept
 * only while the same readings are offered.
 */
export async function readAgain(
  read: FileApi["read"],
  earlier: CorrectedFiles,
  options: ReadOptions,
  files = earlier.files,
): Promise<CorrectedFiles> {
  const result = await read(files, options);
  const offered = ({ review }: ReadResult, id: string) =>
    JSON.stringify(review?.readings.filter(({ question }) => question === id));
  const isAsked = (id: string) => result.questions.some((question) => question.id === id);
  const given = Object.entries(options.answers ?? {});
  const kept = given.filter(
    ([id]) =>
      !/^reading(@|$)/.test(id) ||
      (isAsked(id) && offered(result, id) === offered(earlier.result, id)),
  );
  if (kept.length === given.length) return { files, options, result };
  const unpicked = { ...options, answers: Object.fromEntries(kept) };
  return { files, options: unpicked, result: await read(files, unpicked) };
}

/**
 * The corrections that read these regions in place of whatever was picked, or with none leave it to
 * the reader again. What the other files add, such as descriptions, is still read.
 */
export function withRegions({ grids, blocks }: Review, regions: Region[]) {
  const marked = regions.map(({ grid }) => grid);
  const files = marked.map((grid) => grids[grid]?.fileIndex);
  const others = blocks.flatMap(({ grid, read }) =>
    read && regions.length > 0 && !files.includes(grids[grid]?.fileIndex) ? grid : [],
  );
  return { regions, grids: [...new Set([...marked, ...others])], blocks: [] };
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
  const isPicked = [corrections.blocks, corrections.grids, options.regions].some(
    (it) => it?.length,
  );
  if (!isPicked) return readAgain(read, earlier, options, files);
  const result = await read(files, options);
  const isNew = ({ grid }: Block) =>
    !earlier.files.includes(files[after.grids[grid]?.fileIndex ?? -1] as InputFile);
  const wereRead = kept(before.blocks.filter((block) => block.read));
  const wasRead = ({ grid, firstRow, name }: Block) =>
    wereRead.some((old) => old.grid === grid && old.firstRow === firstRow && old.name === name);
  const blocks = result.review?.blocks ?? [];
  // What the user picked stays picked, beside what is read of the new files.
  const hasRead = blocks.some((block) => isNew(block) && block.read);
  const picked = blocks.flatMap((block, at) =>
    (isNew(block) ? block.read || !hasRead : wasRead(block)) ? at : [],
  );
  return readAgain(read, earlier, { ...options, blocks: picked }, files);
}

function firstGridOf({ grids }: Review, fileIndex: number): number {
  return grids.findIndex((grid) => grid.fileIndex === fileIndex);
}
