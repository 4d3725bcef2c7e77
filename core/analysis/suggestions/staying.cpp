#include "analysis/suggestions/patterns.hpp"

#include <algorithm>
#include <map>

#include "language/course_names.hpp"
#include "model/goal.hpp"

namespace firefly {
namespace {

using Kind = SuggestedRule::Kind;

/// Lessons and ensembles take up no more than this share of a term.
constexpr double kShareOfSmallCourse = 1.0 / 6;
/// A name in only two terms may be a coincidence. A catalogue number or a language needs no run.
constexpr int kShortestRunByName = 3;
constexpr const char* kLanguageKey = "-";

class StayRuleFinder {
 public:
  StayRuleFinder(const Curriculum& curriculum, const std::vector<CourseName>& names)
      : curriculum_(curriculum), names_(names), isOptional_(curriculum.optionalCourses()) {}

  void addEveryTerm(const std::vector<int>& courses) {
    std::map<std::string, std::multimap<int, int>> takings;
    for (const int course : courses) {
      if (!isToday(course) || isOptional_[course]) continue;
      const std::string key = repeatKey(course, toDouble(at(course).credits) <= small_);
      if (!key.empty()) takings[key].emplace(*at(course).currentTerm, course);
    }
    for (const auto& [key, byTerm] : takings) {
      const int first = byTerm.begin()->second;
      const bool isSure = key == kLanguageKey || names_[first].level() > 0;
      if (isSure ? byTerm.begin()->first == byTerm.rbegin()->first
                 : longestRun(byTerm) < kShortestRunByName) {
        continue;
      }
      for (const auto& [term, course] : byTerm) {
        if (!held_[course]) rules.push_back({Kind::EveryTerm, course, first});
        held_[course] = true;
      }
    }
  }

  /// Ties each course to the latest course before it in its sequence, since the wait starts there.
  void addShortGaps(const std::vector<SuggestedRule>& pairs) {
    std::vector<std::vector<int>> before(names_.size());
    for (const SuggestedRule& pair : pairs) {
      if (pair.kind == Kind::Sequence) before[pair.course].push_back(pair.other);
    }
    for (int course = 0; course < names_.size(); ++course) {
      if (!isNamed(course) || at(course).soonAfter || at(course).rightAfter) continue;
      for (const AnyOf& options : at(course).prerequisites) {
        if (options.size() == 1 && isStepBefore(options[0], course)) {
          before[course].push_back(options[0]);
        }
      }
      std::erase_if(before[course], [&](int other) {
        return !isNamed(other) ||
               *at(other).currentTerm + at(other).span > at(course).currentTerm || held_[other];
      });
      const auto last =
          std::max_element(before[course].begin(), before[course].end(), [&](int one, int other) {
            return std::pair(at(one).currentTerm, at(one).credits) <
                   std::pair(at(other).currentTerm, at(other).credits);
          });
      if (last != before[course].end()) rules.push_back({Kind::ShortGap, course, *last});
    }
  }

  void addWindows() {
    const int year = curriculum_.termsPerYear;
    // Placeholders that are alike share a window, or one would take the place of the next.
    std::vector<std::string> fields(names_.size());
    std::map<std::string, int> firstTerms;
    for (int course = 0; course < names_.size(); ++course) {
      if (!isToday(course)) continue;
      const Course& own = at(course);
      if (own.flexible) {
        const std::string& name = own.name.empty() ? own.id : own.name;
        if (language::isOpenChoice(name)) continue;
        fields[course] = language::withoutNumbers(name) + " " + names_[course].number.substr(0, 1);
        int& first = firstTerms.emplace(fields[course], *own.currentTerm).first->second;
        first = std::min(first, *own.currentTerm);
      }
      const bool isBasic = !own.flexible || language::namesDiscipline(names_[course].title);
      if (isBasic && own.currentTerm <= year && 2 * year <= curriculum_.terms) {
        rules.push_back({Kind::FirstYearToday, course, -1, year});
      }
    }
    for (int course = 0; course < names_.size(); ++course) {
      if (!isToday(course)) continue;
      const int today = *at(course).currentTerm;
      if (at(course).flexible) {
        const int earliest =
            fields[course].empty() ? 0 : firstTerms[fields[course]] - kFurthestFromToday;
        if (earliest > 1) rules.push_back({Kind::NotMuchEarlier, course, -1, earliest});
      } else if (std::max(today - 1, curriculum_.terms - today) > kFurthestFromToday) {
        rules.push_back({Kind::NearToday, course});
      }
    }
  }

