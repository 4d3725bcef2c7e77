export {
  commit,
  type Scenario as Work,
  scenario as work,
  type UncheckedScenario as Draft,
} from "./scenario.ts";
