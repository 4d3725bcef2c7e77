#include "formats/resolve/duplicates.hpp"

#include <unordered_map>

#include "formats/fields.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "model/renumber.hpp"

namespace firefly {
namespace {

std::string showTerms(const std::vector<int>& terms, const std::vector<int>& seasons) {
  std::vector<std::string> texts;
  texts.reserve(terms.size() + seasons.size());
  for (const int term : terms) texts.push_back(std::to_string(term));
  for (const int season : seasons) texts.push_back(std::to_string(season) + " of each year");
  return join(texts, ", ");
}

std::string showTerm(std::optional<int> term) { return term ? std::to_string(*term) : ""; }

void append(std::vector<int>& to, const std::vector<int>& more) {
  to.insert(to.end(), more.begin(), more.end());
}

/// Adds the rules that name other courses. In a field for one course, the first listing wins.
void appendMentioned(UnresolvedCourse& first, const UnresolvedCourse& second) {
  Course other = second.course;
  if (!second.mentions.empty()) {
    std::vector<int> indexOf;
    indexOf.reserve(second.mentions.size());
    for (const Mention& named : second.mentions) indexOf.push_back(mention(first.mentions, named));
    renumber(other, indexOf, LeftOut::NotTaken);
  }
  Course& kept = first.course;
  for (const Field& field : courseFields()) {
    if (field.type != Field::Type::Course || field.version == 1) continue;
    std::vector<double> courses = field.numbers(kept);
    for (const double course : field.numbers(other)) courses.push_back(course);
    field.setNumbers(kept, courses);
  }
  for (const SomeOf& requisite : other.someOfRequisites) kept.someOfRequisites.push_back(requisite);
  for (const Waiver& waiver : other.waivers) kept.waivers.push_back(waiver);
}

using Positions = std::unordered_map<std::string, int>;

/// "X (2)", "X (3)" and so on, skipping those that `taken` has.
class Renamer {
 public:
  explicit Renamer(const Positions& taken) : taken_(taken) {}

  std::string next(const std::string& name) {
    int& copies = copies_[name];
    std::string fresh;
    do {
      fresh = name + " (" + std::to_string(++copies + 1) + ")";
    } while (taken_.count(fresh) != 0);
    return fresh;
  }

