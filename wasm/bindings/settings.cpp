#include <array>
#include <cmath>
#include <limits>
#include <string_view>

#include "boundary.hpp"

namespace firefly::bindings {
namespace {

// In the order of their enumerations.
constexpr std::array kMethods{"tuned", "paper", "paper-no-lsm", "local-search"};
constexpr std::array kObjectives{"peak", "balanced", "faculty", "gentle", "recommended"};

using Kind = JsonNode::Kind;

/// One key of the settings, with its value. Ranges are the engine's to check.
struct Setting {
  const JsonNode& value;

  [[noreturn]] void refuse(const std::string& expected) const {
    const std::string given = value.kind == Kind::Text     ? jsonString(value.text)
                              : value.kind == Kind::List   ? "a list"
                              : value.kind == Kind::Object ? "an object"
                                                           : value.text;
    throw InputError("bad-setting",
                     "The setting " + value.key + " must be " + expected + ", not " + given + ".");
  }

  [[nodiscard]] bool flag() const {
    if (value.kind != Kind::Boolean) refuse("true or false");
    return flagIn(value);
  }

  [[nodiscard]] double number() const {
    if (value.kind != Kind::Number) refuse("a number");
    return numberIn(value);
  }

  template <typename Integer>
  [[nodiscard]] Integer whole() const {
    constexpr Integer kLargest = std::numeric_limits<Integer>::max();
    const double given = value.kind == Kind::Number ? numberIn(value) : -1;
    if (given < 0 || given > kLargest || given != std::floor(given)) {
      refuse("a whole number from 0 to " + std::to_string(kLargest));
    }
    return static_cast<Integer>(given);
  }

  template <typename Enumeration, typename Names>
  [[nodiscard]] Enumeration oneOf(const Names& names) const {
    std::string listed;
    for (std::size_t index = 0; index < names.size(); ++index) {
      if (value.text == names[index]) return static_cast<Enumeration>(index);
      listed += (index == 0 ? "one of " : ", ") + std::string(names[index]);
    }
    refuse(listed);
  }
};

void apply(const Setting& setting, Settings& settings) {
  const std::string_view key = setting.value.key;
  if (key == "method") {
    settings.method = setting.oneOf<Method>(kMethods);
  } else if (key == "objective") {
    settings.goal.objective = setting.oneOf<Objective>(kObjectives);
  } else if (key == "useDifficulty") {
    settings.goal.useDifficulty = setting.flag();
  } else if (key == "maxMoves") {
    settings.goal.maxMoves = setting.whole<int>();
  } else if (key == "maxShift") {
    settings.goal.maxShift = setting.whole<int>();
  } else if (key == "keepSeasons") {
    settings.goal.keepSeasons = setting.flag();
  } else if (key == "startFrom") {
    // Only a solve turns the plan into terms, and nothing else has a use for it.
    if (setting.value.kind == Kind::List) settings.startFrom = wholesIn(setting.value);
  } else if (key == "suggested") {
    if (setting.value.kind != Kind::Boolean && findMember(setting.value, "dropped") == nullptr) {
      setting.refuse("true, false or { dropped }");
    }
  } else if (key == "seed") {
    settings.seed = setting.whole<std::uint32_t>();
  } else if (key == "timeLimit") {
    settings.timeLimit = setting.number();
  } else if (key == "iterations") {
    settings.iterations = setting.whole<int>();
  } else if (key == "exactSearch") {
    settings.exactSearch = setting.flag();
  } else if (key == "swarmSize") {
    settings.swarm.size = setting.whole<int>();
  } else if (key == "alpha") {
    settings.swarm.alpha = setting.number();
  } else if (key == "beta0") {
    settings.swarm.beta0 = setting.number();
  } else if (key == "gamma") {
    settings.swarm.gamma = setting.number();
  } else {
    throw InputError("bad-setting", "There is no setting called " + setting.value.key + ".");
  }
}

}  // namespace

Settings parseSettings(const std::string& json) {
  Settings settings;
  const JsonNode object = parseJson(json);
  for (const JsonNode& value : object.items) apply({value}, settings);
  return settings;
}

Assumptions parseAssumptions(const std::string& settingsJson) {
  const Settings settings = parseSettings(settingsJson);
  const JsonNode object = parseJson(settingsJson);
  const JsonNode* given = findMember(object, "suggested");
  if (given == nullptr) return Assumptions::usualFor(settings);
  if (given->kind == Kind::Boolean) return {flagIn(*given)};
  return {true, textsIn(member(*given, "dropped"))};
}

std::vector<SuggestedRule> rulesFor(const Curriculum& curriculum, const std::string& settingsJson) {
  return assumedRules(curriculum, parseSettings(settingsJson).goal, parseAssumptions(settingsJson));
}

Curriculum ruled(const Curriculum& curriculum, const std::string& settingsJson) {
  return withRules(curriculum, rulesFor(curriculum, settingsJson));
}

const char* nameOf(Objective objective) { return kObjectives[static_cast<int>(objective)]; }

}  // namespace firefly::bindings
