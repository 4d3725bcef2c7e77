#include "analysis/revision/pathway.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "analysis/metrics.hpp"
#include "analysis/revision/pathway_calendar.hpp"
#include "analysis/students/degree.hpp"
#include "analysis/trials.hpp"
#include "model/calendar.hpp"
#include "model/contains.hpp"
#include "model/measures.hpp"
#include "model/size_limits.hpp"
#include "rules/phrases.hpp"

namespace firefly {
namespace {

using Kind = PathwayRequest::Kind;
using Suggested = SuggestedRule::Kind;

constexpr Work kTotalWork = 120'000'000;
constexpr Work kWorkPerTry = 2'000'000;
constexpr Work kWorkForPlan = 10'000'000;
constexpr double kPartTimeShare = 0.6;
constexpr double kLeastShareOfMean = 0.6;

/// How far a search may stray from today's order.
enum class Freedom {
  Near,      ///< One term beyond the stretch that stands for a course's term today.
  Year,      ///< A year more.
  Anywhere,  ///< But the suggested pairs hold, and what is advanced stays late.
  Gaps,      ///< A term may also be nearly empty.
  Own,       ///< Only the curriculum's own rules hold.
};

/// A course's part of the degree, in shares of the credits of its full terms.
struct Stage {
  double opens = 0;  ///< Where its term begins.
  double middle = 0;
  double closes = 0;
};

/// The curriculum up to the end of its plan, with the electives that the plan takes.
Curriculum plannedPart(const Curriculum& curriculum) {
  if (curriculum.programs.size() > 1) {
    throw InputError("several-programs", "A pathway is for one degree. Open one program alone.");
  }
  const std::vector<bool> isOptional = curriculum.optionalCourses();
  int end = 0;
  for (int index = 0; index < isOptional.size(); ++index) {
    const Course& course = curriculum.courses[index];
    if (course.completed || (isOptional[index] && !course.currentTerm)) continue;
    if (!course.currentTerm) {
      throw InputError("not-planned",
                       labelOf(curriculum, index) + " has no term in this plan. Balance first.");
    }
    end = std::max(end, *course.currentTerm + course.span - 1);
  }
  if (end == 0) throw InputError("no-plan", "The plan gives no course a term. Balance first.");
  requireInRange("The last term of the plan", end, 1, kMaxTerms);
  Curriculum part = students::withTermCount(curriculum, end);
  part.limits = part.limits.overriddenBy(part.effectivePrograms()[0].limits);
  for (Program& program : part.programs) program.limits = {};
  return part;
}

class PathwayPlanner {
 public:
  PathwayPlanner(const Curriculum& curriculum, const PathwayRequest& request,
                 const Assumptions& assumptions)
      : today_(plannedPart(curriculum)),
        request_(request),
        rules_(assumedRules(today_, {}, assumptions)),
        loads_(measurePlan(today_, planInUse(today_)).programs[0].terms),
        firstSeason_(today_.firstSeason) {
    std::erase_if(rules_, [](const SuggestedRule& rule) { return !rule.applies(); });
    findLightTerms();
    findStages();
    if (request.keepSeasons) keepSeasons();
    readRequest();
  }

  [[nodiscard]] Pathway run() {
    const int year = today_.termsPerYear;
    for (const Freedom freedom :
         {Freedom::Near, Freedom::Year, Freedom::Anywhere, Freedom::Gaps, Freedom::Own}) {
      const int added = freedom == Freedom::Near  ? 1
                        : freedom < Freedom::Gaps ? year
                                                  : fewest_ + 2 * year;
      const int most = fewest_ + added;
      for (int count = fewest_; count <= most && !trials_.exhausted(); ++count) {
        const PathwayCalendar calendar = calendarOf(count);
        if (calendar.curriculum.terms > kMaxTerms) break;
        const Scenario scenario{searched(calendar, freedom)};
        if (trials_.hasPlan(scenario) != Answer::Yes) continue;
        Result found =
            Trials(kWorkForPlan, kWorkForPlan).optimise(scenario, Objective::Recommended);
        if (!found.plan) found = trials_.oneMore().optimise(scenario, Objective::Peak);
        if (found.plan) return finish(calendar, *found.plan, freedom);
      }
    }
    throw InputError("no-pathway", "No plan was found for " + inQuotes(name_) +
                                       ". Allow more credits a term, or loosen the rules on when "
                                       "courses are taught.");
  }

