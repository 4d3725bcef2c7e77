import { Button } from "../../ui/button.tsx";
import type { Analysis } from "./use-analysis.ts";

/** Stands in for an analysis that has no value: its progress, or why there is none. */
export function Waiting({ analysis, doing }: { analysis: Analysis<unknown>; doing: string }) {
  const { value, progress, problem, stopped } = analysis;
  if (value !== undefined) return null;
  const ended = stopped || problem !== undefined;
  return (
    <div class="row waiting">
      {ended ? (
        <span role="status">{problem ?? "Stopped."}</span>
      ) : (
        <>
          <span class="soft">{doing}…</span>
          <progress aria-label={doing} value={progress?.done ?? 0} max={progress?.total ?? 1} />
        </>
      )}
      {/* One button for both, so that the keyboard's focus stays where it is. */}
      <Button icon={ended ? "play" : "stop"} onClick={ended ? analysis.restart : analysis.stop}>
        {ended ? "Try again" : "Stop"}
        <span class="visually-hidden">: {doing}</span>
      </Button>
    </div>
  );
}
