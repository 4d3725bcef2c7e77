import type { Curriculum } from "#api";
import businessLaw from "./business-law.json";
import computing from "./computing.json";
import computingLaw from "./computing-law.json";
import environment from "./environment.json";
import faculty from "./faculty.json";
import small from "./small.json";

interface Example {
  title: string;
  blurb: string;
  curriculum: Curriculum;
}

// A JSON import widens `"version": 1` to a number.
const version = 1;

/** All made up. The three large degrees have the shapes of the paper's confidential ones. */
export const examples: Example[] = [
  {
    title: "Data Science",
    blurb: "18 courses in 6 terms. Small enough to read on a projector.",
    curriculum: { ...small, version },
  },
  {
    title: "Computing",
    blurb: "79 courses in 8 terms, with labs and an uneven current plan.",
    curriculum: { ...computing, version },
  },
  {
    title: "Business and Law",
    blurb: "79 courses in 10 terms. A joint degree with long chains.",
    curriculum: { ...businessLaw, version },
  },
  {
    title: "Computing and Law",
    blurb: "115 courses in 12 terms. Six years, two professions.",
    curriculum: { ...computingLaw, version },
  },
  {
    title: "Science and Engineering",
    blurb: "A faculty of 6 programs that share 66 courses over 6 terms.",
    curriculum: { ...faculty, version },
  },
  {
    title: "Environmental Science",
    blurb: "36 courses in 8 terms, with electives, credit thresholds and a year-long thesis.",
    curriculum: { ...environment, version: 2 },
  },
];
