#include "formats/requisites/linker.hpp"

#include <algorithm>

#include "formats/cells/course_code.hpp"
#include "formats/courses/in_file.hpp"
#include "formats/fields.hpp"
#include "language/strings.hpp"
#include "model/contains.hpp"

namespace firefly {
namespace {

using Kind = Requisite::Kind;
using Mode = Requisite::Mode;

constexpr std::size_t kMostNestedOptions = 10;

/// At least `count` of the parts from `first` on, in terms of all and any.
Requirement atLeast(std::size_t count, const std::vector<Requirement>& parts, std::size_t first) {
  const auto rest = parts.begin() + first;
  if (count <= 1) return {Requirement::Kind::Any, {}, {rest, parts.end()}};
  if (count >= parts.size() - first) return {Requirement::Kind::All, {}, {rest, parts.end()}};
  const Requirement with{Requirement::Kind::All, {}, {*rest, atLeast(count - 1, parts, first + 1)}};
  return {Requirement::Kind::Any, {}, {with, atLeast(count, parts, first + 1)}};
}

bool namesCourse(const Requisite& requisite) {
  return requisite.kind == Kind::Course ||
         std::any_of(requisite.parts.begin(), requisite.parts.end(), namesCourse);
}

bool offersKnown(const Requisite& requisite, CourseFinder& finder) {
  const auto known = [&](const Requisite& part) { return offersKnown(part, finder); };
  if (requisite.kind == Kind::Course) return finder.knows(requisite.course);
  return requisite.kind == Kind::Any &&
         std::any_of(requisite.parts.begin(), requisite.parts.end(), known);
}

/// Those of the plan, where there is one: the other courses are likely to be options.
Milli creditsOfDegree(const std::vector<UnresolvedCourse>& courses) {
  Milli all = 0;
  Milli planned = 0;
  for (const UnresolvedCourse& listed : courses) {
    all += listed.course.credits;
    planned += listed.course.currentTerm ? listed.course.credits : 0;
  }
  return planned > 0 ? planned : all;
}

std::vector<std::string> namesOf(const std::vector<Mention>& mentions) {
  std::vector<std::string> names;
  for (const Mention& mention : mentions) {
    if (names.size() < kMaxMessages && !contains(names, mention.name))
      names.push_back(mention.name);
  }
  return names;
}

}  // namespace

void RequisiteLinker::add(int course, const Requisite& requisite, const RowCell& cell) {
  owner_ = course;
  role_ = cell.role;
  file_ = cell.file;
  line_ = cell.line;
  fromCatalogue_ = cell.fromCatalogue;
  addTop(requisite);
}

void RequisiteLinker::addTop(const Requisite& requisite) {
  if (requisite.kind > Kind::Course) {
    addCondition(requisite);
  } else if (requisite.kind == Kind::All || role_ == Role::RequiredBy) {
    for (const Requisite& part : requisite.parts) addTop(part);
    const int later = requisite.kind == Kind::Course ? find(requisite.course, false) : -1;
    if (later >= 0)
      courses_[later].prerequisites.parts.push_back(Requirement::of({{}, line_, owner_}));
  } else if (!namesCourse(requisite)) {
    // Of "junior or senior standing", the least is enough.
    const auto less = [](const Requisite& a, const Requisite& b) {
      return a.kind == b.kind && a.number + a.credits < b.number + b.credits;
    };
    if (!requisite.parts.empty())
      addTop(*std::min_element(requisite.parts.begin(), requisite.parts.end(), less));
  } else if (requisite.kind == Kind::Course && requisite.mode == Mode::SameTerm) {
    const int other = find(requisite.course, false);
    if (other >= 0)
      courses_[owner_].strictCorequisites.parts.push_back(Requirement::of({{}, line_, other}));
  } else if (!addSomeOf(requisite)) {
    const Requirement encoded = encode(requisite, false);
    for (const AnyOf& clause : clauses_.resolve(encoded, {ownerName(), line_, owner_}))
      addClause(clause);
  }
}

void RequisiteLinker::addCondition(const Requisite& condition) {
  Milli credits = condition.credits;
  if (condition.kind == Kind::Standing)
    standings_[owner_] = std::max(standings_[owner_], condition.number);
  if (condition.kind == Kind::Percent) {
    if (degreeCredits_ == 0) degreeCredits_ = creditsOfDegree(courses_);
    credits = degreeCredits_ * std::min(credits, 100 * kOne) / (100 * kOne);
    if (report_.isNew("percent")) {
      report_.warn("percent-of-degree",
                   "The share of the degree that " + ownerName() + " needs is taken of " +
                       formatDecimal(degreeCredits_) +
                       " credits. Write a number of credits to say otherwise.",
                   line_);
    }
  }
  Milli& before = courses_[owner_].course.creditsBefore;
  before = std::max(before, credits);
}

bool RequisiteLinker::isConcurrent(const Requisite& course) {
  if (course.mode == Mode::SameTerm && role_ != Role::StrictCorequisites) {
    report_.warn("same-term-option",
                 ownerName() +
                     " is to be taken with one of several courses. A plan may also put "
                     "that course earlier.",
                 line_);
  }
  return course.mode == Mode::Plain ? role_ == Role::Corequisites : course.mode != Mode::Before;
}

bool RequisiteLinker::addSomeOf(const Requisite& any) {
  const auto plain = [](const Requisite& part) { return part.kind == Kind::Course; };
  if (any.kind != Kind::Any || (any.number < 2 && any.credits == 0) ||
      role_ == Role::StrictCorequisites ||
      !std::all_of(any.parts.begin(), any.parts.end(), plain)) {
    return false;
  }
  UnresolvedCourse& owner = courses_[owner_];
  SomeOf some{{}, any.number};
  AnyOf clause;
  Milli least = kMaxCourseCredits;
  for (const Requisite& part : any.parts) {
    const int option = find(part.course, false);
    if (option < 0 || option == owner_) continue;
    some.options.push_back({mention(owner.mentions, {{}, line_, option}), isConcurrent(part)});
    clause.push_back(2 * option + static_cast<int>(isConcurrent(part)));
    least = std::clamp<Milli>(courses_[option].course.credits, 1, least);
  }
  if (any.credits > 0) some.atLeast = static_cast<int>((any.credits + least - 1) / least);
  some.atLeast = std::min(some.atLeast, static_cast<int>(some.options.size()));
  // Where one option is all that is left to need, the rule is a plain one.
  if (some.atLeast == 1) addClause(clause);
  if (some.atLeast > 1) owner.course.someOfRequisites.push_back(std::move(some));
  return true;
}

void RequisiteLinker::addClause(const AnyOf& clause) {
  UnresolvedCourse& owner = courses_[owner_];
  Requirement any{Requirement::Kind::Any};
  std::size_t concurrent = 0;
  for (const int option : clause) {
    // A row that holds two courses, or a catalogue's "any course of this subject", names itself.
    if (option / 2 == owner_ && (clause.size() > 1 || fromCatalogue_) && option % 2 == 0) continue;
    any.parts.push_back(Requirement::of({{}, line_, option / 2}));
    concurrent += option % 2;
  }
  if (any.parts.empty()) return;
  const bool corequisite =
      concurrent == any.parts.size() && (!exported_ || role_ == Role::Corequisites);
  if (role_ == Role::StrictCorequisites || concurrent == 0 || corequisite) {
    Requirement& list = role_ == Role::StrictCorequisites ? owner.strictCorequisites
                        : concurrent == 0                 ? owner.prerequisites
                                                          : owner.corequisites;
    list.parts.push_back(std::move(any));
    return;
  }
  SomeOf some;
  for (const int option : clause) {
    const bool superseded = option % 2 == 0 && contains(clause, option + 1);
    if (!superseded && option / 2 != owner_)
      some.options.push_back({mention(owner.mentions, {{}, line_, option / 2}), option % 2 == 1});
  }
  if (!some.options.empty()) owner.course.someOfRequisites.push_back(std::move(some));
}

Requirement RequisiteLinker::encode(const Requisite& requisite, bool hasAlternative) {
  if (requisite.kind == Kind::Course) {
    const int course = find(requisite.course, hasAlternative);
    return Requirement::of(
        {{}, line_, course < 0 ? -1 : 2 * course + static_cast<int>(isConcurrent(requisite))});
  }
  if (requisite.kind > Kind::Course) {
    report_.warn("threshold-option",
                 "A threshold or a standing is one of several ways into " + ownerName() +
                     ". Only the ways that name courses are planned for.",
                 line_);
    return Requirement::of({{}, line_, -1});
  }
  const bool any = requisite.kind == Kind::Any;

  const bool open = any && (hasAlternative || offersKnown(requisite, finder_));
  std::vector<Requirement> parts;
  parts.reserve(requisite.parts.size());
  for (const Requisite& part : requisite.parts) parts.push_back(encode(part, open));
  if (any &&
      (requisite.credits > 0 || (requisite.number > 1 && parts.size() > kMostNestedOptions))) {
    report_.repair("bad-requisite",
                   "A choice among the requisites of " + ownerName() + " is too involved.", line_,
                   {ownerName(), "Require one of its options"});
    return atLeast(1, parts, 0);
  }
  return atLeast(any ? requisite.number : std::max<std::size_t>(parts.size(), 2), parts, 0);
}

int RequisiteLinker::find(const std::string& name, bool hasAlternative) {
  if (const std::optional<int> course = finder_.exact({name})) return *course;
  if ((hasAlternative || fromCatalogue_) && isCode(name) && !finder_.knows(name) &&
      !finder_.slipFor(name, owner_)) {
    Outside& outside = hasAlternative ? outsideOptions_ : outside_;
    if (outside.mentions.empty()) outside.file = file_;
    outside.mentions.push_back({name, line_});
    return -1;
  }
  const std::string context =
      ownerName() + (role_ == Role::RequiredBy ? " is needed for" : " needs");
  return finder_.resolve({name, line_}, context, report_, owner_).value_or(-1);
}

std::vector<int> RequisiteLinker::finish() {
  if (!outsideOptions_.mentions.empty()) {
    const InFile scope(outsideOptions_.file, report_);
    report_.notice("outside-options",
                   "Either-or requisites are met by the courses of this degree, and not by " +
                       listed(namesOf(outsideOptions_.mentions), "or") + ".",
                   outsideOptions_.mentions.front().line);
  }
  if (!outside_.mentions.empty()) {
    const InFile scope(outside_.file, report_);
    report_.warn("outside-courses",
                 "Requisites outside this degree are treated as already met: " +
                     listed(namesOf(outside_.mentions)) + ". Add any that students take within it.",
                 outside_.mentions.front().line);
  }
  return standings_;
}

}  // namespace firefly
