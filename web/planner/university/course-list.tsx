import { useMemo, useState } from "preact/hooks";
import type { CatalogueCourse, CourseListing } from "#api";
import {
  COURSE_HEADINGS,
  countPrograms,
  courseSummary,
  currentPlan,
  describeCatalogue,
  describeDisagreements,
  describeVersions,
  findCourses,
  formatNumber,
  withCurrentPlan,
} from "#shared";
import { saveFile } from "../../browser/hand-over.ts";
import { engine } from "../../engine/client.ts";
import { useAnswer } from "../../engine/use-answer.ts";
import { Busy, Button, CheckField, Dialog, Table, TextButton, useFirst } from "../../ui/index.ts";
import { type Document, membersOf, openOf } from "../state/document.ts";
import { openEditor, revealCourse } from "../state/focus.ts";
import { openSaved } from "../state/load.ts";
import { inTurn } from "../state/store.ts";

/** Every course of the university, in today's terms, or in the new ones where there is no today. */
export function useCatalogue(document: Document, isWanted: boolean) {
  const members = membersOf(document).map(openOf);
  const inputs = members.map((it) => (currentPlan(it.curriculum) ? it.curriculum : it));
  return useAnswer(() => {
    if (!isWanted) return undefined;
    const programs = members.map(({ curriculum, plan }) =>
      withCurrentPlan(curriculum, currentPlan(curriculum) ?? plan),
    );
    return engine.call("listCourses", programs);
  }, [isWanted, ...inputs]);
}

interface CourseListProps {
  documentId: string;
  courses: CatalogueCourse[] | undefined;
  query: string;
}

/** The courses that the search finds, with those that most programs take first. */
export function CourseList({ documentId, courses, query }: CourseListProps) {
  const [onlyDisputed, setOnlyDisputed] = useState(false);
  const [opened, setOpened] = useState<CatalogueCourse>();
  const sorted = useMemo(
    () => courses?.toSorted((a, b) => countPrograms(b.programs) - countPrograms(a.programs)) ?? [],
    [courses],
  );
  const found = findCourses(sorted, query).filter(
    ({ disagreements }) => !onlyDisputed || disagreements.length > 0,
  );
  const [shown, more] = useFirst(found, 50);
  if (!courses) return <Busy>Listing the courses…</Busy>;
  const download = () =>
    inTurn(async () => saveFile(await engine.call("writeCourses", found, "xlsx")));
  return (
    <>
      <div class="row spread">
        <small role="status">{describeCatalogue(found)}</small>
        <div class="row">
          <CheckField
            label="Only where the files disagree"
            value={onlyDisputed}
            onChange={setOnlyDisputed}
          />
          <Button icon="download" disabled={found.length === 0} onClick={download}>
            Download these courses
          </Button>
        </div>
      </div>
      <Table label="Courses" class="table university-courses" headings={[...COURSE_HEADINGS]}>
        {shown.map((course) => {
          const [title, ...figures] = courseSummary(course);
          return (
            <tr key={course.code}>
              <th scope="row">
                <button type="button" class="course-link" onClick={() => setOpened(course)}>
                  {title}
                </button>
                <small>{describeDisagreements(course)}</small>
              </th>
              {figures.map((text, at) => (
                <td key={at}>{text || "–"}</td>
              ))}
            </tr>
          );
        })}
      </Table>
      {more}
      {opened && (
        <CourseDetails {...{ documentId }} course={opened} onClose={() => setOpened(undefined)} />
      )}
    </>
  );
}

function CourseDetails(props: { documentId: string; course: CatalogueCourse; onClose(): void }) {
  const { documentId, course, onClose } = props;
  const visit = async ({ index, id }: CourseListing, show: (id: string) => void) => {
    await openSaved(documentId, index);
    show(id);
  };
  const headings = ["Program", "Term", "Season", "Credits", <td key="edit" />];
  return (
    <Dialog title={courseSummary(course)[0] ?? ""} onClose={onClose}>
      {course.disagreements.map((disagreement) => (
        <div key={disagreement.subject}>
          <h3>The files disagree on its {disagreement.subject}</h3>
          <ul class="university-points">
            {describeVersions(disagreement).map((version) => (
              <li key={version}>{version}</li>
            ))}
          </ul>
        </div>
      ))}
      <small>
        Edit it in any program, and you are then asked whether to make the same change in the
        others.
      </small>
      <Table class="table" headings={headings}>
        {course.programs.map((listing) => (
          <tr key={`${listing.index} ${listing.name} ${listing.id}`}>
            <th scope="row">
              <button
                type="button"
                class="course-link"
                onClick={() => visit(listing, revealCourse)}
              >
                {listing.name}
              </button>
              {!listing.required && <small> (elective)</small>}
            </th>
            <td>{listing.term ?? "–"}</td>
            <td>{listing.season ?? "–"}</td>
            <td>{formatNumber(listing.credits)}</td>
            <td>
              <TextButton onClick={() => visit(listing, openEditor)}>
                Edit<span class="visually-hidden"> in {listing.name}</span>
              </TextButton>
            </td>
          </tr>
        ))}
      </Table>
    </Dialog>
  );
}
