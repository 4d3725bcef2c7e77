#include "analysis/suggestions/suggestions.hpp"

#include <emscripten/bind.h>

#include "boundary.hpp"
#include "formats/curriculum_json.hpp"

namespace firefly::bindings {
namespace {

using Rules = std::vector<SuggestedRule>;

Json listedToJson(const ListedRule& listed, const Curriculum& curriculum) {
  const Rules& rules = listed.parts;
  const auto partToJson = [&](const SuggestedRule& part) {
    return Json{{"rule", part.ruleName()},
                {"courses", idsOf(curriculum, part.courses())},
                {"openTerms", part.openTerms(curriculum)},
                {"text", part.text(curriculum)}};
  };
  std::vector<int> courses;
  for (const SuggestedRule& part : rules) {
    if (part.kind == SuggestedRule::Kind::ShortGap && !courses.empty()) continue;
    for (const int course : part.courses()) courses.push_back(course);
  }
  const SuggestedRule& rule = rules.front();
  Json json{{"id", rule.id(curriculum)},       {"kind", rule.kindName()},
            {"text", listed.text(curriculum)}, {"courses", idsOf(curriculum, courses)},
            {"dropped", rule.dropped},         {"parts", arrayOf(rules, partToJson)}};
  if (rule.term > 0 && rule.kind != SuggestedRule::Kind::NotMuchEarlier)
    json.set("term", rule.term);
  if (!rule.yieldsTo.empty()) json.set("yields", listed.yieldText(curriculum));
  return json;
}

std::string suggest(const CurriculumHandle& handle, const std::string& settings) {
  return answer([&] {
    const Curriculum& curriculum = handle.get();
    const Rules rules = rulesFor(curriculum, settings);
    const auto describe = [&](const ListedRule& listed) {
      return listedToJson(listed, curriculum);
    };
    return Json{{"rules", arrayOf(listRules(curriculum, rules), describe)},
                {"curriculum", writeCurriculumJson(withRules(curriculum, rules))}};
  });
}

std::string suggestionCosts(const CurriculumHandle& handle, const std::string& settings) {
  return answer([&] {
    const Curriculum& curriculum = handle.get();
    Rules applied = rulesFor(curriculum, settings);
    std::erase_if(applied, [](const SuggestedRule& rule) { return !rule.applies(); });
    const SuggestionCosts costs = costsOf(curriculum, applied, parseSettings(settings).goal);
    Json rules = Json::object();
    for (int at = 0; at < applied.size(); ++at) {
      rules.set(applied[at].id(curriculum), orNull(costs.rules[at]));
    }
    return Json{{"total", orNull(costs.total)}, {"rules", std::move(rules)}};
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(suggestions) {
  emscripten::function("suggest", &suggest);
  emscripten::function("suggestionCosts", &suggestionCosts);
}

}  // namespace firefly::bindings
