/** Nothing says which of two columns holds the credits: terms of 9, 7 and 6, or of 5, 7 and 7. */
export const TWO_WAYS = `KT101,Design,4,2,1
MA101,Geometry,5,3,1
KT102,Fabrics,4,3,2
WD120,Air Flow,3,4,2
KT201,Control,3,2,3
KT202,Lines,3,5,3
`;

/** Terms of 9, 7 and 6 credits, under which these totals are printed. */
export const withTotals = (first: number, second: number, third: number) => `Code,Name,Credits,Term
KT101,Design,4,1
MA101,Geometry,5,1
Total,,${first},
KT102,Fabrics,4,2
WD120,Air Flow,3,2
Total,,${second},
KT201,Control,3,3
KT202,Lines,3,3
Total,,${third},
`;

/** Two plans, in A1:D5 and F1:I5. */
export const SIDE_BY_SIDE = `Code,Name,Credits,Term,,Code,Name,Credits,Term
KT101,Design,4,1,,OL101,Knots,2,1
MA101,Geometry,5,1,,OL102,Sails,2,1
KT102,Fabrics,4,2,,OL201,Masts,2,2
WD120,Air Flow,3,2,,OL202,Hulls,3,2
`;
