#include "analysis/university/shared_edit.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "analysis/university/course_keys.hpp"
#include "formats/curriculum_json.hpp"
#include "formats/join.hpp"
#include "language/fold.hpp"
#include "model/checker.hpp"
#include "model/fields.hpp"
#include "model/measures.hpp"
#include "rules/phrases.hpp"

namespace firefly {
namespace {

using Kind = KeyedRequisite::Kind;
using Requisites = std::vector<KeyedRequisite>;

/// The values that are the same whichever program takes the course.
constexpr std::array kSharedFields{"credits", "difficulty",    "workload", "passRate",
                                   "span",    "creditsBefore", "replaces", "allowedSeasons"};

bool has(const Requisites& requisites, const KeyedRequisite& wanted) {
  return std::find(requisites.begin(), requisites.end(), wanted) != requisites.end();
}

Requisites without(Requisites requisites, const Requisites& others) {
  std::erase_if(requisites, [&](const KeyedRequisite& one) { return has(others, one); });
  return requisites;
}

/// Whether `wider` only gives more ways to meet `old`.
bool widens(const KeyedRequisite& wider, const KeyedRequisite& old) {
  return wider.atLeast <= old.atLeast &&
         std::all_of(old.options.begin(), old.options.end(),
                     [&](const auto& option) { return wider.options.count(option.first) > 0; });
}

class EditCarrier {
 public:
  EditCarrier(const CourseEdit& edit, const Curriculum& program)
      : edit_(edit),
        before_(edit.original.courses[edit.before]),
        after_(edit.revision.courses[edit.after]),
        program_(program),
        keys_(program),
        newKeys_(edit.revision) {
    const CourseKeys oldKeys(edit.original);
    key_ = oldKeys[edit.before];
    removed_ = without(oldKeys.requisitesOf(before_), newKeys_.requisitesOf(after_));
    added_ = without(newKeys_.requisitesOf(after_), oldKeys.requisitesOf(before_));
  }

  [[nodiscard]] bool isListed() const { return keys_.find(key_) >= 0; }

  [[nodiscard]] Curriculum changed() const {
    Curriculum result = program_;
    for (int index = 0; index < result.courses.size(); ++index) {
      if (keys_[index] != key_) continue;
      copyValues(result.courses[index]);
      changeRequisites(result.courses[index]);
      rename(result, index);
    }
    return result;
  }

  /// A sentence for each new requisite that the program's courses cannot meet.
  [[nodiscard]] std::vector<std::string> unlisted() const {
    std::vector<std::string> texts;
    for (const KeyedRequisite& requisite : added_) {
      const auto isWidened = [&](const KeyedRequisite& old) { return widens(requisite, old); };
      if (keys_.narrowed(requisite).atLeast == requisite.atLeast ||
          std::any_of(removed_.begin(), removed_.end(), isWidened))
        continue;
      std::vector<int> lacking;
      for (const auto& [key, concurrent] : requisite.options) {
        if (!key.empty() && keys_.find(key) < 0) lacking.push_back(newKeys_.find(key));
      }
      if (lacking.empty()) continue;
      texts.push_back(labelOf(edit_.revision, edit_.after) + " now needs " +
                      labelsOf(edit_.revision, lacking, "or") +
                      ", which this program does not list.");
    }
    return texts;
  }

 private:
  void copyValues(Course& course) const {
    for (const char* key : kSharedFields) {
      const auto copy = [&](auto member) {
        if (before_.*member != after_.*member) course.*member = after_.*member;
      };
      std::visit(copy, fieldNamed(key).member);
    }
    // A season's number means another season in a year of another length.
    if (program_.termsPerYear != edit_.revision.termsPerYear)
      course.allowedSeasons = program_.courses[keys_.find(key_)].allowedSeasons;
  }

  /// Ids stay, since plans go by them. A file may have had the code for its name.
  void rename(Curriculum& result, int index) const {
    Course& course = result.courses[index];
    const std::string code = joinCodes(edit_.revision)[edit_.after];
    const bool wouldLoseTitle = after_.name == code && foldCode(course.name) != key_;
    if (before_.name != after_.name && !wouldLoseTitle) course.name = after_.name;
    const std::string own = joinCodes(result)[index];
    const bool isCodeLost = own.empty() && !joinCodes(program_)[index].empty();
    if (!code.empty() && foldCode(own) != foldCode(code) && (isCodeLost || foldCode(code) != key_))
      course.code = code;
  }