 private:
  [[nodiscard]] bool isLight(int term) const {
    return std::any_of(light_.begin(), light_.end(),
                       [&](const TermLimits& one) { return one.term == term; });
  }
  [[nodiscard]] bool isPlanned(int course) const {
    return today_.courses[course].currentTerm && !today_.courses[course].completed;
  }
  [[nodiscard]] const SuggestedRule* ruleOn(int course, Suggested kind) const {
    const auto found = std::find_if(rules_.begin(), rules_.end(), [&](const SuggestedRule& rule) {
      return rule.course == course && rule.kind == kind;
    });
    return found == rules_.end() ? nullptr : &*found;
  }

  /// The second half of a project that takes up the last two terms, whatever it is called.
  [[nodiscard]] bool closesDegree(int course) const {
    const SuggestedRule* step = ruleOn(course, Suggested::ShortGap);
    return step != nullptr && today_.courses[course].currentTerm == today_.terms &&
           idleTermsToday(today_, step->other, course) == 0;
  }

  /// Summers and work terms keep their courses, and hold no more than they may today.
  void findLightTerms() {
    for (int term = 1; term <= today_.terms; ++term) {
      const bool looksLight = std::any_of(rules_.begin(), rules_.end(), [&](const auto& rule) {
        return rule.kind == Suggested::LightTerm && rule.term == term;
      });
      if (!looksLight && !today_.isLight(term)) continue;
      const Limits held{0, roundedUp(loads_[term - 1].credits), 0};
      light_.push_back({term, held});
      for (const TermLimits& own : today_.termLimits) {
        if (own.term == term) light_.back().limits = held.overriddenBy(own.limits);
      }
    }
    if (light_.size() == today_.terms) {
      throw InputError("no-pathway", "Every term is a light one. Make some of them full terms.");
    }
  }

  /// Within a term, what holds up most courses comes first, and a final course last.
  void findStages() {
    const Metrics metrics = measureStructure(today_);
    std::map<int, std::multimap<int, int>> byTerm;
    for (int course = 0; course < today_.courses.size(); ++course) {
      if (!isPlanned(course) || isLight(*today_.courses[course].currentTerm)) continue;
      const Course& own = today_.courses[course];
      const CourseMetrics& metric = metrics.courses[course];
      const bool ends = own.currentTerm == today_.terms && !own.flexible && metric.blocking == 0;
      const bool isLast = ends || ruleOn(course, Suggested::FinalCourse) != nullptr;
      const int rank = isLast ? metric.delay : -2 * metric.blocking - (own.flexible ? 0 : 1);
      byTerm[*own.currentTerm].emplace(rank, course);
      total_ += own.credits;
    }
    stages_.resize(today_.courses.size());
    const auto share = [&](Milli credits) { return toDouble(credits) / toDouble(total_ + 1); };
    Milli before = 0;
    for (const auto& [term, courses] : byTerm) {
      const double opens = share(before);
      for (const auto& [rank, course] : courses) {
        const Course& own = today_.courses[course];
        stages_[course] = {opens, share(before + own.credits / 2 / own.span)};
        before += own.credits;
      }
      for (const auto& [rank, course] : courses) stages_[course].closes = share(before);
    }
  }

  void keepSeasons() {
    for (Course& course : today_.courses) {
      if (!course.currentTerm || course.flexible || course.completed) continue;
      course.allowedSeasons = {today_.seasonOf(*course.currentTerm)};
    }
  }

  [[nodiscard]] int otherStart() const {
    const int year = today_.termsPerYear;
    std::vector<int> seasons;
    for (int term = 2; term <= year; ++term) {
      const int season = today_.seasonOf(term);
      if (isLightSeason(today_, season)) continue;
      if (seasonName(today_, season) == "Spring") return season;
      seasons.push_back(season);
    }
    if (!seasons.empty()) return seasons.front();
    throw InputError("one-season",
                     "A year of this degree has one full term, so it has no other "
                     "season to start in. Change the number of terms in a year.");
  }

