import { Dice } from "../support/generator.ts";

/**
 * The choices of one layout. Each has dice of its own, so forcing one leaves the others as they
 * were, and a new choice does not change what the old ones are for a seed.
 */
export class Choices {
  /** Only those that the layout came to ask for. */
  readonly made: Record<string, string> = {};

  constructor(
    private readonly seed: number,
    private readonly forced: Record<string, string>,
  ) {}

  dice(purpose: string): Dice {
    let state = this.seed;
    for (const letter of purpose)
      state = new Dice(state ^ letter.charCodeAt(0)).below(2 ** 32) + this.seed;
    return new Dice(state);
  }

  /** A detail that is not worth reporting, such as one of several synonyms. */
  any<const Item>(purpose: string, items: readonly Item[]): Item {
    const item = this.dice(purpose).pick(items);
    if (item === undefined) throw new Error(`There is nothing to choose for ${purpose}.`);
    return item;
  }

  /** An option that comes twice is twice as likely, and `false` is one that does not apply here. */
  of<const Option extends string>(name: string, options: readonly (Option | false)[]): Option {
    const open = options.filter((option) => option !== false);
    const option = open.find((option) => option === this.forced[name]) ?? this.any(name, open);
    this.made[name] = option;
    return option;
  }

  has(name: string, oneIn = 2): boolean {
    return this.of(name, ["yes", ...Array<"no">(oneIn - 1).fill("no")]) === "yes";
  }
}
