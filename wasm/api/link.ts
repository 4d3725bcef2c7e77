import type { Shared } from "./file-types.ts";
import { damagedLink, openEnvelope, sealEnvelope } from "./link/envelope.ts";
import { pack, unpack } from "./link/packing.ts";
import { namedGoalOfVersion2, suggestedBy, suggestedOfVersion2 } from "./link/settings.ts";
import { PlannerError } from "./planner-error.ts";

const VERSION = 3;

/** The fragment of a share link, "#v3.…". Throws `PlannerError` if it is too large. */
export function encodeLink(shared: Shared): string {
  return `#v${VERSION}.${sealEnvelope(JSON.stringify(pack(shared)))}`;
}

/**
 * Reads a whole address or its fragment. Throws `PlannerError` for a link that is cut off, damaged,
 * newer or too large. The curriculum has the right shape, but is the engine's to validate.
 */
export function decodeLink(urlOrHash: string): Shared {
  // Mail programs wrap long links, and sentences put marks after them.
  const text = urlOrHash.replace(/\s+/g, "");
  const [, version, data = ""] =
    /^v(\d+)(?:\.([\w-]*)|$)/.exec(text.slice(text.indexOf("#") + 1)) ?? [];
  if (version === undefined) {
    throw PlannerError.of(
      "bad-link",
      'This is not a Firefly Planner link: it has no part such as "#v3.".',
    );
  }
  if (Number(version) > VERSION) {
    throw PlannerError.of(
      "newer-link",
      "This link was made by a newer version of Firefly Planner. Open it in an up-to-date copy of the page.",
    );
  }
  if (Number(version) < 1) throw damagedLink();
  const json = openEnvelope(data);
  try {
    const shared = unpack(JSON.parse(json));
    if (shared.view !== undefined) return shared;
    if (Number(version) < VERSION) {
      const settings = namedGoalOfVersion2(shared.curriculum, shared.settings);
      const suggested = shared.suggested && suggestedOfVersion2(shared.suggested);
      return { ...shared, settings, ...(suggested && { suggested }) };
    }
    const suggested = shared.suggested ?? suggestedBy(shared.settings);
    return { ...shared, ...(suggested && { suggested }) };
  } catch (error) {
    throw error instanceof PlannerError ? error : damagedLink();
  }
}
