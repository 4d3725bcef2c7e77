#include "formats/join.hpp"

#include <map>
#include <set>
#include <utility>

#include "formats/fields.hpp"
#include "formats/join_codes.hpp"
#include "formats/join_frame.hpp"
#include "formats/resolve/merge_courses.hpp"
#include "formats/resolve/resolve.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

std::string programName(const Degree& degree) {
  if (!degree.curriculum.name.empty()) return degree.curriculum.name;
  const std::string file = degree.file.substr(degree.file.find_last_of("/\\") + 1);
  return file.substr(0, file.rfind('.'));
}

/// Adds clauses whose courses `indexOf` renumbers, and describes each in `said`.
void addClauses(Requirement& all, const std::vector<AnyOf>& clauses,
                const std::vector<int>& indexOf, char kind, std::set<std::string>& said) {
  for (const AnyOf& clause : clauses) {
    Requirement any{Requirement::Kind::Any};
    std::set<int> options;
    for (const int course : clause) options.insert(indexOf[course]);
    std::string text(1, kind);
    for (const int course : options) {
      any.parts.push_back(Requirement::of({{}, 0, course}));
      text += " " + std::to_string(course);
    }
    said.insert(text);
    all.parts.push_back(std::move(any));
  }
}

/// The course without its requisites, and with the other courses that it names as mentions.
UnresolvedCourse listingOf(const Course& source, const std::vector<int>& indexOf) {
  UnresolvedCourse listing{source};
  Course& course = listing.course;
  course.prerequisites.clear();
  course.corequisites.clear();
  course.strictCorequisites.clear();
  const auto asMention = [&](int other) {
    return mention(listing.mentions, {{}, 0, indexOf[other]});
  };
  for (const Field& field : courseFields()) {
    if (field.type != Field::Type::Course) continue;
    std::vector<double> others = field.numbers(course);
    for (double& other : others) other = asMention(static_cast<int>(other));
    field.setNumbers(course, others);
  }
  for (SomeOf& requisite : course.someOfRequisites) {
    for (Option& option : requisite.options) option.course = asMention(option.course);
  }
  for (Waiver& waiver : course.waivers) {
    for (int& other : waiver.courses) other = asMention(other);
  }
  return listing;
}

class Joiner {
 public:
  Joiner(Curriculum frame, Report& report) : report_(report) {
    joined_.terms = frame.terms;
    joined_.frame = std::move(frame);
  }

  void add(const Degree& degree) {
    const Curriculum& curriculum = degree.curriculum;
    const std::vector<std::string> codes = codesToMerge(curriculum);
    std::vector<int> indexOf;
    int next = static_cast<int>(joined_.courses.size());
    for (const std::string& code : codes) {
      indexOf.push_back(code.empty() ? next : byCode_.emplace(foldCode(code), next).first->second);
      if (indexOf.back() == next) ++next;
    }
    for (std::size_t c = 0; c < codes.size(); ++c) {
      addCourse(degree, listingOf(curriculum.courses[c], indexOf), codes[c], indexOf[c]);
      addRequisites(degree, curriculum.courses[c], indexOf, indexOf[c]);
    }
    for (ElectiveGroup group : curriculum.electives) {
      group.name = programName(degree) + ": " + group.name;
      for (int& course : group.courses)
        course = mention(joined_.mentions, {{}, 0, indexOf[course]});
      joined_.frame.electives.push_back(std::move(group));
    }
    for (const Program& program : curriculum.effectivePrograms()) {
      UnresolvedProgram added{curriculum.programs.empty() ? programName(degree) : program.name,
                              0,
                              {},
                              curriculum.limits.overriddenBy(program.limits)};
      for (const int course : program.courses) added.courses.push_back({{}, 0, indexOf[course]});
      joined_.programs.push_back(std::move(added));
    }
  }

  Unresolved finish() {
    report_.notice("joined", "Joined on course code: " + counted(shared_.size(), "course") +
                                 " of " + std::to_string(joined_.courses.size()) +
                                 " in more than one file.");
    noteDisagreement(otherRequisites_, "requisites", "Those of all the files apply.");
    noteDisagreement(
        otherTerms_, "current term",
        "The first file's is kept. To let each program keep its own, share courses by season.");
    if (!joined_.frame.electives.empty()) {
      report_.notice("own-electives",
                     "Each program chooses and places its electives on its own, even those that "
                     "another file lists.");
    }
    return std::move(joined_);
  }

 private:
  struct Origin {
    const Degree* degree;
    std::set<std::string> requisites;
  };

  void addCourse(const Degree& degree, UnresolvedCourse listing, const std::string& code,
                 int index) {
    Course& course = listing.course;
    if (index < joined_.courses.size()) {
      const std::optional<int> kept = joined_.courses[index].course.currentTerm;
      if (kept && std::exchange(course.currentTerm, kept).value_or(*kept) != *kept)
        otherTerms_.insert(index);
      mergeCourses(joined_.courses[index], listing, origins_[index].degree->file, degree.file,
                   report_);
      shared_.insert(index);
      return;
    }
    if (code.empty() && course.code.empty() && !isAllDigits(course.id)) course.code = course.id;
    if (code.empty() && course.code.empty() && course.name.empty()) course.name = course.id;
    course.id =
        code.empty() ? "P" + std::to_string(joined_.programs.size() + 1) + "-" + course.id : code;
    if (course.code == course.id) course.code.clear();
    joined_.courses.push_back(std::move(listing));
    origins_.push_back({&degree});
  }

  void addRequisites(const Degree& degree, const Course& course, const std::vector<int>& indexOf,
                     int index) {
    UnresolvedCourse& joined = joined_.courses[index];
    std::set<std::string> said;
    addClauses(joined.prerequisites, course.prerequisites, indexOf, 'p', said);
    addClauses(joined.corequisites, course.corequisites, indexOf, 'c', said);
    for (const int partner : course.strictCorequisites) {
      addClauses(joined.strictCorequisites, {{partner}}, indexOf, 's', said);
    }
    Origin& origin = origins_[index];
    if (origin.degree == &degree) {
      origin.requisites = std::move(said);
    } else if (origin.requisites != said) {
      otherRequisites_.insert(index);
    }
  }

  /// One notice for all the courses, of which a university has hundreds.
  void noteDisagreement(const std::set<int>& courses, const std::string& subject,
                        const char* outcome) {
    if (courses.empty()) return;
    std::vector<std::string> ids;
    ids.reserve(courses.size());
    for (const int course : courses) ids.push_back(abridged(joined_.courses[course].course.id));
    report_.notice("disagreement",
                   "The files disagree on the " + subject + " of " + listed(ids) + ". " + outcome);
  }

  Report& report_;
  Unresolved joined_{"faculty"};
  std::map<std::string, int> byCode_;
  std::vector<Origin> origins_;
  std::set<int> shared_;
  std::set<int> otherRequisites_;
  std::set<int> otherTerms_;
};

}  // namespace

Reading joinDegrees(const std::vector<Degree>& degrees, const ReadOptions& options) {
  Report report(options);
  Joiner joiner(joinFrames(degrees, report), report);
  for (const Degree& degree : degrees) joiner.add(degree);
  return resolve(joiner.finish(), report);
}

}  // namespace firefly
