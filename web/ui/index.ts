// The controls that every view of the page is built from.

export * from "./button.tsx";
export * from "./dialog.tsx";
export * from "./fields.tsx";
export * from "./lists.tsx";
export * from "./messages.tsx";
export * from "./tabs.tsx";
export * from "./toasts.tsx";