  void readRequest() {
    fewest_ = today_.terms - static_cast<int>(light_.size());
    limit_ =
        today_.limits.maxCredits.value_or(students::usualCreditLimit(today_, planInUse(today_)));
    if (request_.kind == Kind::SpringStart) {
      firstSeason_ = otherStart();
      name_ = seasonName(today_, firstSeason_) + " start";
    } else if (request_.kind == Kind::TermAway) {
      int usual = std::max(today_.terms - 2, std::min(today_.terms, 2));
      while (usual > 1 && isLight(usual)) --usual;
      away_ = request_.term.value_or(usual);
      requireInRange("The term away", away_, 1, today_.terms);
      name_ = "Away in " + termText(away_);
    } else {
      const double usual = std::floor(kPartTimeShare * toDouble(total_) / fewest_);
      limit_ = request_.maxCredits.value_or(roundedUp(std::max(usual, 1.0)));
      if (limit_ * kMaxTerms < std::max<Milli>(total_, 1)) {
        throw InputError("out-of-range", "At " + countedExactly(limit_, "credit") +
                                             " a term, the degree would take more than " +
                                             counted(kMaxTerms, "term") + ". Allow more credits.");
      }
      today_.limits.maxCredits = limit_;
      dropMinimums(today_);
      const std::vector<Milli> fitted = fittedCredits();
      Milli needed = 0;
      for (int course = 0; course < fitted.size(); ++course) {
        if (isPlanned(course) && !isLight(*today_.courses[course].currentTerm))
          needed += fitted[course];
      }
      fewest_ = std::max<int>(fewest_, (needed + limit_ - 1) / limit_);
      name_ = "Part-time, " + countedExactly(limit_, "credit") + " a term";
    }
  }

  /// Courses that must share a term and are over the limit together count as one full term.
  [[nodiscard]] std::vector<Milli> fittedCredits() const {
    const std::vector<Course>& courses = today_.courses;
    std::vector<int> bundle(courses.size());
    std::iota(bundle.begin(), bundle.end(), 0);
    const auto tie = [&](int one, int other) {
      std::replace(bundle.begin(), bundle.end(), int{bundle[one]}, int{bundle[other]});
    };
    for (int course = 0; course < courses.size(); ++course) {
      for (const int partner : courses[course].strictCorequisites) tie(course, partner);
    }
    for (const SuggestedRule& rule : rules_) {
      if (rule.kind == Suggested::Lab || rule.kind == Suggested::Seminar)
        tie(rule.course, rule.other);
    }
    std::vector<Milli> loads(courses.size());
    for (int course = 0; course < courses.size(); ++course) {
      if (isPlanned(course))
        loads[bundle[course]] += courses[course].credits / courses[course].span;
    }
    std::vector<Milli> fitted;
    for (int course = 0; course < courses.size(); ++course) {
      const Milli load = loads[bundle[course]];
      const bool isOver = load > limit_ && !isLight(courses[course].currentTerm.value_or(0));
      fitted.push_back(isOver ? courses[course].credits * limit_ / load : courses[course].credits);
    }
    return fitted;
  }

  [[nodiscard]] bool isStretched(const PathwayCalendar& calendar) const {
    return calendar.full.size() + light_.size() != today_.terms;
  }

  [[nodiscard]] PathwayCalendar calendarOf(int fullTerms) const {
    PathwayCalendar calendar(today_, light_, firstSeason_, fullTerms, away_);
    if (isStretched(calendar)) {
      dropMinimums(calendar.curriculum);
    } else if (request_.kind != Kind::PartTime) {
      for (const TermLimits& own : today_.termLimits) {
        if (isLight(own.term)) continue;
        calendar.curriculum.termLimits.push_back({calendar.placeOf[own.term], own.limits});
      }
    }
    return calendar;
  }

