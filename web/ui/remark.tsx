import type { ComponentChildren } from "preact";
import { Icon, type IconName } from "./icon.tsx";
import "./remark.css";

interface RemarkProps {
  icon: IconName;
  tone?: "warning" | "good" | undefined;
  children: ComponentChildren;
}

/** One short line above the board. Its details belong in a dialog or a tab. */
export function Remark({ icon, tone, children }: RemarkProps) {
  return (
    <p class={`remark ${tone ?? ""}`}>
      <Icon name={icon} />
      <span>{children}</span>
    </p>
  );
}
