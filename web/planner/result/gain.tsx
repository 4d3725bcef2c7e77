import { counted, formatNumber } from "../../../wasm/api/wording.ts";
import { Remark } from "../../ui/remark.tsx";
import { useCurrentVerdict } from "../compare/use-current-verdict.ts";
import { tab } from "../state/focus.ts";
import type { Scenario } from "../state/scenario.ts";

/** How far the plan is from the one in use today, and what that buys. */
export function Gain({ scenario }: { scenario: Scenario }) {
  const today = useCurrentVerdict(scenario);
  const { valid, movedCourses, peakLoad } = scenario.verdict;
  if (!today || !valid || movedCourses.length === 0) return null;
  const compare = () => {
    tab.value = "Compare";
  };
  return (
    <Remark icon="arrow">
      <button type="button" class="link" onClick={compare}>
        {counted(movedCourses.length, "move")}
      </button>{" "}
      from the current plan, which peaks at {formatNumber(today.peakLoad)}
      {today.peakLoad === peakLoad && " too"}.
    </Remark>
  );
}
