import type { ComponentChild, ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import "./tabs.css";

interface TabsProps<T> {
  label: string;
  tabs: readonly T[];
  selected: T;
  onSelect(tab: T): void;
  /** Controls that sit on the same line as the tabs. */
  tools?: ComponentChildren;
  children: ComponentChildren;
}

export function Tabs<T extends string>(props: TabsProps<T>) {
  const { tabs, selected, onSelect } = props;
  const id = useId();
  const tabId = (tab: T) => `${id}-${tabs.indexOf(tab)}`;
  const onKeyDown = (event: KeyboardEvent) => {
    const at = tabs.indexOf(selected);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    const next = to !== undefined && tabs.at(to % tabs.length);
    if (!next) return;
    event.preventDefault();
    onSelect(next);
    document.getElementById(tabId(next))?.focus();
  };
  return (
    <div class="stack tabs">
      <div class="row spread tab-bar">
        <div role="tablist" aria-label={props.label} onKeyDown={onKeyDown}>
          {tabs.map((tab) => (
            <button
              key={tab}
              type="button"
              role="tab"
              id={tabId(tab)}
              aria-selected={tab === selected}
              tabIndex={tab === selected ? 0 : -1}
              onClick={() => onSelect(tab)}
            >
              {tab}
            </button>
          ))}
        </div>
        {props.tools}
      </div>
      <div role="tabpanel" aria-labelledby={tabId(selected)}>
        {props.children}
      </div>
    </div>
  );
}

interface SegmentedProps<T> {
  label: string;
  options: readonly (readonly [value: T, label: ComponentChild])[];
  value: T | undefined;
  onChange(value: T): void;
}

/** A choice of two or three, all in sight. */
export function Segmented<T extends string>({
  label,
  options,
  value,
  onChange,
}: SegmentedProps<T>) {
  return (
    <fieldset class="segmented" aria-label={label}>
      {options.map(([option, content]) => (
        <button
          key={option}
          type="button"
          aria-pressed={option === value}
          onClick={() => option === value || onChange(option)}
        >
          {content}
        </button>
      ))}
    </fieldset>
  );
}
