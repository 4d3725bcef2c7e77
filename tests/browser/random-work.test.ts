// Random sequences of what users do, against a plain model of what they should then see.
// FUZZ_SEED and FUZZ_RUNS give another and a longer sequence.

import type { Page } from "playwright-core";
import { chance } from "../node/support/files.ts";
import { button, journey } from "./support/journey.ts";
import { enter, heading, see, upload } from "./support/planning.ts";
import {
  accept,
  addCourse,
  anotherTab,
  backToOverview,
  correctCredits,
  editCourse,
  eventually,
  LIST,
  moveTo,
  openProgram,
  openTogether,
} from "./support/work.ts";

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const ROUNDS = Number(process.env.FUZZ_RUNS ?? 2);

interface Program {
  /** By course, the credits that its file gives. */
  read: Record<string, number>;
  credits: Record<string, number>;
  /** Absent while the plan is the overview's, which the model does not foresee. */
  terms?: Record<string, number>;
  limit: string;
}
type Work = Record<string, Program>;
/** The other side of a change to one program, or with no name to all of them. */
type Step = { changed?: string; work: Work; board?: string };
type Tab = { page: Page; board?: string; past: Step[]; future: Step[] };

const ROWS = LIST.trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split(","));
const column = (at: number) => Object.fromEntries(ROWS.map((row) => [row[0], Number(row[at])]));

function onScreen(page: Page) {
  return page.evaluate(() => {
    const cards = [...document.querySelectorAll<HTMLElement>(".board [data-course]")];
    const credits = {};
    const terms = {};
    for (const card of cards) {
      credits[card.dataset.course] = Number.parseFloat(card.getAttribute("aria-description"));
      terms[card.dataset.course] = Number(
        card.closest<HTMLElement>("[data-term]")?.dataset.term ?? 0,
      );
    }
    return {
      title: document.querySelector("h1")?.textContent,
      credits,
      terms,
      limit: document.querySelector<HTMLInputElement>(".range input[placeholder=max]")?.value,
      history: [...document.querySelectorAll<HTMLButtonElement>(".history .square")].map(
        (it) => !it.disabled,
      ),
    };
  });
}

