import { createPlanner, type Planner, type Shared } from "#api";
import { encodeLink, LINK_VERSION, parametersOf } from "#shared";
import { type Command, ExitStatus, usageError } from "../command.ts";
import { curriculumFlags, readInput } from "../input.ts";
import { writeOutput } from "../output.ts";
import { goalFlags, goalOf, searchFlags, settingsFrom, swarmFlags } from "../settings-flags.ts";
import { toText } from "../terminal.ts";

export const link: Command = {
  summary: "Print a share link. Every command takes such a link as its FILE.",
  operands: "FILE...",
  flags: {
    Link: {
      base: { value: "URL", help: "where the page is hosted; without it, only the part from # on" },
      classroom: { help: "open in the classroom, on the paper's method" },
    },
    Curriculum: curriculumFlags,
    Goal: goalFlags,
    Search: searchFlags,
    "The paper's swarm": swarmFlags,
  },
  examples: [
    "link courses.xlsx --base https://example.org/planner/",
    "link bacp8.dat --classroom --seed 7 --alpha 1.2",
  ],
  async run(args) {
    const base = args.text("base");
    if (base !== undefined && !URL.canParse(base)) {
      throw usageError(`--base needs a whole address such as https://example.org/, not "${base}".`);
    }
    const planner = await createPlanner();
    const input = await readInput(planner, args.operands, args);
    const settings = goalOf(input, settingsFrom(args));
    const shared = { curriculum: input.curriculum, plan: input.plan, settings };
    // Settings that cannot be used are refused here, and not in front of a class.
    planner.start(shared.curriculum, settings).dispose();
    const fragment = encodeLink(args.has("classroom") ? inClassroom(planner, shared) : shared);
    writeOutput(undefined, toText([base ? new URL(fragment, base).href : fragment]));
    return ExitStatus.ok;
  },
};

function inClassroom(planner: Planner, { curriculum, settings }: Shared): Shared {
  const { method = "paper" } = settings;
  if (!method.startsWith("paper")) {
    throw usageError("The classroom shows the paper's method: use paper or paper-no-lsm.");
  }
  const parameters = parametersOf(planner.swarmDefaults(curriculum), settings);
  const spelled = { ...parameters, seed: 1, method, ...settings };
  return { curriculum, settings: spelled, plan: null, view: { classroom: LINK_VERSION } };
}
