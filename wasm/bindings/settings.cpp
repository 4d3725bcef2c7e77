#include <array>
#include <cmath>
#include <limits>
#include <string_view>

#include "boundary.hpp"

namespace firefly::bindings {
namespace {

// In the order of their enumerations.
constexpr std::array kMethods{"tuned", "paper", "paper-no-lsm", "local-search"};
constexpr std::array kObjectives{"peak", "balanced", "faculty", "gentle"};

/// One key of the settings, with its value. Ranges are the engine's to check.
struct Setting {
  const std::string& key;
  const Json& value;

  [[noreturn]] void refuse(const std::string& expected) const {
    throw InputError("bad-setting",
                     "The setting " + key + " must be " + expected + ", not " + value.dump() + ".");
  }

  [[nodiscard]] bool flag() const {
    if (!value.is_boolean()) refuse("true or false");
    return value.get<bool>();
  }

  [[nodiscard]] double number() const {
    if (!value.is_number()) refuse("a number");
    return value.get<double>();
  }

  template <typename Integer>
  [[nodiscard]] Integer whole() const {
    constexpr Integer kLargest = std::numeric_limits<Integer>::max();
    const double given = value.is_number() ? value.get<double>() : -1;
    if (given < 0 || given > kLargest || given != std::floor(given)) {
      refuse("a whole number from 0 to " + std::to_string(kLargest));
    }
    return static_cast<Integer>(given);
  }

  template <typename Enumeration, typename Names>
  [[nodiscard]] Enumeration oneOf(const Names& names) const {
    std::string listed;
    for (std::size_t index = 0; index < names.size(); ++index) {
      if (value == names[index]) return static_cast<Enumeration>(index);
      listed += (index == 0 ? "one of " : ", ") + std::string(names[index]);
    }
    refuse(listed);
  }
};

void apply(const Setting& setting, Settings& settings) {
  const std::string_view key = setting.key;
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
    if (setting.value.is_array()) settings.startFrom = parsePlan(setting.value.dump());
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
    throw InputError("bad-setting", "There is no setting called " + setting.key + ".");
  }
}

}  // namespace

Settings parseSettings(const std::string& json) {
  Settings settings;
  for (const auto& [key, value] : Json::parse(json).get<Json::object_t>()) {
    apply({key, value}, settings);
  }
  return settings;
}

const char* nameOf(Objective objective) { return kObjectives[static_cast<int>(objective)]; }

}  // namespace firefly::bindings
