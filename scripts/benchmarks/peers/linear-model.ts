export type Term = [variable: number, coefficient: number];

export interface Range {
  low: number;
  high: number;
}

/** A minimisation over whole numbers, in a form that both peers accept. */
export class LinearModel {
  readonly variables: Range[] = [];
  readonly rows: (Range & { terms: Term[] })[] = [];
  readonly objective: Term[] = [];

  /** Turns the value of the objective into the user's units. */
  toCost = (value: number): number => value;

  addVariable(low: number, high: number): number {
    return this.variables.push({ low, high }) - 1;
  }

  addRow(terms: Term[], low = -Infinity, high = Infinity): void {
    if (low > -Infinity || high < Infinity) this.rows.push({ terms, low, high });
  }
}

export interface PeerResult {
  /** The optimum, or that there is no solution. */
  proved: boolean;
  cost: number | null;
  /** Solving alone: building and loading the model are left out. */
  seconds: number;
}

export interface Peer {
  name: string;
  solve(model: LinearModel, timeLimit: number): Promise<PeerResult>;
}
