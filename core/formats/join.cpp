#include "formats/join.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "formats/fields.hpp"
#include "formats/report.hpp"
#include "formats/resolve/duplicates.hpp"
#include "formats/resolve/resolve.hpp"
#include "formats/text/numbers.hpp"
#include "language/course_names.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

int termOf(int term) { return term; }
int termOf(const TermLimits& limits) { return limits.term; }

/// Says whether two lists agree up to `common`, the last term that both have. It also adds to
/// `kept` the entries of `next` that lie after `known`, the last term of `kept`.
template <typename Entry>
bool extend(std::vector<Entry>& kept, int known, std::vector<Entry> next, int common) {
  std::vector<Entry> own = kept;
  for (const Entry& entry : next) {
    if (termOf(entry) > known) kept.push_back(entry);
  }
  const auto isLater = [&](const Entry& entry) { return termOf(entry) > common; };
  std::erase_if(own, isLater);
  std::erase_if(next, isLater);
  return own == next;
}

std::string against(int one, int other) {
  return ": " + std::to_string(one) + " against " + std::to_string(other) + ".";
}

/// The calendar, term limits and weights that all the degrees will share. They come from the first
/// degree, with the most terms that any has. Disagreements are reported.
Curriculum joinFrames(const std::vector<NamedDegree>& degrees, Report& report) {
  if (degrees.empty()) return {};
  const Curriculum& first = degrees.front().curriculum;
  Curriculum frame{{}, first.terms, first.termsPerYear, first.termNames, {}, first.termLimits,
                   {}, {},          first.weights};
  frame.firstSeason = first.firstSeason;
  frame.lightTerms = first.lightTerms;
  const std::string follow = "Follow " + degrees.front().file;
  int fewest = first.terms;
  for (const auto& [file, next] : degrees) {
    const std::string opening = degrees.front().file + " and " + file + " disagree on the ";
    if (next.termsPerYear != frame.termsPerYear) {
      report.repair("disagreement",
                    opening + "terms in a year" + against(frame.termsPerYear, next.termsPerYear), 0,
                    {"terms-per-year", follow});
    }
    if (next.firstSeason != frame.firstSeason) {
      report.repair("disagreement",
                    opening + "season of term 1" + against(frame.firstSeason, next.firstSeason), 0,
                    {"first-season", follow});
    }
    const int common = std::min(frame.terms, next.terms);
    const bool sameLimits = extend(frame.termLimits, frame.terms, next.termLimits, common);
    if (!sameLimits || next.weights != frame.weights) {
      report.repair(
          "disagreement",
          opening + "weights or the limits of single terms, which hold for every program.", 0,
          {"term-limits", follow});
    }
    if (!extend(frame.lightTerms, frame.terms, next.lightTerms, common)) {
      report.repair("disagreement",
                    opening + "summers and work terms, which hold for every program.", 0,
                    {"light-terms", follow});
    }
    frame.takesSuggestions = frame.takesSuggestions && next.takesSuggestions;
    fewest = std::min(fewest, next.terms);
    frame.terms = std::max(frame.terms, next.terms);
  }
  if (fewest < frame.terms && !report.options().terms) {
    report.notice("terms-differ", "The programs have from " + std::to_string(fewest) + " to " +
                                      std::to_string(frame.terms) +
                                      " terms. Every program gets the larger number.");
  }
  return frame;
}

/// Ids such as 1 to 40 only count a file's rows, and mean nothing in another file.
bool idsCountRows(const Curriculum& curriculum) {
  const auto isRowNumber = [&](const Course& course) {
    return isAllDigits(course.id) && parseNumber(course.id) <= 2.0 * curriculum.courses.size() + 10;
  };
  return !curriculum.sheet.columns.empty() ||
         std::all_of(curriculum.courses.begin(), curriculum.courses.end(), isRowNumber);
}

bool isNamedByCode(const Course& course) {
  return hasDigit(course.name) && split(course.name, " ").size() < 3 &&
         !language::isPlaceholder(course.name);
}

std::string programName(const NamedDegree& degree) {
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

  void add(const NamedDegree& degree) {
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
    const NamedDegree* degree;
    std::set<std::string> requisites;
  };

  void addCourse(const NamedDegree& degree, UnresolvedCourse listing, const std::string& code,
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

  void addRequisites(const NamedDegree& degree, const Course& course,
                     const std::vector<int>& indexOf, int index) {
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

std::vector<std::string> joinCodes(const Curriculum& curriculum) {
  const bool counted = idsCountRows(curriculum);
  std::vector<std::string> codes;
  for (const Course& course : curriculum.courses) {
    codes.push_back(!course.code.empty()                  ? course.code
                    : !counted || !isAllDigits(course.id) ? course.id
                    : isNamedByCode(course)               ? course.name
                                                          : "");
    if (foldCode(codes.back()).empty()) codes.back().clear();
  }
  return codes;
}

std::vector<std::string> codesToMerge(const Curriculum& curriculum) {
  std::vector<std::string> codes = joinCodes(curriculum);
  std::map<std::string, int> uses;
  for (const std::string& code : codes) ++uses[foldCode(code)];
  for (std::string& code : codes) {
    if (uses[foldCode(code)] > 1) code.clear();
  }
  for (const ElectiveGroup& group : curriculum.electives) {
    for (const int course : group.courses) codes[course].clear();
  }
  return codes;
}

Reading joinDegrees(const std::vector<NamedDegree>& degrees, const ReadOptions& options) {
  Report report(options);
  Joiner joiner(joinFrames(degrees, report), report);
  for (const NamedDegree& degree : degrees) joiner.add(degree);
  return resolve(joiner.finish(), report);
}

}  // namespace firefly
