// scripts/generate writes this file from core/model/field_table.cpp.

import type { CourseField } from "./engine-types.ts";

// biome-ignore format: one field a line
export const courseFields: readonly CourseField[] = [
  {"key":"id","heading":"ID","type":"text","hint":"What other courses and plans call it.","version":1,"required":true},
  {"key":"name","heading":"Name","type":"text","hint":"","version":1},
  {"key":"code","heading":"Code","type":"text","hint":"The catalogue code, where the id is something else.","version":1},
  {"key":"credits","heading":"Credits","type":"decimal","hint":"","version":1,"required":true,"range":[0,10000]},
  {"key":"difficulty","heading":"Difficulty","type":"decimal","hint":"Multiplies its credits when balancing by difficulty.","version":1,"range":[0,100],"default":1},
  {"key":"prerequisites","heading":"Prerequisites","type":"requisites","hint":"These end before it starts.","version":1},
  {"key":"corequisites","heading":"Corequisites","type":"requisites","hint":"These start in the same term or earlier.","version":1},
  {"key":"strictCorequisites","heading":"Strict-Corequisites","type":"course","hint":"These start in the same term.","version":1,"list":true},
  {"key":"allowedTerms","heading":"Allowed Terms","type":"term","hint":"It starts in one of these terms.","version":1,"list":true,"range":[1,200]},
  {"key":"undesiredTerms","heading":"Undesired Terms","type":"term","hint":"A preference, which the faculty cost counts.","version":1,"list":true,"range":[1,200]},
  {"key":"pinnedTerm","heading":"Pinned Term","type":"term","hint":"It starts in this term.","version":1,"range":[1,200]},
  {"key":"currentTerm","heading":"Term","type":"term","hint":"The plan in use today: a baseline, not a rule.","version":1,"range":[1,200]},
  {"key":"completed","heading":"Completed","type":"flag","hint":"It satisfies requisites and carries no load.","version":1,"default":false},
  {"key":"allowedSeasons","heading":"Allowed Seasons","type":"season","hint":"It starts in one of these seasons.","version":2,"list":true,"range":[1,12]},
  {"key":"span","heading":"Span","type":"whole","hint":"The terms that it runs through, with an equal part of its credits in each.","version":2,"range":[1,12],"default":1},
  {"key":"creditsBefore","heading":"Credits Before","type":"decimal","hint":"The credits that must be earned before it starts.","version":2,"range":[0,1000000],"default":0},
  {"key":"rightAfter","heading":"Right After","type":"course","hint":"It starts in the term after this course ends.","version":2},
  {"key":"soonAfter","heading":"Soon After","type":"course","hint":"It starts after this course ends, without a long wait.","version":3},
  {"key":"maxIdleTerms","heading":"Max Idle Terms","type":"whole","hint":"The most full terms that may pass after the course that it comes soon after.","version":3,"range":[0,200],"default":1},
  {"key":"apartFrom","heading":"Apart From","type":"course","hint":"It shares no term with these.","version":2,"list":true},
  {"key":"excludes","heading":"Excludes","type":"course","hint":"It is not taken together with any of these.","version":2,"list":true},
  {"key":"workload","heading":"Workload","type":"decimal","hint":"Its load when balancing by difficulty: hours, for instance.","version":2,"range":[0,1000000]},
  {"key":"passRate","heading":"Pass Rate","type":"rate","hint":"The share of students who pass it, for the simulation.","version":2,"range":[0,1]},
  {"key":"flexible","heading":"Flexible","type":"flag","hint":"A placeholder, which nobody minds moving.","version":2,"default":false},
  {"key":"chosen","heading":"Chosen","type":"flag","hint":"Whether an elective must be taken, or is ruled out.","version":2},
  {"key":"sharedSeasons","heading":"Shared Seasons","type":"season","hint":"When a university's programs take it. It keeps to these where it can.","version":3,"list":true,"range":[1,12]},
  {"key":"waivers","heading":"Waivers","type":"waivers","hint":"Its rules that an adviser has lifted.","version":2},
  {"key":"extra","heading":"","type":"cells","hint":"Cells of the source sheet that only exports use, each a heading and a text.","version":1},
];
