import { formatNumber } from "#shared";
import { SelectField } from "../../ui/fields.tsx";
import { goTo } from "../state/lesson.ts";
import type { Focus } from "../state/recording.ts";

export function FireflyPicker({ focus }: { focus: Focus }) {
  return (
    <SelectField
      label="Firefly"
      hideLabel
      value={focus.firefly}
      options={focus.frame.fireflies.map(({ plan }, index) => [
        index,
        `Firefly ${index + 1}: peak ${formatNumber(plan.peak)}`,
      ])}
      onChange={(firefly) => goTo({ firefly, step: 0 })}
    />
  );
}