 private:
  const Positions& taken_;
  Positions copies_;
};

void separateCourses(std::vector<UnresolvedCourse>& courses, Report& report) {
  Positions first;
  for (int c = 0; c < courses.size(); ++c) first.emplace(courses[c].course.id, c);
  if (first.size() == courses.size()) return;
  Renamer renamer(first);
  for (int c = 0; c < courses.size(); ++c) {
    UnresolvedCourse& unresolved = courses[c];
    const UnresolvedCourse& original = courses[first[unresolved.course.id]];
    if (&original == &unresolved) continue;
    const std::string fresh = renamer.next(unresolved.course.id);
    report.repair(
        "duplicate-id",
        "The id " + inQuotes(unresolved.course.id) + " is used twice: a duplicate of line " +
            std::to_string(original.line) + ". Give each course an id of its own.",
        unresolved.line,
        {abridged(fresh),
         "Keep both, and call this one " + inQuotes(fresh) + "; requisites mean the first"});
    unresolved.course.id = fresh;
  }
}

/// Renames the later of two programs, or two groups of electives, that have one name.
template <typename Named>
void separateNames(std::vector<Named>& items, const char* code, const char* plural,
                   Report& report) {
  Positions first;
  for (int at = 0; at < items.size(); ++at) first.emplace(items[at].name, at);
  Renamer renamer(first);
  for (int at = 0; at < items.size(); ++at) {
    std::string& name = items[at].name;
    if (first[name] == at) continue;
    const std::string fresh = renamer.next(name);
    int line = 0;
    if constexpr (requires { items[at].line; }) line = items[at].line;
    report.notice(code,
                  "Two " + std::string(plural) + " are called " + inQuotes(name) +
                      ". The later one is now " + inQuotes(fresh) + ".",
                  line);
    name = fresh;
  }
}

}  // namespace

void mergeCourses(UnresolvedCourse& first, const UnresolvedCourse& second, const std::string& here,
                  const std::string& there, Report& report) {
  Course& kept = first.course;
  const Course& other = second.course;
  // Returns true if the first listing has no value, and so should take the second's.
  const auto compare = [&](const char* what, const std::string& a, const std::string& b,
                           bool isRule) {
    if (a.empty() || b.empty() || foldWords(a) == foldWords(b)) return a.empty();
    const std::string text = here + " and " + there + " disagree on the " + what + " of " +
                             abridged(kept.id) + ": " + abridged(a) + " against " + abridged(b) +
                             ".";
    if (isRule) {
      report.repair("disagreement", text, second.line,
                    {abridged(kept.id) + ":" + what, "Follow " + here});
    } else {
      report.notice("disagreement", text + " The first is kept.", second.line);
    }
    return false;
  };
  compare("credits", formatDecimal(kept.credits), formatDecimal(other.credits), true);
  compare("difficulty", formatDecimal(kept.difficulty), formatDecimal(other.difficulty), false);
  compare("state", kept.completed ? "completed" : "to be planned",
          other.completed ? "completed" : "to be planned", true);
  if (compare("name", kept.name, other.name, false)) kept.name = other.name;
  if (compare("current term", showTerm(kept.currentTerm), showTerm(other.currentTerm), false)) {
    kept.currentTerm = other.currentTerm;
  }
  if (compare("pinned term", showTerm(kept.pinnedTerm), showTerm(other.pinnedTerm), true)) {
    kept.pinnedTerm = other.pinnedTerm;
  }
  if (compare("offered terms", showTerms(kept.allowedTerms, kept.allowedSeasons),
              showTerms(other.allowedTerms, other.allowedSeasons), true)) {
    kept.allowedTerms = other.allowedTerms;
    kept.allowedSeasons = other.allowedSeasons;
  }
  for (const Field& field : courseFields()) {
    if (field.version == 1 || !field.isNumeric() || field.type == Field::Type::Course) continue;
    const bool isRule = field.type != Field::Type::Flag && field.type != Field::Type::Rate;
    const std::string what = lowerCase(field.heading);
    if (compare(what.c_str(), writeCell(field, kept, {}), writeCell(field, other, {}), isRule)) {
      field.setNumbers(kept, field.numbers(other));
    }
  }
  for (const std::string& code : other.replaces) addCode(fieldNamed("replaces"), code, kept);
  appendMentioned(first, second);
  append(kept.undesiredTerms, other.undesiredTerms);
  append(first.undesiredSeasons, second.undesiredSeasons);
}

void separateDuplicates(Unresolved& unresolved, Report& report) {
  separateCourses(unresolved.courses, report);
  separateNames(unresolved.programs, "duplicate-program", "programs", report);
  separateNames(unresolved.frame.electives, "duplicate-group", "groups of electives", report);
}

void reportLookAlikes(const Unresolved& unresolved, Report& report) {
  std::unordered_map<std::string, const Course*> first;
  for (const UnresolvedCourse& listed : unresolved.courses) {
    const std::string folded = foldCode(listed.course.id);
    if (folded.empty() || listed.course.flexible) continue;
    const auto [known, isNew] = first.emplace(folded, &listed.course);
    if (isNew) continue;
    const std::string text =
        "The ids " + inQuotes(known->second->id) + " and " + inQuotes(listed.course.id) +
        " are two spellings of one code. Keep one course, or give them ids that differ.";
    // In a typed list it is likely a slip, but stored work has to open without a question.
    if (unresolved.format == "table" && !unresolved.plan) {
      report.warn("similar-id", text, listed.line);
    } else {
      report.notice("similar-id", text, listed.line);
    }
  }
}

}  // namespace firefly
