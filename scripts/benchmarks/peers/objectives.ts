import type { Course, Curriculum } from "../../../wasm/api/index.ts";
import { oneTo, sum } from "../support/figures.ts";
import type { LinearModel, Term } from "./linear-model.ts";
import { Placement, type PlacementOptions } from "./placement.ts";

/** Adds `weight` x variable² to the cost, by its secants: exact at whole numbers up to `highest`. */
function addSquare(model: LinearModel, variable: number, highest: number, weight = 1): void {
  const square = model.addVariable(0, highest * highest);
  for (let at = 0; at < highest; at++) {
    model.addRow(
      [
        [square, 1],
        [variable, -(2 * at + 1)],
      ],
      -at * (at + 1),
    );
  }
  model.objective.push([square, weight]);
}

/** The lowest peak, starting from the mean-load bound. */
export function peakModel(curriculum: Curriculum, options: PlacementOptions = {}): LinearModel {
  const { model, programs, loads } = new Placement(curriculum, options);
  const peak = model.addVariable(
    Math.max(...programs.map(({ total, byTerm }) => Math.ceil(total / byTerm.length))),
    options.knownPeak === undefined
      ? sum(curriculum.courses.map(loads.of))
      : loads.toSteps(options.knownPeak),
  );
  for (const load of programs.flatMap(({ byTerm }) => byTerm)) {
    model.addRow([...load, [peak, -1]], -Infinity, 0);
  }
  model.objective.push([peak, 1]);
  model.toCost = loads.fromSteps;
  return model;
}

/** The least disruption, with no term above `peak`. */
export function disruptionModel(curriculum: Curriculum, peak: number): LinearModel {
  const placement = new Placement(curriculum);
  const { model, programs, loads } = placement;
  for (const load of programs.flatMap(({ byTerm }) => byTerm)) {
    model.addRow(load, -Infinity, loads.toSteps(peak));
  }
  addDisruption(placement);
  return model;
}

function addDisruption(placement: Placement, weight = 1): void {
  for (const { id, currentTerm, flexible } of placement.curriculum.courses) {
    const disruptionAt = (term: number): number => {
      const shift = term - (currentTerm ?? term);
      return weight * (shift === 0 ? 0 : flexible ? 1 : 2 + shift * shift);
    };
    placement.model.objective.push(...placement.weighted(id, disruptionAt));
  }
}

/** The least disruption + 150 x peak / mean, for one program whose courses all have a term today. */
export function tradeOffModel(curriculum: Curriculum): LinearModel {
  const placement = new Placement(curriculum);
  const { model, programs, loads, terms } = placement;
  const { courses, lightTerms = [] } = curriculum;
  const inFullTerms = ({ currentTerm = 0, span = 1 }: Course): number =>
    oneTo(span).filter((part) => !lightTerms.includes(currentTerm + part - 1)).length;
  const today = sum(courses.map((course) => loads.of(course) * inFullTerms(course)));
  const total = programs[0]?.total ?? 0;
  const peak = model.addVariable(Math.ceil(total / terms), total);
  for (const load of programs.flatMap(({ byTerm }) => byTerm)) {
    model.addRow([...load, [peak, -1]], -Infinity, 0);
  }
  model.objective.push([peak, 150 * (terms - lightTerms.length)]);
  addDisruption(placement, today);
  model.toCost = (value) => value / today;
  return model;
}

/** The loads in credits, where a placement counts them in steps of their common factor. */
function wholeCredits(curriculum: Curriculum) {
  const placement = new Placement(curriculum);
  const step = placement.loads.fromSteps(1);
  if (!Number.isInteger(step)) throw new Error("This model needs whole credits.");
  const programs = placement.programs.map(({ total, byTerm }) => ({
    total: total * step,
    byTerm: byTerm.map((load) => load.map(([index, steps]): Term => [index, steps * step])),
  }));
  return { placement, model: placement.model, programs };
}

/** The lowest sum of squared loads, with no term above `peak`. */
export function squaresModel(curriculum: Curriculum, peak: number): LinearModel {
  const { model, programs } = wholeCredits(curriculum);
  for (const { total, byTerm } of programs) {
    const loads = byTerm.map((terms) => {
      const load = model.addVariable(0, peak);
      model.addRow([...terms, [load, -1]], 0, 0);
      addSquare(model, load, peak);
      return load;
    });
    model.addRow(
      loads.map((load) => [load, 1]),
      total,
      curriculum.electives ? Infinity : total,
    );
  }
  return model;
}

export function facultyModel(curriculum: Curriculum): LinearModel {
  const { placement, model, programs } = wholeCredits(curriculum);
  const { balance = 1, undesired = 1 } = curriculum.weights ?? {};
  for (const { total, byTerm } of programs) {
    const mean = total / byTerm.length;
    const farthest = Math.max(Math.floor(mean), total - Math.ceil(mean));
    for (const load of byTerm) {
      const distance = model.addVariable(0, farthest);
      model.addRow([...load, [distance, 1]], Math.floor(mean));
      model.addRow([...load, [distance, -1]], -Infinity, Math.ceil(mean));
      addSquare(model, distance, farthest, balance);
    }
  }
  for (const { id, undesiredTerms = [] } of curriculum.courses) {
    model.objective.push(
      ...placement.weighted(id, (term) => (undesiredTerms.includes(term) ? undesired : 0)),
    );
  }
  return model;
}
