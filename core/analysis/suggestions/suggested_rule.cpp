#include "analysis/suggestions/suggested_rule.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "language/fold.hpp"
#include "model/calendar.hpp"
#include "model/contains.hpp"
#include "rules/phrases.hpp"

namespace firefly {
namespace {

using Kind = SuggestedRule::Kind;

struct KindNames {
  const char* own;
  const char* rule;
};

/// In the order of `Kind`.
constexpr std::array<KindNames, 13> kNames{{{"final-course", "allowed-terms"},
                                            {"first-year", "allowed-terms"},
                                            {"sequence", "prerequisite"},
                                            {"lab", "strict-corequisite"},
                                            {"seminar", "strict-corequisite"},
                                            {"sequence", "soon-after"},
                                            {"every-term", "allowed-terms"},
                                            {"first-year", "allowed-terms"},
                                            {"near-today", "allowed-terms"},
                                            {"near-today", "allowed-terms"},
                                            {"light-term", "max-credits"},
                                            {"light-term", "allowed-terms"},
                                            {"shared-season", "allowed-terms"}}};

/// The label with the name, since the rule was inferred from the name.
std::string titleOf(const Curriculum& curriculum, int index) {
  const Course& course = curriculum.courses[index];
  if (course.name.empty()) return labelOf(curriculum, index);
  const bool holdsLabel = course.name.find(course.label()) != std::string::npos;
  return (holdsLabel ? "" : labelOf(curriculum, index) + " ") + abridged(course.name);
}

bool leavesOpen(const SuggestedRule& rule, const Curriculum& curriculum, int term) {
  const Course& course = curriculum.courses[rule.course];
  switch (rule.kind) {
    case Kind::FinalCourse:
    case Kind::NotMuchEarlier:
      return term >= rule.term;
    case Kind::FirstYear:
    case Kind::FirstYearToday:
      return term <= rule.term;
    case Kind::EveryTerm:
    case Kind::InLightTerm:
      return term == course.currentTerm;
    case Kind::NearToday:
      return std::abs(term - *course.currentTerm) <= kFurthestFromToday;
    case Kind::SharedSeason:
      return contains(course.sharedSeasons, curriculum.seasonOf(term));
    default:
      return false;
  }
}

int idleTermsAllowed(const SuggestedRule& rule, const Curriculum& curriculum) {
  return std::max(idleTermsToday(curriculum, rule.other, rule.course), 1);
}

std::string seasonsText(const Curriculum& curriculum, const Course& course) {
  std::vector<std::string> names;
  for (const int season : course.sharedSeasons) names.push_back(seasonName(curriculum, season));
  return listed(names);
}

}  // namespace

int idleTermsToday(const Curriculum& curriculum, int earlier, int later) {
  const Course& first = curriculum.courses[earlier];
  int idle = 0;
  for (int term = *first.currentTerm + first.span; term < curriculum.courses[later].currentTerm;
       ++term) {
    idle += curriculum.isLight(term) ? 0 : 1;
  }
  return idle;
}

const char* SuggestedRule::kindName() const { return kNames[static_cast<int>(kind)].own; }

const char* SuggestedRule::ruleName() const { return kNames[static_cast<int>(kind)].rule; }

std::vector<int> SuggestedRule::courses() const {
  if (course < 0) return {};
  return other < 0 || kind == Kind::EveryTerm ? std::vector{course} : std::vector{course, other};
}

std::string SuggestedRule::id(const Curriculum& curriculum) const {
  std::string id = kindName();
  if (kind == Kind::NearToday || kind == Kind::NotMuchEarlier || kind == Kind::FirstYearToday)
    return id;
  if (kind == Kind::InLightTerm) return id + "-courses:" + std::to_string(term);
  if (kind == Kind::LightTerm) return id + ":" + std::to_string(term);
  if (kind == Kind::EveryTerm) return id + ":" + curriculum.courses[other].id;
  for (const int named : courses()) id += ":" + curriculum.courses[named].id;
  return id;
}

std::vector<int> SuggestedRule::openTerms(const Curriculum& curriculum) const {
  std::vector<int> terms;
  for (int open = 1; course >= 0 && open <= curriculum.terms; ++open) {
    if (leavesOpen(*this, curriculum, open)) terms.push_back(open);
  }
  return terms;
}

std::string SuggestedRule::text(const Curriculum& curriculum) const {
  if (kind == Kind::LightTerm) {
    return abridged(termName(curriculum, term)) +
           (curriculum.isLight(term) ? " is a light term, and "
                                     : " looks like a summer or a field term, and ") +
           (credits == 0 ? "stays empty."
                         : "holds at most " + countedExactly(credits, "credit") + ".");
  }
  const std::string title = titleOf(curriculum, course);
  const Course& own = curriculum.courses[course];
  switch (kind) {
    case Kind::FinalCourse:
      return title + " stays late, in " + termText(term) +
             (term < curriculum.terms ? " or after." : ".");
    case Kind::FirstYear:
    case Kind::FirstYearToday:
      return title + " stays in the first " + (term < curriculum.termsPerYear ? "term." : "year.");
    case Kind::NotMuchEarlier:
      return title + " comes no earlier than " + termText(term) + ".";
    case Kind::InLightTerm:
      return title + " stays in " + abridged(termName(curriculum, term)) + ".";
    case Kind::Sequence:
      if (own.currentTerm && foldWords(titleOf(curriculum, other)) == foldWords(title)) {
        return title + " in " + termText(*own.currentTerm) +
               " today is a repeat, and stays after the one before.";
      }
      return titleOf(curriculum, other) + " comes before " + title + ".";
    case Kind::ShortGap:
      return title + " follows " + titleOf(curriculum, other) + " with at most " +
             counted(idleTermsAllowed(*this, curriculum), "idle term") + ".";
    case Kind::EveryTerm:
      return title + " is taken in several terms, and stays in " + termText(*own.currentTerm) + ".";
    case Kind::NearToday:
      return title + " stays within two terms of " + termText(*own.currentTerm) + ".";
    case Kind::SharedSeason:
      return title + " stays in " + seasonsText(curriculum, own) +
             ", when the university's programs take it.";
    default:
      return title + " stays with " + titleOf(curriculum, other) + ".";
  }
}

std::string SuggestedRule::jointText(const Curriculum& curriculum) const {
  switch (kind) {
    case Kind::EveryTerm:
      return titleOf(curriculum, other) + " is taken in several terms, and stays in each of them.";
    case Kind::FirstYearToday:
      return "The first-year courses of today's plan stay in the first year.";
    case Kind::NearToday:
    case Kind::NotMuchEarlier:
      return "A named course stays within two terms of today, and an elective in one field comes "
             "at most two terms earlier.";
    case Kind::InLightTerm:
      return "The named courses of " + abridged(termName(curriculum, term)) + " stay in it.";
    default:
      return text(curriculum);
  }
}

bool SuggestedRule::isWaived(const Curriculum& curriculum) const {
  if (course < 0) return false;
  const std::vector<Waiver>& waivers = curriculum.courses[course].waivers;
  return std::any_of(waivers.begin(), waivers.end(), [&](const Waiver& waiver) {
    // A wait makes no sense between courses whose order is waived.
    const bool liftsOrder = kind == Kind::ShortGap && waiver.rule == "prerequisite";
    return (waiver.rule == ruleName() || liftsOrder) &&
           (waiver.courses.empty() || waiver.courses == std::vector{other});
  });
}

bool SuggestedRule::addTo(Curriculum& curriculum) const {
  if (isWaived(curriculum)) return false;
  if (kind == Kind::LightTerm) {
    curriculum.termLimits.push_back({term, {.maxCredits = credits}});
    return true;
  }
  Course& ruled = curriculum.courses[course];
  if (kind == Kind::Sequence) {
    ruled.prerequisites.push_back({other});
  } else if (kind == Kind::Lab || kind == Kind::Seminar) {
    ruled.strictCorequisites.push_back(other);
  } else if (kind == Kind::ShortGap) {
    ruled.soonAfter = other;
    ruled.maxIdleTerms = idleTermsAllowed(*this, curriculum);
  } else {
    std::vector<int> terms = openTerms(curriculum);
    std::erase_if(terms, [&](int open) {
      return !ruled.allowedTerms.empty() && !contains(ruled.allowedTerms, open);
    });
    if (terms.empty()) return false;
    ruled.allowedTerms = std::move(terms);
  }
  return true;
}

}  // namespace firefly