  /// Gives a course of a full term the term that it would like, and those that it may have.
  void place(Course& course, int index, const PathwayCalendar& calendar, Freedom freedom) const {
    const std::vector<int>& full = calendar.full;
    const int count = static_cast<int>(full.size());
    const int today = *today_.courses[index].currentTerm;
    const int own = std::find(full.begin(), full.end(), calendar.placeOf[today]) - full.begin();
    const auto at = [&](double share) {
      return isStretched(calendar) ? static_cast<int>(share * count) : own;
    };
    const Stage& stage = stages_[index];
    course.currentTerm = full[at(stage.middle)];
    if (freedom == Freedom::Own) return;
    const int year = today_.termsPerYear;
    const int reach = freedom == Freedom::Near ? 1 : freedom == Freedom::Year ? 1 + year : count;
    int first = at(stage.opens) - reach;
    int last = at(stage.closes) + reach;
    if (ruleOn(index, Suggested::FinalCourse) != nullptr || closesDegree(index)) {
      const bool ends = today + course.span > today_.terms && !course.flexible;
      first = std::max(at(stage.opens), ends ? count - year - course.span + 1 : 0);
    }
    if (ruleOn(index, Suggested::NotMuchEarlier) != nullptr) {
      first = std::max(first, at(stage.opens) - 2 * year);
    }
    if (const SuggestedRule* early = ruleOn(index, Suggested::FirstYear); early && reach < count) {
      last = early->term == 1 && course.allowedSeasons.empty()
                 ? 0
                 : std::max(year - 1, at(stage.closes));
    }
    std::vector<int> open;
    for (int place = std::max(first, 0); place <= std::min(last, count - 1); ++place) {
      if (course.allowedTerms.empty() || contains(course.allowedTerms, full[place])) {
        open.push_back(full[place]);
      }
    }
    if (!open.empty()) course.allowedTerms = open;
  }

  /// Lessons and ensembles that are taken again and again come one after another.
  void keepInTurn(Curriculum& curriculum, const SuggestedRule& taking) const {
    for (const SuggestedRule& rule : rules_) {
      if (rule.kind != Suggested::EveryTerm || rule.other != taking.other) continue;
      const Course& earlier = today_.courses[rule.course];
      if (*earlier.currentTerm + earlier.span <= today_.courses[taking.course].currentTerm) {
        curriculum.courses[taking.course].prerequisites.push_back({rule.course});
      }
    }
  }

  void addPairs(Curriculum& curriculum, Freedom freedom, bool isStretched) const {
    for (const SuggestedRule& rule : rules_) {
      const bool isPair = rule.kind == Suggested::Sequence || rule.kind == Suggested::Lab ||
                          rule.kind == Suggested::Seminar;
      if (rule.kind == Suggested::SharedSeason || (isPair && freedom != Freedom::Own)) {
        rule.addTo(curriculum);
      }
      if (rule.kind == Suggested::EveryTerm && freedom != Freedom::Own)
        keepInTurn(curriculum, rule);
      if (rule.kind != Suggested::ShortGap || freedom > Freedom::Year) continue;
      const int idle = idleTermsToday(today_, rule.other, rule.course);
      if ((idle > 0 && isStretched) || !rule.addTo(curriculum)) continue;
      const bool isUnbroken = freedom == Freedom::Near && closesDegree(rule.course);
      curriculum.courses[rule.course].maxIdleTerms = isUnbroken ? 0 : std::max(idle, 1);
    }
  }

  /// No full term should be much lighter than the rest, unless one of today's is.
  [[nodiscard]] Milli leastLoad(int fullTerms) const {
    double share = kLeastShareOfMean;
    const double mean = toDouble(total_) / static_cast<double>(today_.terms - light_.size());
    for (int term = 1; term <= today_.terms && mean > 0; ++term) {
      if (!isLight(term)) share = std::min(share, loads_[term - 1].credits / mean);
    }
    return static_cast<Milli>(share * static_cast<double>(std::min(total_ / fullTerms, limit_)));
  }

