#include "formats/cells/roles.hpp"

#include <algorithm>

#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using language::Meaning;

using enum HeadingGuess::Strength;

/// Those of the roles that users can choose, in the order of `Role`.
constexpr std::array<std::string_view, 23> kRoleNames{"ignore",
                                                      "id",
                                                      "code",
                                                      "name",
                                                      "credits",
                                                      "difficulty",
                                                      "prerequisites",
                                                      "corequisites",
                                                      "strictCorequisites",
                                                      "requiredBy",
                                                      "term",
                                                      "year",
                                                      "allowedTerms",
                                                      "undesiredTerms",
                                                      "pinnedTerm",
                                                      "completed",
                                                      "program",
                                                      "prefix",
                                                      "number",
                                                      "termMark",
                                                      "track",
                                                      "electiveGroup",
                                                      "take"};
constexpr int kFirstField = static_cast<int>(Role::FirstField);

constexpr std::size_t kLongestHeading = 120;
constexpr std::string_view kExtraMark = " (source)";

struct Rule {
  Meaning meaning;
  Role role;
  HeadingGuess::Strength strength;
  bool allowsOtherWords = false;  ///< "Lab credits" are credits; "Teacher name" is no name.
  const char* field = nullptr;    ///< In place of a role.
};

// The first rule with a word of the heading decides.
constexpr Rule kRules[]{
    {Meaning::ChooseFrom, Role::ElectiveGroup, Likely},
    {Meaning::PassRate, {}, Sure, true, "passRate"},
    {Meaning::Undesired, Role::UndesiredTerms, Sure, true},
    {Meaning::Pinned, Role::PinnedTerm, Sure},
    {Meaning::Offered, Role::AllowedTerms, Likely, true},
    {Meaning::Duration, {}, Likely, false, "span"},
    {Meaning::Credits, Role::Credits, Sure, true},
    {Meaning::Workload, {}, Likely, false, "workload"},
    {Meaning::Hours, Role::Credits, Weak, true},
    {Meaning::Difficulty, Role::Difficulty, Sure, true},
    {Meaning::Done, Role::Completed, Sure},
    {Meaning::Status, Role::Completed, Weak},
    {Meaning::Term, Role::Term, Sure, true},
    {Meaning::Level, Role::Term, Weak},
    {Meaning::Year, Role::Year, Sure},
    {Meaning::Program, Role::Program, Sure},
    {Meaning::Track, Role::Track, Likely},
    {Meaning::Subject, Role::Prefix, Likely},
    {Meaning::Id, Role::Id, Sure},
    {Meaning::Code, Role::Code, Sure},
    {Meaning::Name, Role::Name, Sure},
    {Meaning::Number, Role::Number, Likely},
    {Meaning::Description, Role::Name, Weak},
};

HeadingGuess guessRequisites(const std::string& words) {
  const auto has = [&](Meaning meaning) { return language::has(words, meaning); };
  if (has(Meaning::Excludes)) return {roleOfField("excludes"), Likely};
  if (has(Meaning::Equivalent)) return {Role::Ignore, Sure};
  if (language::opening(words, Meaning::RequiredBy)) return {Role::RequiredBy, Likely};
  const bool before = has(Meaning::Prerequisite);
  if (has(Meaning::Credits) && (before || has(Meaning::AtLeast))) {
    return {roleOfField("creditsBefore"), Likely};
  }
  const bool with = has(Meaning::Corequisite);
  const bool strict = has(Meaning::SameTerm) || ((before || with) && has(Meaning::Strict));
  if (!before && !with && !strict) {
    return has(Meaning::Requirement) && !has(Meaning::ChooseFrom)
               ? HeadingGuess{Role::Prerequisites, Weak}
               : HeadingGuess{};
  }
  const bool counts = language::opening(words, Meaning::Count) || words.ends_with(" count");
  if (has(Meaning::Recommended) || counts) return {Role::Ignore, Sure};
  // "Prerequisites (text)" repeats another column.
  const bool aside =
      language::hasAny(words, {Meaning::Remark, Meaning::Description, Meaning::Name});
  // "Pre-/corequisites" has both kinds, and most are the first. "Pre- or corequisite" is either.
  const bool mixed =
      with && (words.starts_with("prer") || (words.starts_with("pre ") && !has(Meaning::Or)));
  const Role role = strict           ? Role::StrictCorequisites
                    : with && !mixed ? Role::Corequisites
                                     : Role::Prerequisites;
  return {role, aside ? Weak : Sure};
}

