import assert from "node:assert/strict";
import { test } from "node:test";
import { chance, errorsOf, read } from "./support/files.ts";

// Random requisites are printed in many wordings and read back. The logic must be the same.

const COURSES = [
  ["KT 101", "Kites and String"],
  ["KT 102", "Box Kites II"],
  ["WD-210", "Física del Viento"],
  ["ST3001", "Knots, Bends or Hitches"],
  ["RD 40A", "Concurrent Flight"],
];

/** In each wording, # stands for a course or a list. */
const LANGUAGES = {
  English: {
    and: ["and", "AND", "&"],
    or: ["or", "OR", "and/or"],
    oneOf: ["one of #", "1 of #", "at least one of the following: #", "any of #", "one from #"],
    twoOf: ["two of #", "2 of #", "any two courses from #", "choose 2 of the following: #"],
    plain: ["# with a grade of C- or better", "completion of #", "# (minimum grade 2.0)"],
    concurrent: [
      "# (may be taken concurrently)",
      "#*",
      "# [concurrent]",
      "# (or concurrent enrollment)",
      "# (can be taken in the same term)",
      "(credit or concurrent enrollment in #)",
      "# (co-requisite)",
    ],
    labels: ["Prerequisite(s):", "Corequisites:", "Recommended:"],
    asides: ["Consent of the instructor", "Not open to students with credit for KT 102"],
  },
  Spanish: {
    and: ["y"],
    or: ["o", "y/o"],
    oneOf: ["uno de #", "al menos una de las siguientes: #", "cualquiera de #"],
    twoOf: ["dos de #", "2 materias de #"],
    plain: ["tener aprobada #", "# (aprobada)"],
    concurrent: ["# (puede cursarse simultáneamente)", "# (en paralelo)", "#(c)"],
    labels: ["Prerrequisitos:", "Correquisito:", "Se recomienda:"],
  },
  Portuguese: {
    and: ["e", "E"],
    or: ["ou", "OU"],
    oneOf: ["uma das seguintes: #", "pelo menos um de #"],
    twoOf: ["duas dentre #"],
    concurrent: ["# (pode ser cursada ao mesmo tempo)", "# (co-requisito)"],
    labels: ["Pré-requisitos:", "Correquisitos:", "Recomendado:"],
  },
  French: {
    and: ["et", "ET"],
    or: ["ou"],
    oneOf: ["un cours parmi #", "l'un des cours suivants : #"],
    twoOf: ["deux parmi #"],
    plain: ["avoir réussi #"],
    concurrent: ["# (peut être suivi en même temps)", "# (concomitant)", "# *"],
    labels: ["Préalables :", "Concomitant :", "Recommandé :"],
  },
  German: {
    and: ["und", "sowie"],
    or: ["oder"],
    oneOf: ["eines von #", "mindestens eins der folgenden Module: #"],
    twoOf: ["zwei aus #"],
    concurrent: ["# (kann gleichzeitig belegt werden)", "# (auch parallel)"],
    labels: ["Voraussetzungen:", "Parallel:", "Empfohlen:"],
  },
  Russian: {
    and: ["и"],
    or: ["или"],
    oneOf: ["один из #"],
    twoOf: ["два из #"],
    concurrent: ["# (одновременно)"],
    labels: ["Пререквизиты:", "Кореквизиты:", "Рекомендуется:"],
  },
  Chinese: {
    and: ["和", "及"],
    or: ["或", "或者"],
    oneOf: ["任选一门：#"],
    twoOf: ["2 of #"],
    concurrent: ["#（可同时修读）"],
    labels: ["先修课程：", "同修：", "建议："],
    space: "",
  },
};

/** A course is not taken, or taken in the same term, or earlier. */
const [ABSENT, ALONGSIDE, EARLIER] = [0, 1, 2];
const STATES = Array.from({ length: 3 ** COURSES.length }, (_, number) =>
  Object.fromEntries(COURSES.map(([id], at) => [id, Math.floor(number / 3 ** at) % 3 || ABSENT])),
);

const holds = (tree, state, least = EARLIER) =>
  tree.parts
    ? tree.parts.filter((part) => holds(part, state, least)).length >= tree.needed
    : state[tree.id] >= (tree.concurrent ? ALONGSIDE : least);

/** A course's list of requisites as a tree. */
const treeOf = (items = []) => ({
  needed: items.length,
  parts: items.map(function part(item) {
    if (item.anyOf) return { needed: item.atLeast ?? 1, parts: item.anyOf.map(part) };
    return { id: item.course ?? item, concurrent: item.concurrent };
  }),
});