  [[nodiscard]] Curriculum searched(const PathwayCalendar& calendar, Freedom freedom) const {
    Curriculum curriculum = calendar.curriculum;
    curriculum.limits.maxCredits = limit_;
    addPairs(curriculum, freedom, isStretched(calendar));
    if (freedom < Freedom::Gaps && !curriculum.limits.minCredits) {
      curriculum.limits.minCredits = leastLoad(static_cast<int>(calendar.full.size()));
    }
    const std::vector<bool> isOptional = today_.optionalCourses();
    const std::vector<Milli> fitted = fittedCredits();
    for (int index = 0; index < fitted.size(); ++index) {
      Course& course = curriculum.courses[index];
      if (isOptional[index] && !course.completed) course.chosen = isPlanned(index);
      if (!isPlanned(index)) continue;
      if (isLight(*course.currentTerm)) {
        course.currentTerm = calendar.placeOf[*course.currentTerm];
        if (freedom != Freedom::Own) course.allowedTerms = {*course.currentTerm};
      } else {
        place(course, index, calendar, freedom);
      }
      course.credits = fitted[index];
      // A placeholder would go anywhere at no cost, and so lose its place in the order.
      course.flexible = false;
    }
    // The plan has chosen the electives, whose credits may have shrunk here.
    for (ElectiveGroup& group : curriculum.electives) group = {group.name, group.courses, 0};
    return curriculum;
  }

  [[nodiscard]] Pathway finish(const PathwayCalendar& calendar, const Plan& plan,
                               Freedom freedom) const;

  Curriculum today_;
  PathwayRequest request_;
  std::vector<SuggestedRule> rules_;  ///< Those that apply today.
  std::vector<TermTotals> loads_;
  std::vector<TermLimits> light_;
  std::vector<Stage> stages_;
  Milli total_ = 0;  ///< The credits of the full terms.
  std::string name_;
  int firstSeason_;
  int away_ = 0;
  int fewest_ = 0;  ///< Full terms.
  Milli limit_ = 0;
  Trials trials_{kTotalWork, kWorkPerTry};
};

Pathway PathwayPlanner::finish(const PathwayCalendar& calendar, const Plan& plan,
                               Freedom freedom) const {
  Pathway pathway{name_, calendar.curriculum};
  Curriculum& curriculum = pathway.curriculum;
  int end = away_;
  int assumed = 0;
  for (int index = 0; index < plan.size(); ++index) {
    Course& course = curriculum.courses[index];
    if (plan[index] == kNoTerm) continue;
    const bool changesSeason = isPlanned(index) && curriculum.seasonOf(plan[index]) !=
                                                       today_.seasonOf(*course.currentTerm);
    if (changesSeason && !course.flexible && course.allowedSeasons.empty()) ++assumed;
    course.currentTerm = plan[index];
    end = std::max(end, plan[index] + course.span - 1);
  }
  curriculum = students::withTermCount(std::move(curriculum), end);
  if (assumed > 0) {
    pathway.notes.push_back("It puts " + counted(assumed, "named course") +
                            " in another season than today, since the curriculum does not say "
                            "that they are taught in one season only.");
  }
  const std::vector<TermTotals> loads = measurePlan(curriculum, plan).programs[0].terms;
  for (const int term : calendar.full) {
    if (term <= end && loads[term - 1].courses == 0) {
      pathway.notes.push_back(
          sentence(termText(term) + " is empty, since too few courses can be taken then"));
    }
    const Milli held = term <= end ? roundedUp(loads[term - 1].credits) : 0;
    if (held <= curriculum.limitsFor({}, term).maxCredits.value_or(held)) continue;
    curriculum.termLimits.push_back({term, {.maxCredits = held}});
    pathway.notes.push_back(sentence(termText(term) + " has " + countedExactly(held, "credit") +
                                     ", since it holds a course that cannot be split"));
  }
  if (freedom == Freedom::Own) {
    pathway.notes.emplace_back("No plan was found that keeps the rules suggested for today's.");
  }
  return pathway;
}

}  // namespace

Pathway pathwayOf(const Curriculum& curriculum, const PathwayRequest& request,
                  const Assumptions& assumptions) {
  return PathwayPlanner(curriculum, request, assumptions).run();
}

}  // namespace firefly
