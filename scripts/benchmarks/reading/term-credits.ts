const NORTHEASTERN = [19, 18, 9, 8, 18, 0, 0, 8, 16, 0, 0, 8, 17, 16];

/**
 * The credits of each term, for the files of the public `documents` folder whose plan is clear-cut.
 * They are model-labelled: the totals that a document prints, or else the sums of its own cells.
 * Electives that have no term are left out.
 */
export const TERM_CREDITS: Record<string, number[]> = {
  "bd-nsu-cse.csv": [12, 12, 12, 13, 13, 7, 14, 12, 12, 10, 7.5, 7.5],
  // A course of term 6 has a row for each of its two classes, and counts once.
  "br-ufal-cc.csv": [432, 288, 288, 363, 363, 219, 219, 75],
  "br-usp-jupiter-em.html": [26, 26, 30, 22, 30, 28, 32, 26, 16, 5],
  // It has no credits, so each course counts as 1.
  "ca-mece-sequencing.xls": [6, 6, 6, 6, 6, 6, 6, 7],
  "cl-medicina.json": [32, 24, 30, 28, 28, 29, 30, 30, 30, 30, 45, 31, 45, 38],
  "cl-usm-inf.json": [30, 30, 30, 30, 30, 30, 30, 30, 30, 30],
  "co-udistrital.csv": [14, 15, 15, 15, 16, 15, 15, 15, 13, 15],
  "id-kurikulum.xlsx": [22, 21, 21, 19, 21, 4],
  "peru-malla-2019.csv": [21, 21, 23, 21, 25, 24, 25, 21, 38, 11],
  "ph-cpe-2018.csv": [23, 26, 26, 26, 29, 22, 7, 24, 6],
  "ph-mmdc-it.csv": [11, 17, 17, 17, 15, 15, 15, 15, 15, 9, 9],
  "th-cpe.json": [21, 16, 18, 19, 11, 9, 1, 7],
  "tr-tau-bilgisayar.txt": [30, 30, 30, 30, 30, 30, 30, 30],
  "ufcg-computacao.csv": [16, 16, 24, 24, 24, 12, 8, 8, 8],
  "us-drexel-bme.xlsx": [16.5, 17.5, 18.5, 18, 16, 18, 15, 12, 16, 14, 13, 12],
  "us-neu-bscs.html": NORTHEASTERN,
  "us-neu-paste.tsv": NORTHEASTERN,
  "us-uci-se.txt": [12, 16, 16, 18, 16, 16, 16, 16, 16, 17, 17, 13],
  "us-uhcl-map.txt": [15, 14, 16, 16, 17, 16, 15, 13],
};

/** What a document requires without giving it a term, such as complementary activities. */
export const CREDITS_IN_NO_TERM: Record<string, number> = {
  "br-ufu-automacao.xlsm": 105,
  "br-ufu-automacao-ppc.docx": 180,
  "ufcg-computacao.csv": 22,
};

/** The first terms of a degree that its document and its label leave to another file. */
export const TERMS_ELSEWHERE: Record<string, number> = { "in-calicut-it-2014.pdf": 2 };