/// With "U.V." put together, and "coursecode" and "Modulname" taken apart.
std::string wordsOf(std::string_view heading) {
  std::string words = separateWords(heading);
  if (split(words, " ").size() * 2 == words.size() + 1) std::erase(words, ' ');
  if (language::is(words, Meaning::Course)) return words;
  for (std::size_t size = 3; size < 8 && size + 1 < words.size() && isLetter(words[size]); ++size) {
    const auto goesOn = [&](Meaning meaning) { return language::is(words.substr(size), meaning); };
    constexpr std::array kEndings{Meaning::Code,   Meaning::Id,      Meaning::Name,
                                  Meaning::Number, Meaning::Credits, Meaning::Prerequisite};
    if (language::is(words.substr(0, size), Meaning::Course) &&
        std::any_of(kEndings.begin(), kEndings.end(), goesOn)) {
      return words.insert(size, " ");
    }
  }
  return words;
}

}  // namespace

Role roleOfField(std::string_view key) {
  return static_cast<Role>(kFirstField + (&fieldNamed(key) - courseFields().data()));
}

const Field* fieldOf(Role role) {
  return role < Role::FirstField ? nullptr : &courseFields()[static_cast<int>(role) - kFirstField];
}

const std::vector<Role>& choosableRoles() {
  static const std::vector<Role> kRoles = [] {
    std::vector<Role> roles(kRoleNames.size());
    for (int role = 0; role < roles.size(); ++role) roles[role] = static_cast<Role>(role);
    for (const Field& field : courseFields()) {
      if (field.version > 1) roles.push_back(roleOfField(field.key));
    }
    return roles;
  }();
  return kRoles;
}

std::string_view roleName(Role role) {
  if (const Field* field = fieldOf(role)) return field->key;
  return kRoleNames[role < Role::Key ? static_cast<int>(role) : 0];
}

std::optional<Role> roleNamed(std::string_view name) {
  for (const Role role : choosableRoles()) {
    if (roleName(role) == name) return role;
  }
  return std::nullopt;
}

HeadingGuess guessFromHeading(std::string_view heading) {
  if (heading == "#" || heading == "№") return {Role::Number, Weak};
  if (heading.empty() || heading.size() > kLongestHeading || isAllDigits(heading)) return {};
  if (const Role role = roleOfOwnHeading(heading); role >= Role::ElectiveGroup) return {role, Sure};
  const std::string words = wordsOf(heading);
  if (const HeadingGuess guess = guessRequisites(words); guess.strength != None) return guess;
  if (hasDigit(words)) return {};  // "Semester 1" is a value.
  const auto saysOnly = [&](Meaning meaning) {
    return language::without(
               words, {meaning, Meaning::Course, Meaning::Filler, Meaning::Term, Meaning::Credits,
                       Meaning::Hours, Meaning::Name, Meaning::Number})
        .empty();
  };
  const bool onlyCourse = language::without(words, {Meaning::Course, Meaning::Filler}).empty();
  // A bare "Course" may hold codes or names: the cells will tell.
  if (onlyCourse && language::has(words, Meaning::Course) &&
      !language::hasAny(words, {Meaning::Code, Meaning::Name, Meaning::Number})) {
    return {Role::Name, Likely};
  }
  // "HP" is a course in one language, credits in another, and a kind of hours in a third.
  const std::string telling =
      language::hasAny(words, {Meaning::Code, Meaning::Name, Meaning::Hours})
          ? language::without(words, {Meaning::Course})
          : words;
  for (const Rule& rule : kRules) {
    if (!language::has(rule.meaning == Meaning::Credits ? telling : words, rule.meaning)) continue;
    const Role role = rule.field == nullptr ? rule.role : roleOfField(rule.field);
    if (saysOnly(rule.meaning)) return {role, rule.strength};
    if (rule.allowsOtherWords) return {role, std::min(rule.strength, Likely)};
  }
  return {};
}

Role roleOfOwnHeading(std::string_view heading) {
  const auto matches = [&](std::string_view own) {
    return own.size() == heading.size() && lowerCase(own) == lowerCase(heading);
  };
  for (const OwnHeading& own : heading::kAll) {
    if (matches(own.text)) return own.role;
  }
  for (const Field& field : courseFields()) {
    if (field.version > 1 && (matches(field.heading) || matches(field.key)))
      return roleOfField(field.key);
  }
  return Role::Ignore;
}

std::string escapeExtraHeading(const std::string& heading) {
  const Role role = roleOfOwnHeading(heading);
  const bool misread = role != Role::Ignore && role != Role::Prefix && role != Role::Number;
  return misread ? heading + std::string(kExtraMark) : heading;
}

std::string unescapeExtraHeading(const std::string& heading) {
  if (!heading.ends_with(kExtraMark)) return heading;
  const std::string plain = heading.substr(0, heading.size() - kExtraMark.size());
  return escapeExtraHeading(plain) == heading ? plain : heading;
}

}  // namespace firefly
