import type { ComponentProps } from "preact";

/** Strokes on a 24-unit grid. */
const PATHS = {
  arrow: "M5 12h14m-5-5 5 5-5 5",
  check: "m5 12.5 4.5 4.5L19 7.5",
  chevron: "m7 10 5 5 5-5",
  close: "m6.5 6.5 11 11m0-11-11 11",
  download: "M12 4v11m-4.5-4 4.5 4.5 4.5-4.5M5 19.5h14",
  edit: "m5 19 1-4.5L16 4.5l3.5 3.5-10 10zM14 7l3 3",
  folder: "M3.5 18.5v-13h6l2 2.5h9v10.5z",
  info: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18m0 8v5.5m0-9v.1",
  link: "m9.5 14.5 5-5M11 6.5l1.5-1.5a4.5 4.5 0 0 1 6.5 6.5L17.5 13M13 17.5 11.5 19A4.5 4.5 0 0 1 5 12.5L6.5 11",
  moon: "M19.5 14.5A8 8 0 0 1 9.5 4.5a8 8 0 1 0 10 10",
  paste: "M9 5.5H6v15h12v-15h-3M9 3.5h6v4H9z",
  pause: "M8.5 5.5v13m7-13v13",
  pin: "M9 4h6v6l3 4.5H6L9 10zm3 10.5V21",
  play: "M8 5.5v13l10.5-6.5z",
  plus: "M12 5v14M5 12h14",
  print: "M7 8.5V4h10v4.5M7 16.5H4v-8h16v8h-3M7 13.5h10V20H7z",
  redo: "m15 5 4.5 4.5L15 14m4-4.5H9.5a5 5 0 0 0 0 10H13",
  sliders: "M4 8h9m4 0h3M4 16h3m4 0h9M15 5.5v5m-6 3v5",
  spark:
    "M12 3.5c.7 5 3.5 7.8 8.5 8.5-5 .7-7.8 3.5-8.5 8.5-.7-5-3.5-7.8-8.5-8.5 5-.7 7.8-3.5 8.5-8.5",
  step: "M6.5 6v12l8.5-6zm11 0v12",
  stop: "M7 7h10v10H7z",
  sun: "M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8m0-5v1.5m0 15V21m-9-9h1.5m15 0H21M5.5 5.5l1.2 1.2m10.6 10.6 1.2 1.2m0-13-1.2 1.2M6.7 17.3l-1.2 1.2",
  trash: "M5 7h14M9.5 7V4.5h5V7M7 7l.8 12.5h8.4L17 7",
  undo: "M9 5 4.5 9.5 9 14M5 9.5h9.5a5 5 0 0 1 0 10H11",
  upload: "M12 15.5v-11m-4.5 4L12 4l4.5 4.5M5 19.5h14",
  warning: "M12 4 3 19.5h18zm0 6v4.5m0 2.5v.1",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

type ButtonProps = Omit<ComponentProps<"button">, "class" | "icon" | "label"> & {
  icon?: IconName;
  /** A `primary` button glows, so a view should have only one. A `quiet` one has no border. */
  kind?: "primary" | "plain" | "quiet";
};

export function Button({ icon, kind = "plain", children, ...rest }: ButtonProps) {
  return (
    <button type="button" class={`button ${kind}`} {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

export function IconButton({
  icon,
  label,
  ...rest
}: ButtonProps & { icon: IconName; label: string }) {
  return (
    <button type="button" class="button quiet square" aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
    </button>
  );
}

/** A button that looks like a link, for an action inside a sentence. */
export function TextButton(props: Omit<ButtonProps, "icon" | "kind">) {
  return <button type="button" class="link" {...props} />;
}
