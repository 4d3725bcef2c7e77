import type { Limits } from "#api";
import { NumberField } from "../../ui/fields.tsx";

const LIMITS: [keyof Limits, string][] = [
  ["minCredits", "Min credits"],
  ["maxCredits", "Max credits"],
  ["minCourses", "Min courses"],
  ["maxCourses", "Max courses"],
];

export function LimitHeadings() {
  return LIMITS.map(([key, name]) => <th key={key}>{name}</th>);
}

interface LimitCellsProps {
  /** The term or program that the limits are for. */
  owner: string;
  own: Limits | undefined;
  /** Shown in the blank fields. */
  general: Limits | undefined;
  onChange(patch: Limits): void;
}

export function LimitCells({ owner, own, general, onChange }: LimitCellsProps) {
  return LIMITS.map(([key, name]) => (
    <td key={key}>
      <NumberField
        label={`${name} in ${owner}`}
        hideLabel
        whole={key.endsWith("Courses")}
        placeholder={String(general?.[key] ?? "–")}
        value={own?.[key]}
        onChange={(value) => onChange({ [key]: value })}
      />
    </td>
  ));
}
