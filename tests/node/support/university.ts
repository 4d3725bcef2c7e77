/** 8 and 1 today. MA101 in the spring would give 4 and 5, but it is taught in the autumn alone. */
export const arts = {
  name: "Arts",
  terms: 2,
  courses: [
    { id: "MA101", credits: 4, currentTerm: 1 },
    { id: "AR101", credits: 4, currentTerm: 1, pinnedTerm: 1 },
    { id: "AR102", credits: 1, currentTerm: 2, pinnedTerm: 2 },
  ],
};

/** 7, 0, 4 and 3 today, with the shared course in its third term. One move gives a peak of 4. */
export const biology = {
  name: "Biology",
  terms: 4,
  courses: [
    { id: "ma 101", credits: 4, currentTerm: 3 },
    { id: "BI101", credits: 4, currentTerm: 1, pinnedTerm: 1 },
    { id: "BI102", credits: 3, currentTerm: 1 },
    { id: "BI401", credits: 3, currentTerm: 4 },
  ],
};
