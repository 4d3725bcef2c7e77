#pragma once

// What each piece of evidence is worth, in points of a reading's score. The weights are tuned on
// the generated layouts and the public documents; `scripts/bench documents` shows their effect.

namespace firefly {

struct ScoreWeights {
  // What a heading or the cells say for the role of a column.
  double sureHeading = 12;
  double likelyHeading = 9;
  double weakHeading = 2;
  double termNames = 7;        ///< Cells such as "Semester 2" need no heading.
  double cellsAlone = 1;       ///< Where no heading was understood.
  double restartingTerms = 4;  ///< The terms start again with each value of another column.
  double overruled = -6;       ///< For a term, against a heading that says nothing of terms.
  double unvouched = -20;      ///< For credits, against such a heading. It takes totals to make up.
  double headedNames = 4;      ///< A heading says which column names the courses.

  // What a shape needs to assume.
  double titles = 12;          ///< Plain titles name the terms, as surely as a heading.
  double creditsInText = 9;    ///< "3 credits" or "(3)" after a name.
  double noColumns = -3;       ///< Cells are read one after another.
  double otherAlignment = -2;  ///< The terms do not start at their titles.

  // What the whole reading is like. Each is multiplied by a share from 0 to 1, but for the size.
  double size = 6;  ///< For each doubling of the courses, up to `usualCourses`.
  double credits = 16;
  double plan = 16;
  double codes = 5;
  double names = 5;
  double oddNames = -40;  ///< Ticks, dates, terms or headings, taken for courses.
  double repeatedIds = -25;
  double unread = -30;
  double totalsMet = 25;    ///< For the share of the credits that they cover.
  double totalsOfList = 8;  ///< The same without a plan, since any table may have a sum.
  double totalsMissed = -15;
  double linksFound = 6;
  double linksBackward = -20;
  double unevenTerms = -16;
  double emptyTerms = -20;
  double crowdedTerms = -20;
  double thinTerms = -10;
  double yearsAsTerms = -3;  ///< Few terms, each of many courses.
  double oddCredits = -30;   ///< Credits far above those of the usual course.
  double usualCourses = 64;

  // When the best reading is not simply taken.
  double closeRival = 1;  ///< Another reading of the same cells within this is offered too.
  double laterPart = 14;  ///< A later sheet or table must lead the first by this much.
};

inline constexpr ScoreWeights kWeights;

}  // namespace firefly
