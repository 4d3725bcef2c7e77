import type { Message } from "#api";
import { useFirst } from "./use-first.tsx";
import "./message-list.css";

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
