import { EngineWorker } from "../../engine/client.ts";

/** The classroom's own worker, for whole runs that would hold up the page's quick questions. */
export const recorder = new EngineWorker();