function writer(words, { below, pick }) {
  const space = words.space ?? " ";
  const joined = (texts, word) => texts.join(`${space}${word}${space}`);
  const worded = (wordings, text) => pick(wordings).replace("#", text);
  const bracketed = (text) => worded(["(#)", "[#]", "( # )"], text);

  /** No course comes twice among the options of one choice. */
  function randomTree(depth, course = pick(COURSES)) {
    if (depth === 0 || below(4) === 0)
      return { id: course[0], name: course[1], concurrent: below(4) === 0 };
    const [size, first] = [2 + below(2), below(COURSES.length)];
    const parts = Array.from({ length: size }, (_, at) =>
      randomTree(depth - 1, COURSES[(first + at) % COURSES.length]),
    );
    return { parts, needed: 1 + below(size) };
  }

  function printCourse({ id, name, concurrent }) {
    const loose = id.replace(/[ -]/, "").toLowerCase();
    const text = pick([id, id, loose, name, `${id} ${name}`, `${id} - ${name}`, `${name} (${id})`]);
    if (concurrent) return worded(words.concurrent, text);
    return words.plain && below(4) === 0 ? worded(words.plain, text) : text;
  }

  const nested = (tree) => (tree.parts ? bracketed(print(tree)) : printCourse(tree));
  const isAll = (tree) => tree.parts && tree.needed === tree.parts.length;

  function printChoice({ parts, needed }) {
    const texts = parts.map(nested);
    const last = pick([", ", ` ${words.or[0]} `, `, ${words.or[0]} `]);
    const list = texts.slice(0, -1).join(", ") + last + texts.at(-1);
    // A bracket that follows the choice at once is taken for its whole list.
    const whole = /^[([]/.test(list) || below(4) === 0;
    return worded(needed === 1 ? words.oneOf : words.twoOf, whole ? `(${list})` : list);
  }

  function print(tree) {
    if (!tree.parts) return printCourse(tree);
    const { parts, needed } = tree;
    const word = pick(isAll(tree) ? words.and : words.or);
    const style = below(4);
    if (!isAll(tree) && (needed > 1 || style === 0)) return printChoice(tree);
    // Semicolons are loose enough to need no brackets, and one choice ends at the next.
    const unbracketed = (part) => (isAll(part) || !part.parts ? nested(part) : print(part));
    if (isAll(tree) && style === 0) return parts.map(unbracketed).join("; ");
    if (isAll(tree) && parts.every((part) => part.parts && !isAll(part)))
      return joined(parts.map(printChoice), words.and[0]);
    const texts = parts.map(nested);
    if (style === 1 && word !== "&")
      return `${texts.slice(0, -1).join(", ")}, ${word} ${texts.at(-1)}`;
    if (style === 2 && isAll(tree)) return texts.join(", ");
    if (style === 2 && parts.length === 2) return `${texts[0]} (${word} ${texts[1]})`;
    return joined(texts, word);
  }

  return () => {
    const [before, alongside, advised] = [randomTree(3), randomTree(1), randomTree(1)];
    if (below(2) === 0) return { cell: print(before), means: (state) => holds(before, state) };
    const sections = [print(before), print(alongside), nested(advised)].map(
      (text, at) => `${words.labels[at]} ${text}`,
    );
    sections.push(...sections.splice(0, below(3)));
    return {
      cell:
        sections.join(pick([". ", "; ", ", ", "\n"])) +
        (words.asides ? `. ${pick(words.asides)}.` : ""),
      means: (state) => holds(before, state) && holds(alongside, state, ALONGSIDE),
    };
  };
}

const shortestOf = (texts) => texts.sort((a, b) => a.length - b.length).slice(0, 4);

for (const [language, words] of Object.entries(LANGUAGES)) {
  test(`random requisites in ${language} are read back with the same logic`, async () => {
    const samples = Array.from({ length: 400 }, writer(words, chance(language.length)));
    const rows = [
      "Code\tName\tCredits\tPrerequisites",
      ...COURSES.map(([id, name]) => `${id}\t${name}\t3`),
      ...samples.map(({ cell }, at) => `X${at}\t\t3\t"${cell}"`),
    ];
    const reading = await read(rows.join("\n"));
    const questioned = [...errorsOf(reading), ...reading.warnings].map(
      ({ line, text }) => `${rows[line - 1]}: ${text}`,
    );
    assert.deepEqual(shortestOf(questioned), []);
    const misread = samples.filter(({ means }, at) => {
      const course = reading.curriculum.courses[COURSES.length + at];
      const [before, alongside] = [treeOf(course.prerequisites), treeOf(course.corequisites)];
      const asRead = (state) => holds(before, state) && holds(alongside, state, ALONGSIDE);
      return STATES.some((state) => means(state) !== asRead(state));
    });
    assert.deepEqual(shortestOf(misread.map(({ cell }) => cell)), []);
  });
}
