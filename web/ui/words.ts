import type { Curriculum } from "#api";

/** 1, 2, ... up to the last term. */
export function termsOf(curriculum: Curriculum): number[] {
  return Array.from({ length: curriculum.terms ?? 0 }, (_, index) => index + 1);
}

export function curriculumName(curriculum: Curriculum): string {
  return curriculum.name || "Untitled curriculum";
}

/** A test for texts that hold `query`, whatever their case, accents and spaces. */
export function matcher(query: string): (text: string) => boolean {
  const fold = (text: string) =>
    text
      .normalize("NFD")
      .replace(/\p{M}|\s/gu, "")
      .toLowerCase();
  const wanted = fold(query);
  return (text) => !wanted || fold(text).includes(wanted);
}
