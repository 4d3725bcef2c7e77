import type { ComponentChildren } from "preact";
import type { Message } from "#api";
import { Icon, type IconName } from "./button.tsx";
import { useFirst } from "./lists.tsx";
import "./messages.css";

/** Says what the page is waiting for, beside a pulsing firefly. */
export function Busy({ children }: { children: string }) {
  return <p class="busy soft">{children}</p>;
}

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

/** What was said in reading files whose cells are no longer at hand. */
export function MessageList({ messages }: { messages: Message[] }) {
  const [shown, more] = useFirst(messages, 100);
  return (
    <ul class="message-list">
      {shown.map(({ file, line, text }, at) => {
        const place = [file, line && `row ${line}`].filter(Boolean).join(", ");
        return (
          <li key={at}>
            {place && <b>{place}: </b>}
            {text}
          </li>
        );
      })}
      {more && <li>{more}</li>}
    </ul>
  );
}
