import type { Command } from "./command.ts";
import { check } from "./commands/check.ts";
import { convert } from "./commands/convert.ts";
import { experiment } from "./commands/experiment.ts";
import { link } from "./commands/link.ts";
import { metrics } from "./commands/metrics.ts";
import { risks } from "./commands/risks.ts";
import { serve } from "./commands/serve.ts";
import { simulate } from "./commands/simulate.ts";
import { solve } from "./commands/solve.ts";
import { template } from "./commands/template.ts";

export const commands = new Map<string, Command>([
  ["solve", solve],
  ["check", check],
  ["convert", convert],
  ["risks", risks],
  ["simulate", simulate],
  ["experiment", experiment],
  ["metrics", metrics],
  ["link", link],
  ["template", template],
  ["serve", serve],
]);
