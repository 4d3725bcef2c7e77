import type { Method, Objective, Settings } from "#api";
import { type Arguments, type Flags, usageError } from "./command.ts";
import type { Input } from "./input.ts";

const METHODS: Method[] = ["tuned", "paper", "paper-no-lsm", "local-search"];
const OBJECTIVES: Objective[] = ["recommended", "balanced", "gentle", "peak", "faculty"];

export const goalFlags = {
  objective: {
    value: "NAME",
    choices: OBJECTIVES,
    help: "by default recommended, which lightens the heaviest term as far as the moves are worth it; balanced with no current plan, and faculty for several programs",
  },
  difficulty: { help: "balance credits x difficulty; the credit limits still hold" },
  "max-moves": { value: "N", help: "move at most N courses out of their current term" },
  "max-shift": { value: "N", help: "keep every course within N terms of its current one" },
  "keep-seasons": { help: "keep every course in the season of its current term" },
  suggested: {
    help: "beside --objective, add the rules that files leave out, as the default does",
  },
  "no-suggested": { help: "leave out the suggested rules, such as that a thesis stays late" },
} satisfies Flags;

export const searchFlags = {
  method: { value: "NAME", choices: METHODS, help: "by default tuned, which proves its result" },
  seed: { value: "N", help: "the same seed gives the same plan (default 1)" },
  "time-limit": { value: "SECONDS", help: "for each file (default 10, or none with --iterations)" },
  iterations: { value: "N", help: "stop after N iterations of the swarm" },
  "no-exact-search": { help: "run the tuned swarm without its exact search" },
} satisfies Flags;

export const swarmFlags = {
  "swarm-size": { value: "N", help: "the number of fireflies" },
  alpha: { value: "X", help: "the size of the random step" },
  beta0: { value: "X", help: "the attraction at no distance" },
  gamma: { value: "X", help: "how fast attraction fades with distance" },
} satisfies Flags;

/** The settings that any of the flags above gave. The others are left undefined. */
export function settingsFrom(args: Arguments): Settings {
  const timeLimit = args.number("time-limit");
  if (timeLimit === 0) throw usageError("--time-limit needs a number of seconds above 0.");
  if (args.has("suggested") && args.has("no-suggested")) {
    throw usageError("Give either --suggested or --no-suggested, not both.");
  }
  return {
    suggested: args.has("no-suggested") ? false : args.has("suggested") || undefined,
    objective: args.text("objective") as Objective | undefined,
    useDifficulty: args.has("difficulty") || undefined,
    maxMoves: args.wholeNumber("max-moves"),
    maxShift: args.wholeNumber("max-shift"),
    keepSeasons: args.has("keep-seasons") || undefined,
    method: args.text("method") as Method | undefined,
    seed: args.wholeNumber("seed"),
    timeLimit,
    iterations: args.wholeNumber("iterations", 1),
    exactSearch: args.has("no-exact-search") ? false : undefined,
    swarmSize: args.wholeNumber("swarm-size", 1),
    alpha: args.number("alpha"),
    beta0: args.number("beta0"),
    gamma: args.number("gamma"),
  };
}

/** The flags' settings over those of a link, whose dropped rules stay dropped. */
export function goalOf(input: Input, given: Settings): Settings {
  const flagged = Object.entries(given).filter(([, value]) => value !== undefined);
  const settings: Settings = { ...input.settings, ...Object.fromEntries(flagged) };
  return input.suggested && given.suggested !== false
    ? { ...settings, suggested: input.suggested }
    : settings;
}
