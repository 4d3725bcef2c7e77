#include "analysis/suggestions/patterns.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "analysis/requisite_graph.hpp"
#include "language/course_names.hpp"
#include "language/fold.hpp"
#include "model/contains.hpp"
#include "model/goal.hpp"
#include "model/size_limits.hpp"

namespace firefly {
namespace {

using Kind = SuggestedRule::Kind;

constexpr int kAmbiguous = -1;
/// Shorter titles, such as "TE 1" and "TE 2", are placeholders and not parts of a sequence.
constexpr std::size_t kShortestStem = 5;

/// A course counts as a seminar by its size if a term could hold this many of it.
constexpr int kSeminarsInTerm = 6;

/// How a course is known within a series: by its title, or by its code.
enum class By { Title, Code };

class PairFinder {
 public:
  PairFinder(const Curriculum& curriculum, const std::vector<CourseName>& names)
      : curriculum_(curriculum), names_(names), isOptional_(curriculum.optionalCourses()) {
    std::size_t numbered = 0;
    std::size_t withLevel = 0;
    for (const CourseName& name : names) {
      numbered += name.number.empty() ? 0 : 1;
      withLevel += name.level() > 0 ? 1 : 0;
    }
    mostHaveCodes_ = 3 * numbered > names.size();
    numbersAreLong_ = 2 * withLevel > numbered;
  }

  void search(std::vector<int> courses) {
    searchRepeats(courses);
    std::erase_if(courses, [&](int course) { return !canPair(course); });
    for (const By by : {By::Code, By::Title}) searchBy(by, courses);
    for (const int course : courses) {
      for (const AnyOf& options : at(course).corequisites) {
        if (options.size() == 1 && looksLikeLabOf(course, options[0])) addLab(course, options[0]);
      }
    }
    searchNeighbours(courses);
    searchSeminars(courses);
  }

  std::vector<SuggestedRule> rules;

 private:
  [[nodiscard]] const Course& at(int course) const { return curriculum_.courses[course]; }

  /// A requisite on an elective would make the plan take it.
  [[nodiscard]] bool canPair(int course) const {
    return !at(course).completed && !at(course).flexible && !isOptional_[course] &&
           !names_[course].isPlaceholder;
  }

  [[nodiscard]] int partOf(By by, int course) const {
    const CourseName& name = names_[course];
    if (by == By::Title) return name.part;
    return name.suffix.size() == 1 ? name.suffix[0] - 'a' + 1 : 0;
  }

  /// Empty for a course that belongs to no series.
  [[nodiscard]] std::string keyOf(By by, int course, int part, bool isLab) const {
    const CourseName& name = names_[course];
    const std::string ending = " " + std::to_string(part) + (isLab ? " lab" : "");
    // Where most courses have codes, "Ensemble 2" without a code is a placeholder.
    const bool isSlot = name.partIsDigit && name.number.empty() && mostHaveCodes_;
    if (by == By::Title)
      return isSlot || name.stem.size() < kShortestStem ? "" : name.stem + ending;
    // Among courses numbered 101, "3B" is a category of general education.
    const bool isCode = name.number.size() > (numbersAreLong_ ? 1 : 0) && name.suffix.size() < 2;
    return isCode ? name.subject + name.number + ending : "";
  }

  void searchBy(By by, const std::vector<int>& courses) {
    std::map<std::string, int> known;
    for (const int course : courses) {
      const std::string key = keyOf(by, course, partOf(by, course), names_[course].isLab);
      const auto [entry, isNew] = known.emplace(key, course);
      if (!isNew || key.empty()) entry->second = kAmbiguous;
    }
    for (const int course : courses) {
      const auto find = [&](int part, bool isLab) {
        const auto entry = known.find(keyOf(by, course, part, isLab));
        return entry == known.end() ? kAmbiguous : entry->second;
      };
      const int part = partOf(by, course);
      const bool isLab = names_[course].isLab;
      if (find(part, isLab) != course) continue;
      if (isLab) addLab(course, find(part, false));
      if (part > 1 && !isTied(course)) addSequence(course, find(part - 1, isLab));
    }
  }

  /// Courses with one name and number, in different terms today, are repeats of one course. A name
  /// without a number counts too, such as "Writing Seminar", unless it names an area.
  void searchRepeats(const std::vector<int>& courses) {
    std::map<std::string, std::map<int, int>> byTerm;
    std::set<std::string> doubled;
    for (const int course : courses) {
      const CourseName& name = names_[course];
      const bool specific = name.level() > 0 ? canPair(course)
                                             : !at(course).completed && !isOptional_[course] &&
                                                   !name.title.empty() && !name.isPlaceholder &&
                                                   !language::namesArea(name.title);
      if (!specific || !at(course).currentTerm) continue;
      const std::string key = name.subject + name.number + name.suffix + (name.isLab ? "l " : " ") +
                              foldWords(name.title);
      if (!byTerm[key].emplace(*at(course).currentTerm, course).second) doubled.insert(key);
    }
    for (const auto& [key, repeats] : byTerm) {
      int before = kAmbiguous;
      for (const auto& [term, course] : repeats) {
        if (doubled.count(key) == 0) addSequence(course, std::exchange(before, course));
      }
    }
  }