async function play(first: Page, names: string[]) {
  const { below, pick } = chance(SEED);
  const isUniversity = names.length > 1;
  const home = isUniversity ? undefined : names[0];
  const start = {
    read: column(2),
    credits: column(2),
    terms: home ? column(3) : undefined,
    limit: "",
  };
  let work: Work = Object.fromEntries(names.map((name) => [name, structuredClone(start)]));
  let tab: Tab = { page: first, board: home, past: [], future: [] };
  let other: Tab | undefined;
  const log: string[] = [];
  const another = (value: number, least: number, count: number) =>
    least + ((value - least + 1 + below(count - 1)) % count);

  async function check({ page, board, past, future }: Tab) {
    const { credits = {}, terms = undefined, limit = undefined } = board ? work[board] : {};
    const history = [past.length > 0, future.length > 0];
    const title = board ?? `${names.length} programs`;
    const read = async () => ({ ...(await onScreen(page)), ...(!terms && { terms }) });
    await eventually(
      read,
      { title, credits, terms, limit, history },
      `Seed ${SEED}: ${log.join(", ")}`,
    );
    if (!board) await heading(page, /^The heaviest term gets lighter/);
  }

  /** The other tab keeps only the steps that would undo none of this one's change. */
  function tell(changed?: string) {
    const kept = (steps: Step[]) =>
      steps
        .slice(steps.findLastIndex((step) => !changed || (step.changed ?? changed) === changed) + 1)
        .map((step) => ({ ...step, work: { ...step.work, [changed]: work[changed] } }));
    if (other) Object.assign(other, { past: kept(other.past), future: kept(other.future) });
  }

  function record(changed: string | undefined, next: Work) {
    Object.assign(tab, { past: [...tab.past, { changed, work, board: tab.board }], future: [] });
    work = next;
    tell(changed);
  }

  async function goTo(board: string | undefined) {
    if (tab.board === board) return;
    if (tab.board) await backToOverview(tab.page);
    if (board) await openProgram(tab.page, board);
    tab.board = board;
  }

  const editing =
    (change: (program: Program, id: string, page: Page) => Promise<unknown>) => async () => {
      await goTo(tab.board ?? pick(names));
      const program = structuredClone(work[tab.board]);
      program.terms ??= (await onScreen(tab.page)).terms;
      const ids = Object.keys(program.credits);
      await change(program, pick(ids), tab.page);
      record(tab.board, { ...work, [tab.board]: program });
    };

  const travelling = (from: "past" | "future", to: "past" | "future", verb: string) => async () => {
    if (tab[from].length === 0) await actions.credits().then(() => check(tab));
    if (tab[from].length === 0) await actions.undo().then(() => check(tab));
    const step = tab[from].pop();
    await button(tab.page, verb).click();
    tab[to].push({ ...step, work, board: tab.board });
    [work, tab.board] = [step.work, step.board];
    tell(step.changed);
  };

  const actions = {
    move: editing(({ terms }, id, page) => {
      terms[id] = terms[id] ? another(terms[id], 1, 3) : 1;
      return moveTo(page, id, terms[id]);
    }),
    credits: editing(async ({ credits }, id, page) => {
      credits[id] = another(credits[id], 1, 9);
      await editCourse(page, id, credits[id]);
      const differs = (name) => (work[name].credits[id] ?? credits[id]) !== credits[id];
      if (names.some((name) => name !== tab.board && differs(name)))
        await button(page, "Only in this program").click();
    }),
    add: editing(({ credits, terms }, _, page) => {
      const id = `NEW${log.length}`;
      [credits[id], terms[id]] = [3, 0];
      return addCourse(page, id);
    }),
    remove: editing(({ credits, terms }, id, page) => {
      delete credits[id];
      delete terms[id];
      return editCourse(page, id);
    }),
    limit: editing(async (program, _, page) => {
      program.limit = String(100 + log.length);
      await enter(page, "Maximum credits", program.limit);
      await button(page, "Undo").and(page.locator('[title="Undo the limit"]')).waitFor();
    }),
    async reread() {
      await goTo(tab.board ?? pick(names));
      const program = structuredClone(work[tab.board]);
      const id = pick(Object.keys(program.read));
      const given = another(program.read[id], 1, 9);
      await button(tab.page, "Review the reading").click();
      await correctCredits(tab.page, id, given);
      await accept(tab.page);
      if (program.credits[id] === program.read[id]) program.credits[id] = given;
      program.read[id] = given;
      record(tab.board, { ...work, [tab.board]: program });
    },
    undo: travelling("past", "future", "Undo"),
    redo: travelling("future", "past", "Redo"),
    async reload() {
      await tab.page.reload();
      Object.assign(tab, { past: [], future: [] });
    },
    async refused() {
      await upload(tab.page, "{", "broken.json");
      await see(tab.page, "broken.json could not be opened");
      await button(tab.page, "Close the import review").click();
    },
    async otherTab() {
      other ??= { page: await anotherTab(tab.page), board: home, past: [], future: [] };
      [tab, other] = [other, tab];
      await tab.page.bringToFront();
    },
    async closeAfterEdit() {
      await actions.move();
      const [context, address] = [tab.page.context(), tab.page.url()];
      await tab.page.close();
      tab = { page: await context.newPage(), board: home, past: [], future: [] };
      await tab.page.goto(address);
    },
    ...(isUniversity && {
      program: () => goTo(pick(names.filter((name) => name !== tab.board))),
      async option() {
        await goTo(undefined);
        const mode = tab.page.getByLabel("Shared courses");
        const next = (await mode.inputValue()) === "free" ? "season" : "free";
        await mode.selectOption(next);
        await see(
          tab.page,
          next === "free" ? /without regard to the others/ : /stays in the seasons/,
        );
        record(undefined, work);
      },
    }),
  };

  // Every round has every action, in an order of its own.
  await check(tab);
  for (let round = 0; round < ROUNDS; round++) {
    for (const left = [...Object.keys(actions), "otherTab", "undo"]; left.length > 0; ) {
      const [name] = left.splice(below(left.length), 1);
      log.push(name);
      await actions[name]();
      await check(tab);
    }
  }
  await actions.reload();
  for (const name of names) await goTo(name).then(() => check(tab));
}

journey("no edit to a degree is lost in a random sequence", async (open) => {
  await play(await openTogether(open(), ["Kites.csv", LIST]), ["Kites"]);
});

journey("no edit to a university is lost in a random sequence", async (open) => {
  // The programs differ on the term of a shared course, so each has a plan of its own.
  const later = LIST.replace("Geometry,5,1", "Geometry,5,3");
  const files = [
    ["Kites.csv", LIST],
    ["Sails.csv", later],
    ["Wings.csv", LIST],
  ];
  await play(await openTogether(open(), ...files), ["Kites", "Sails", "Wings"]);
});
