#pragma once

namespace firefly::language {

/// What a word or a phrase can mean in a curriculum. Those marked "ranked" have a value from 1.
enum class Meaning {
  // In headings.
  Course,
  YearOrCourse,
  CreditsOrCourse,
  SubjectOrCourse,
  CreditsInitial,  ///< Heads the credits among other columns of numbers: the C of L, T, P, C.
  Filler,          ///< Adds nothing to a heading: "of", "current".
  Id,
  Code,
  Name,
  Description,
  Number,
  Count,    ///< Opens the heading of a column that counts requisites, and names none.
  Subject,  ///< The prefix of a code.
  Credits,
  Hours,
  Workload,
  Part,  ///< Of a course's credits or hours: "lecture", "practical".
  Difficulty,
  Status,
  Term,
  Quarter,  ///< A term of which a year has three or four.
  Level,
  Year,
  Program,
  Track,
  Category,
  ChooseFrom,
  Offered,
  Allowed,
  Undesired,
  Pinned,
  Prerequisite,
  Requirement,  ///< May head prerequisites, if the cells agree.
  Corequisite,
  SameTerm,
  Strict,
  RequiredBy,
  Excludes,
  Restriction,
  Remark,
  Duration,
  PassRate,
  // In cells.
  Nothing,
  Undecided,
  All,
  Yes,
  No,
  Not,
  Done,
  Failed,
  AnyTerm,
  FullYear,
  AlternateYears,
  WorkTerm,
  Common,  ///< To all programs.
  Total,
  Overall,  ///< May go with "total".
  Choose,
  Required,
  Elective,
  Option,     ///< An elective only as a last word: "Elec Circuits" is none.
  Hardness,   ///< Ranked: easy, medium, hard.
  Season,     ///< Ranked: fall, winter, spring, summer, odd, even.
  Numeral,    ///< Ranked.
  StudyYear,  ///< Ranked: freshman to senior.
  TermFiller,
  // In requisites.
  And,
  Or,
  AndBetweenCodes,  ///< Means something else in another language, as does the next.
  OrBetweenCodes,
  But,
  Either,
  Both,     ///< Opens a list of which all are needed.
  HowMany,  ///< Ranked: one, two, three.
  Of,       ///< As in "two of".
  Any,
  OrBetter,
  Grade,
  Consent,  ///< Or anything else that no plan can hold: an exam, admission.
  Equivalent,
  Recommended,
  Concurrent,
  TakenWith,  ///< Asks for the same term, before a course.
  Earlier,
  BeforeMark,      ///< Says "prerequisite" only where it stands alone beside a course.
  ConcurrentMark,  ///< The same for "corequisite".
  Plural,          ///< Makes a remark speak of several courses.
  SeeElsewhere,
  UpperDivision,
  Standing,
  AtLeast,
  NotOpen,  ///< Opens or marks a sentence that excludes courses.
  Unless,
  Must,
  May,
  ProseFiller,
  // In the names of courses.
  FinalCourse,
  Placement,
  Seminar,
  ForeignLanguage,
  FirstYear,
  Advanced,
  Lab,
  Placeholder,
  OpenChoice,  ///< Marks a placeholder as free, or as general education.
  Slot,        ///< Makes a placeholder of a name that ends in it.
  Area,        ///< Makes one of a name that has no catalogue number.
  Discipline,  ///< The same, where it is the whole name.
  kCount
};

}  // namespace firefly::language