  /// Finds labs that can only be recognised by their small size and a number next to the lecture's.
  void searchNeighbours(const std::vector<int>& courses) {
    std::map<std::string, int> byCode;
    for (const int course : courses) {
      const CourseName& name = names_[course];
      if (name.level() == 0 || !at(course).currentTerm) continue;
      // The terms sort as text once they have as many digits.
      const std::string term = std::to_string(kMaxTerms * 10 + *at(course).currentTerm);
      byCode.emplace(name.subject + name.number + name.suffix + " " + term, course);
    }
    int before = kAmbiguous;
    for (const auto& [code, course] : byCode) {
      const int other = std::exchange(before, course);
      if (other == kAmbiguous || names_[other].subject != names_[course].subject) continue;
      const int step = std::stoi(names_[course].number) - std::stoi(names_[other].number);
      const auto [small, large] = at(course).credits < at(other).credits ? std::pair(course, other)
                                                                         : std::pair(other, course);
      if (step == 1 && at(small).credits <= kOne && at(large).credits > 2 * kOne &&
          looksLikeLabOf(small, large))
        addLab(small, large);
    }
  }

  /// Where there are only codes, a placement fills half of a late term, and its seminar is the
  /// small course beside it.
  void searchSeminars(const std::vector<int>& courses) {
    double usual = 0;
    for (const int course : courses) usual += toDouble(at(course).credits) / courses.size();
    for (const int placement : courses) {
      const CourseName& name = names_[placement];
      const bool isPlacement = name.title.empty() ? toDouble(at(placement).credits) >=
                                                        std::max(meanLoad_ / 2, 1.5 * usual)
                                                  : language::isPlacement(name.title);
      const bool isLate = at(placement).currentTerm > lastTerm_ / 2 && name.level() > 0;
      if (!at(placement).currentTerm || !isPlacement || (name.title.empty() && !isLate)) continue;
      for (const int course : courses) {
        if (at(course).currentTerm != at(placement).currentTerm ||
            at(course).credits >= at(placement).credits) {
          continue;
        }
        const bool isSmall = 3 * at(course).credits <= at(placement).credits &&
                             (names_[course].subject == name.subject ||
                              kSeminarsInTerm * toDouble(at(course).credits) <= meanLoad_);
        if (names_[course].title.empty() ? isSmall : language::isSeminar(names_[course].title)) {
          addLab(course, placement, Kind::Seminar);
        }
      }
    }
  }

  /// A lab, or where there are only codes a smaller course, beside another of its subject.
  [[nodiscard]] bool looksLikeLabOf(int lab, int lecture) const {
    const bool isSmall = names_[lab].title.empty() && at(lab).credits < at(lecture).credits &&
                         at(lab).credits <= 2 * kOne;
    return (isSmall || names_[lab].isLab) && at(lab).currentTerm && canPair(lecture) &&
           !names_[lecture].isLab && names_[lab].subject == names_[lecture].subject;
  }

  [[nodiscard]] bool isTied(int lab) const {
    return names_[lab].isLab && (labs_.count(lab) > 0 || !at(lab).strictCorequisites.empty());
  }

  void addSequence(int later, int earlier) {
    if (earlier == kAmbiguous) return;
    const std::optional<int> first = at(earlier).currentTerm;
    const std::optional<int> second = at(later).currentTerm;
    if (first && second && *first + at(earlier).span > *second) return;
    add({Kind::Sequence, later, earlier});
  }

  void addLab(int lab, int lecture, Kind kind = Kind::Lab) {
    if (lecture == kAmbiguous || at(lab).span != at(lecture).span) return;
    const std::optional<int> today = at(lab).currentTerm;
    const bool goTogether = today ? at(lecture).currentTerm.value_or(*today) == *today
                                  : names_[lab].level() == names_[lecture].level();
    if (goTogether && at(lab).strictCorequisites.empty() &&
        !contains(at(lecture).strictCorequisites, lab) && labs_.insert(lab).second) {
      add({kind, lab, lecture});
    }
  }

  void add(const SuggestedRule& rule) {
    if (paired_.emplace(rule.course, rule.other).second) rules.push_back(rule);
  }

  const Curriculum& curriculum_;
  const std::vector<CourseName>& names_;
  std::vector<bool> isOptional_;
  double meanLoad_ = Goal{}.meanLoadOf(curriculum_).inCredits();
  int lastTerm_ = lastTermInUse(curriculum_);
  bool mostHaveCodes_;
  bool numbersAreLong_;
  std::set<std::pair<int, int>> paired_;
  std::set<int> labs_;
};

/// Drops the sequences whose two parts are already ordered by the file's own requisites.
void dropOrdered(const Curriculum& curriculum, std::vector<SuggestedRule>& rules) {
  Reach reach(curriculum, listedArcs(curriculum));
  for (int first = 0; first < curriculum.courses.size(); first += Reach::kBlock) {
    reach.aimAt(first);
    const auto leads = [&](int from, int to) {
      return to >= first && to < first + Reach::kBlock &&
             (reach.from(from) >> (to - first) & 1) != 0;
    };
    std::erase_if(rules, [&](const SuggestedRule& rule) {
      return rule.kind == Kind::Sequence &&
             (leads(rule.other, rule.course) || leads(rule.course, rule.other));
    });
  }
}

}  // namespace

std::vector<SuggestedRule> suggestPairs(const Curriculum& curriculum,
                                        const std::vector<CourseName>& names) {
  PairFinder finder(curriculum, names);
  for (const Program& program : curriculum.effectivePrograms()) finder.search(program.courses);
  if (!finder.rules.empty()) dropOrdered(curriculum, finder.rules);
  return std::move(finder.rules);
}

}  // namespace firefly
