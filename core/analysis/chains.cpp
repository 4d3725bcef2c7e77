#include "analysis/chains.hpp"

#include <algorithm>
#include <utility>

#include "model/size_limits.hpp"
#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/term_number.hpp"

namespace firefly {
namespace {

/// Caps the depth, which a cycle of requisites would otherwise raise for ever.
constexpr int kDeepest = 2 * kMaxTerms;
constexpr int kMostLinksShown = 24;

}  // namespace

Chains::Chains(const Curriculum& curriculum, From end, const Goal& goal)
    : curriculum_(curriculum),
      goal_(goal),
      end_(end),
      optional_(curriculum.optionalCourses()),
      places_(curriculum.courses.size()) {
  for (int course = 0; course < places_.size(); ++course)
    rules_.push_back(rulesOf(curriculum, goal, course));
  std::vector<Arc> arcs = bindingArcs(curriculum);
  if (end == From::End) {
    // An elective may be left out, and so holds nothing back.
    std::erase_if(arcs, [&](const Arc& arc) { return optional_[arc.to]; });
    arcs = reversed(std::move(arcs));
  }
  std::vector<std::vector<Arc>> incoming(places_.size());
  for (const Arc& arc : arcs) incoming[arc.to].push_back(arc);
  if (end == From::Start) {
    for (const Arc& arc : listedArcs(curriculum)) {
      if (arc.isOption) arcs.push_back(arc);
    }
  }
  const std::vector<std::vector<Arc>> outgoing = arcsByStart(curriculum, arcs);

  std::vector<int> waiting;
  std::vector<char> isWaiting(places_.size());
  const auto revisit = [&](int course) {
    if (isWaiting[course] != 0 || curriculum.courses[course].completed) return;
    isWaiting[course] = 1;
    waiting.push_back(course);
  };
  for (int course = 0; course < places_.size(); ++course) revisit(course);
  while (!waiting.empty()) {
    for (const int course : std::exchange(waiting, {})) {
      isWaiting[course] = 0;
      const int before = places_[course].depth;
      places_[course] = placeOf(course, incoming[course]);
      if (places_[course].depth == before) continue;
      for (const Arc& arc : outgoing[course]) revisit(arc.to);
    }
  }
}

int Chains::mirrored(int depth) const {
  return end_ == From::Start ? depth : curriculum_.terms + 1 - depth;
}

/// Of the earliest options that together meet the rule, the one that is ready last.
std::optional<Arc> Chains::decidingOption(const Rule& rule) const {
  if (end_ == From::End || rule.needed == 0 || rule.needed >= rule.others.size())
    return std::nullopt;
  std::vector<Arc> options = arcsOf(curriculum_, rule);
  std::vector<std::pair<int, int>> readiness;
  for (const Arc& arc : options) {
    const bool done = curriculum_.courses[arc.from].completed;
    readiness.emplace_back(done ? 0 : places_[arc.from].depth + arc.gap, readiness.size());
  }
  std::sort(readiness.begin(), readiness.end());
  const auto [ready, option] = readiness[rule.needed - 1];
  return ready > 0 ? std::optional(options[option]) : std::nullopt;
}

bool Chains::isOpen(int course, int term) const {
  return allowStart(rules_[course], {curriculum_, goal_}, term);
}

Chains::Place Chains::placeOf(int index, const std::vector<Arc>& incoming) const {
  // A cause is only replaced by a stronger one, so that tied courses never cite each other.
  Place place{places_[index].ready, 0, false, places_[index].cause};
  const auto follow = [&](const Arc& arc) {
    const int ready = std::min(places_[arc.from].depth + arc.gap, kDeepest);
    const bool asksMore = ready > std::max(place.ready, arc.gap == 0 ? places_[index].depth : 0);
    const bool takesOver = arc.isOption && ready == place.ready && place.cause &&
                           places_[place.cause->from].depth + place.cause->gap > ready;
    if (asksMore || takesOver) {
      place.ready = ready;
      place.cause = arc;
    }
  };
  for (const Arc& arc : incoming) follow(arc);

  for (const Rule& rule : rules_[index]) {
    if (const std::optional<Arc> option = decidingOption(rule)) follow(*option);
  }

  for (place.depth = place.ready; place.depth <= curriculum_.terms; ++place.depth) {
    if (isOpen(index, mirrored(place.depth))) return place;
  }
  place.depth = place.ready;
  place.stuck = true;
  return place;
}

std::optional<int> Chains::stuckCourse() const {
  std::optional<int> found;
  for (int course = 0; course < places_.size(); ++course) {
    if (places_[course].stuck && !optional_[course] &&
        (!found || places_[course].depth < places_[*found].depth)) {
      found = course;
    }
  }
  return found;
}

int Chains::termsNeeded() const {
  int needed = 1;
  for (int course = 0; course < places_.size(); ++course) {
    if (optional_[course] || curriculum_.courses[course].completed) continue;
    needed = std::max(needed, places_[course].depth + curriculum_.courses[course].span - 1);
  }
  return needed;
}

/// From the course outward.
std::vector<Arc> Chains::chainTo(int course) const {
  std::vector<Arc> chain;
  while (places_[course].cause && chain.size() < places_.size()) {
    chain.push_back(*places_[course].cause);
    course = chain.back().from;
  }
  return chain;
}

/// "A > B with C > D", in the order of time.
std::string Chains::spell(const std::vector<Arc>& outward) const {
  std::vector<Arc> chain = outward;
  if (end_ == From::Start) {
    std::reverse(chain.begin(), chain.end());
  } else {
    chain = reversed(std::move(chain));
  }
  std::string text = labelOf(curriculum_, chain.front().from);
  for (int link = 0; link < chain.size(); ++link) {
    const Arc& arc = chain[link];
    if (link >= kMostLinksShown && link + 1 < chain.size()) {
      if (link == kMostLinksShown) text += " followed by others";
      continue;
    }
    if (arc.isOption) text += " (or an alternative)";
    text += (arc.gap > 0 ? " followed by " : " with ") + labelOf(curriculum_, arc.to);
  }
  return text;
}

std::optional<int> Chains::pinOf(int course) const {
  const bool pinned = std::any_of(rules_[course].begin(), rules_[course].end(),
                                  [](const Rule& rule) { return rule.kind == &kPinnedRule; });
  return pinned ? curriculum_.courses[course].pinnedTerm : std::nullopt;
}

/// States the rules that close terms to the course. With a pin, it omits those that allow its term.
std::string Chains::restriction(int index) const {
  const RuleSource source{curriculum_, goal_};
  const std::optional<int> pin = pinOf(index);
  std::vector<std::string> texts;
  for (const Rule& rule : rules_[index]) {
    if (rule.kind->allows == nullptr) continue;
    if (pin && rule.kind != &kPinnedRule && rule.kind->allows(rule, source, *pin)) continue;
    texts.push_back(rule.kind->state(rule, source));
  }
  return join(texts, ", and ");
}

std::string Chains::reason(int index) const {
  const std::optional<int> pin = pinOf(index);
  const Place& place = places_[index];
  const std::string onlyTerms = std::string(curriculum_.terms == 1 ? "there is" : "there are") +
                                " only " + counted(curriculum_.terms, "term");
  if (pin && !place.stuck) return restriction(index) + ".";
  if (!place.cause) {
    if (place.stuck) {
      bool opensLater = false;
      for (int term = curriculum_.terms + 1; term <= kMaxTerms; ++term)
        opensLater = opensLater || isOpen(index, term);
      const bool tooFew = opensLater || curriculum_.courses[index].span > curriculum_.terms;
      return restriction(index) +
             (tooFew ? ", but " + onlyTerms + "." : ", which leaves it no term.");
    }
    if (place.depth > 1) return restriction(index) + ".";
    return end_ == From::Start ? "No course has to be in an earlier term."
                               : "No course has to be in a later term.";
  }

  const std::vector<Arc> chain = chainTo(index);
  std::vector<std::string> delays;
  for (const Arc& arc : chain) {
    const Place& link = places_[arc.from];
    if (link.depth > link.ready) delays.insert(delays.begin(), restriction(arc.from));
  }
  if (place.depth > place.ready) delays.push_back(restriction(index));

  const int length = place.depth + (end_ == From::Start ? curriculum_.courses[index].span - 1 : 0);
  std::string text = spell(chain);
  if (delays.empty()) {
    text += " needs " + counted(length, "term");
  } else {
    text = join(delays, ", and ") + ", so " + text + " cannot " +
           (end_ == From::Start ? "end before " + termText(termNumber(curriculum_, length))
                                : "start after " + termText(termNumber(curriculum_, term(index))));
  }
  if (!place.stuck) return text + ".";
  const bool pastTheEnd = length > curriculum_.terms && !pin;
  return text + ", but " + (pastTheEnd ? onlyTerms : restriction(index)) + ".";
}

}  // namespace firefly