  void changeRequisites(Course& course) const {
    Requisites gone;
    Requisites come;
    for (const KeyedRequisite& one : removed_) gone.push_back(keys_.narrowed(one));
    for (const KeyedRequisite& one : added_) come.push_back(keys_.narrowed(one));
    gone = without(gone, come);
    const auto isGone = [&](Kind kind) {
      return [&, kind](const AnyOf& clause) { return has(gone, keys_.keyed(kind, clause)); };
    };
    std::erase_if(course.prerequisites, isGone(Kind::Before));
    std::erase_if(course.corequisites, isGone(Kind::Alongside));
    std::erase_if(course.strictCorequisites,
                  [&](int partner) { return isGone(Kind::SameTerm)({partner}); });
    std::erase_if(course.someOfRequisites,
                  [&](const SomeOf& requisite) { return has(gone, keys_.keyed(requisite)); });
    for (const KeyedRequisite& requisite : come) {
      if (requisite.atLeast > 0 && !has(keys_.requisitesOf(course), requisite))
        add(requisite, course);
    }
  }

  void add(const KeyedRequisite& requisite, Course& course) const {
    SomeOf some{{}, requisite.atLeast};
    AnyOf clause;
    bool isPlain = requisite.atLeast == 1;
    for (const auto& [key, concurrent] : requisite.options) {
      clause.push_back(keys_.find(key));
      some.options.push_back({clause.back(), concurrent});
      isPlain = isPlain && !concurrent;
    }
    if (!isPlain) {
      course.someOfRequisites.push_back(some);
    } else if (requisite.kind == Kind::SameTerm) {
      course.strictCorequisites.push_back(clause.front());
    } else {
      (requisite.kind == Kind::Before ? course.prerequisites : course.corequisites)
          .push_back(clause);
    }
  }

  const CourseEdit& edit_;
  const Course& before_;
  const Course& after_;
  const Curriculum& program_;
  CourseKeys keys_;
  CourseKeys newKeys_;
  std::string key_;
  Requisites removed_;
  Requisites added_;
};

/// By term, the most credits that any of the curriculum's programs has.
std::vector<double> creditsByTerm(const Curriculum& curriculum, const Plan& plan) {
  std::vector<double> credits(curriculum.terms);
  for (const ProgramMeasures& program : measurePlan(curriculum, plan).programs) {
    for (int at = 0; at < credits.size(); ++at)
      credits[at] = std::max(credits[at], program.terms[at].credits);
  }
  return credits;
}

/// A rule that was broken already is not the edit's doing, even where its words change.
void addNewBreaks(const Curriculum& old, const Plan& plan, EditEffect& effect) {
  const std::vector<Violation> known = checkPlan(old, plan);
  for (const Violation& found : checkPlan(*effect.curriculum, plan)) {
    const auto isSame = [&](const Violation& one) {
      return one.rule == found.rule && one.courses == found.courses && one.term == found.term &&
             one.program == found.program;
    };
    if (std::none_of(known.begin(), known.end(), isSame)) effect.breaks.push_back(found.text);
  }
}

}  // namespace

std::optional<EditEffect> applyElsewhere(const CourseEdit& edit, const Curriculum& program,
                                         const Plan& plan) {
  const EditCarrier carrier(edit, program);
  if (!carrier.isListed()) return std::nullopt;
  EditEffect effect{carrier.changed(), carrier.unlisted()};
  if (effect.curriculum == program && effect.breaks.empty()) return std::nullopt;
  const Reading reading = readCurriculumJson(writeCurriculumJson(*effect.curriculum));
  if (!reading.curriculum) {
    effect = {};
    for (const Message& message : reading.messages) {
      if (message.severity == Severity::Error) effect.breaks.push_back(message.text);
    }
  }
  const std::vector<double> before = creditsByTerm(program, plan);
  const std::vector<double> after = creditsByTerm(effect.curriculum.value_or(program), plan);
  for (int at = 0; at < before.size(); ++at) {
    if (roundedUp(after[at]) > roundedUp(before[at]))
      effect.heavier.push_back({at + 1, before[at], after[at]});
    effect.peakBefore = std::max(effect.peakBefore, before[at]);
    effect.peakAfter = std::max(effect.peakAfter, after[at]);
  }
  if (effect.curriculum) addNewBreaks(program, plan, effect);
  return effect;
}

}  // namespace firefly
