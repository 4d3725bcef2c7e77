export * from "./plan-lookup.ts";
