import type { RulesApi } from "./analysis.ts";
import type { ChoicesApi } from "./choices.ts";
import type { ClassroomApi } from "./classroom/classroom.ts";
import type { ComparisonApi } from "./comparison.ts";
import type { Curriculum, Plan } from "./curriculum.ts";
import type { DegreeMapApi } from "./degree-map.ts";
import type { ExportFormat, WriteOptions } from "./engine-types.ts";
import type { ExportedFile, InputFile, OnProgress, ReadOptions, ReadResult } from "./file-types.ts";
import type { Printable, PrintFormat } from "./printable/types.ts";
import type { RevisionApi } from "./revision.ts";
import type { ResultsApi, SolveApi } from "./solve.ts";
import type { StudentsApi } from "./students/types.ts";
import type { SuggestionsApi } from "./suggestions.ts";
import type { UniversityApi } from "./university.ts";

/** Reading never throws for bad input: it returns messages. */
export interface FileApi {
  /** Several files become the programs of one faculty. */
  read(files: InputFile[], options?: ReadOptions, onProgress?: OnProgress): Promise<ReadResult>;
  /** In a browser, a page of a PDF as a PNG picture, with `size` pixels on its longer side. */
  drawPage(file: InputFile, page: number, size: number): Promise<Uint8Array>;
  /** Checks a curriculum built in code, and fills in its defaults. */
  validate(curriculum: Curriculum): ReadResult;
  /** Reads a plan for `curriculum` from a result, an export or an id-to-term table. */
  readPlan(curriculum: Curriculum, file: InputFile): Promise<Pick<ReadResult, "plan" | "messages">>;
  write(
    curriculum: Curriculum,
    plan: Plan | null,
    format: ExportFormat,
    options?: WriteOptions,
  ): Promise<ExportedFile>;
  /** A document for paper, as a web page that stands alone or as a Word file. */
  writePrintable(printable: Printable, format: PrintFormat): Promise<ExportedFile>;
  template(format: "csv" | "xlsx"): Promise<ExportedFile>;
}

export interface AnalysisApi extends ComparisonApi, RulesApi {}

export type { ClassroomApi };

/** Methods throw `PlannerError` for a curriculum or setting that cannot be used. */
export interface Planner
  extends FileApi,
    SolveApi,
    ResultsApi,
    SuggestionsApi,
    ChoicesApi,
    UniversityApi,
    DegreeMapApi,
    AnalysisApi,
    RevisionApi,
    ClassroomApi,
    StudentsApi {
  /** The size of the engine's memory. It never shrinks, so it is the most that was ever needed. */
  memoryBytes(): number;
  /** Any rows as CSV that a spreadsheet opens safely. */
  writeCsv(rows: string[][]): Uint8Array;
}
