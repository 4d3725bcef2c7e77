// scripts/generate writes this file from core/model/field_table.cpp.

import type { CourseField } from "./fields.ts";

// biome-ignore format: one field a line
export const courseFields: readonly CourseField[] = [
  {"key":"id","heading":"ID","hint":"What other courses and plans call it.","required":true,"type":"text","version":1},
  {"key":"name","heading":"Name","hint":"","type":"text","version":1},
  {"key":"code","heading":"Code","hint":"The catalogue code, where the id is something else.","type":"text","version":1},
  {"key":"credits","heading":"Credits","hint":"","range":[0,10000],"required":true,"type":"decimal","version":1},
  {"key":"difficulty","heading":"Difficulty","default":1,"hint":"Multiplies its credits when balancing by difficulty.","range":[0,100],"type":"decimal","version":1},
  {"key":"prerequisites","heading":"Prerequisites","hint":"These end before it starts.","type":"requisites","version":1},
  {"key":"corequisites","heading":"Corequisites","hint":"These start in the same term or earlier.","type":"requisites","version":1},
  {"key":"strictCorequisites","heading":"Strict-Corequisites","hint":"These start in the same term.","list":true,"type":"course","version":1},
  {"key":"allowedTerms","heading":"Allowed Terms","hint":"It starts in one of these terms.","list":true,"range":[1,200],"type":"term","version":1},
  {"key":"undesiredTerms","heading":"Undesired Terms","hint":"A preference, which the faculty cost counts.","list":true,"range":[1,200],"type":"term","version":1},
  {"key":"pinnedTerm","heading":"Pinned Term","hint":"It starts in this term.","range":[1,200],"type":"term","version":1},
  {"key":"currentTerm","heading":"Term","hint":"The plan in use today: a baseline, not a rule.","range":[1,200],"type":"term","version":1},
  {"key":"completed","heading":"Completed","default":false,"hint":"It satisfies requisites and carries no load.","type":"flag","version":1},
  {"key":"allowedSeasons","heading":"Allowed Seasons","hint":"It starts in one of these seasons.","list":true,"range":[1,12],"type":"season","version":2},
  {"key":"span","heading":"Span","default":1,"hint":"The terms that it runs through, with an equal part of its credits in each.","range":[1,12],"type":"whole","version":2},
  {"key":"creditsBefore","heading":"Credits Before","default":0,"hint":"The credits that must be earned before it starts.","range":[0,1000000],"type":"decimal","version":2},
  {"key":"rightAfter","heading":"Right After","hint":"It starts in the term after this course ends.","type":"course","version":2},
  {"key":"soonAfter","heading":"Soon After","hint":"It starts after this course ends, without a long wait.","type":"course","version":3},
  {"key":"maxIdleTerms","heading":"Max Idle Terms","default":1,"hint":"The most full terms that may pass after the course that it comes soon after.","range":[0,200],"type":"whole","version":3},
  {"key":"apartFrom","heading":"Apart From","hint":"It shares no term with these.","list":true,"type":"course","version":2},
  {"key":"excludes","heading":"Excludes","hint":"It is not taken together with any of these.","list":true,"type":"course","version":2},
  {"key":"workload","heading":"Workload","hint":"Its load when balancing by difficulty: hours, for instance.","range":[0,1000000],"type":"decimal","version":2},
  {"key":"passRate","heading":"Pass Rate","hint":"The share of students who pass it, for the simulation.","range":[0,1],"type":"rate","version":2},
  {"key":"flexible","heading":"Flexible","default":false,"hint":"A placeholder, which nobody minds moving.","type":"flag","version":2},
  {"key":"chosen","heading":"Chosen","hint":"Whether an elective must be taken, or is ruled out.","type":"flag","version":2},
  {"key":"sharedSeasons","heading":"Shared Seasons","hint":"When a university's programs take it. It keeps to these where it can.","list":true,"range":[1,12],"type":"season","version":3},
  {"key":"waivers","heading":"Waivers","hint":"Its rules that an adviser has lifted.","type":"waivers","version":2},
  {"key":"extra","heading":"","hint":"Cells of the source sheet that only exports use, each a heading and a text.","type":"cells","version":1},
];