  std::vector<SuggestedRule> rules;

 private:
  [[nodiscard]] const Course& at(int course) const { return curriculum_.courses[course]; }
  [[nodiscard]] bool isToday(int course) const {
    return at(course).currentTerm && !at(course).completed;
  }
  /// A requisite on an elective would make the plan take it.
  [[nodiscard]] bool isNamed(int course) const {
    return isToday(course) && !at(course).flexible && !isOptional_[course];
  }

  /// A key that all repeats of one course share. It is empty for an elective or an area.
  [[nodiscard]] std::string repeatKey(int course, bool isSmall) const {
    const CourseName& name = names_[course];
    const bool flexible = at(course).flexible;
    if (name.level() > 0) {
      const bool isOne = !flexible && !name.isLab && (isSmall || name.suffix.empty());
      return isOne ? name.subject + " " + name.number : "";
    }
    // The subject is enough here, since "MUEN 1XX" becomes "MUEN 3XX" two years later.
    if (name.title.empty()) return isSmall && flexible ? name.subject : "";
    if (language::isForeignLanguage(name.title)) return kLanguageKey;
    if (name.isPlaceholder) return "";
    if (isSmall) return name.subject + language::withoutNumbers(name.title);
    return name.part > 0 || language::namesArea(name.title) ? "" : name.title;
  }

  /// The most full terms in a row that each have one of the courses.
  [[nodiscard]] int longestRun(const std::multimap<int, int>& byTerm) const {
    int longest = 0;
    int run = 0;
    int before = -1;
    for (const auto& [term, course] : byTerm) {
      if (before >= 0 && at(before).currentTerm == term) continue;
      run = before >= 0 && idleTermsToday(curriculum_, before, course) == 0 ? run + 1 : 1;
      longest = std::max(longest, run);
      before = course;
    }
    return longest;
  }

  /// Whether `other` is the previous part by name, or a recent requisite in the same subject.
  [[nodiscard]] bool isStepBefore(int other, int course) const {
    if (!isNamed(other)) return false;
    const CourseName& own = names_[course];
    const CourseName& earlier = names_[other];
    if (own.part > 0 && own.stem == earlier.stem) return true;
    return !own.subject.empty() && own.subject == earlier.subject &&
           idleTermsToday(curriculum_, other, course) <= 1;
  }

  const Curriculum& curriculum_;
  const std::vector<CourseName>& names_;
  std::vector<bool> isOptional_;
  double small_ = kShareOfSmallCourse * Goal{}.meanLoadOf(curriculum_).inCredits();
  std::vector<bool> held_ = std::vector<bool>(names_.size());  ///< In its term, by `EveryTerm`.
};

}  // namespace

std::vector<SuggestedRule> suggestStaying(const Curriculum& curriculum,
                                          const std::vector<CourseName>& names,
                                          const std::vector<SuggestedRule>& pairs) {
  StayRuleFinder finder(curriculum, names);
  for (const Program& program : curriculum.effectivePrograms()) {
    finder.addEveryTerm(program.courses);
  }
  finder.addShortGaps(pairs);
  finder.addWindows();
  // A user who adds terms means to use them, and these rules would leave them empty.
  const int added = curriculum.terms - lastTermInUse(curriculum);
  for (SuggestedRule& rule : finder.rules) {
    if ((rule.kind == Kind::FirstYearToday && added > 0) ||
        (rule.kind == Kind::NearToday && added >= curriculum.termsPerYear)) {
      rule.yieldsTo = "the terms that were added";
    }
  }
  return std::move(finder.rules);
}

}  // namespace firefly
