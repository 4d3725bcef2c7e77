#pragma once

// What every binding shares. Values cross to JavaScript as JSON text, and a plan as the array of
// its terms. `wasm/api/engine` is the other side.

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "analysis/suggestions/suggestions.hpp"
#include "json_value.hpp"
#include "model/curriculum.hpp"
#include "model/message.hpp"
#include "search/settings.hpp"

namespace firefly::bindings {

/// `{"value": work()}`, or `{"errors": [message, ...]}` if it throws. Every binding answers through
/// this, since an exception that reached JavaScript would leak its memory and part of the stack.
[[nodiscard]] std::string answer(const std::function<Json()>& work);

/// A curriculum that was read once, for any number of calls.
class CurriculumHandle {
 public:
  /// Answers with the ids of the courses.
  std::string load(const std::string& json);
  [[nodiscard]] const Curriculum& get() const { return *curriculum_; }
  /// For an object that may outlive the handle.
  [[nodiscard]] std::shared_ptr<const Curriculum> share() const { return curriculum_; }

 private:
  std::shared_ptr<const Curriculum> curriculum_;
};

[[nodiscard]] Curriculum parseCurriculum(const std::string& json);
[[nodiscard]] Settings parseSettings(const std::string& json);
/// From the settings' key `suggested`, or else as is usual for them.
[[nodiscard]] Assumptions parseAssumptions(const std::string& settingsJson);
/// The rules that the settings assume, and the curriculum with them.
[[nodiscard]] std::vector<SuggestedRule> rulesFor(const Curriculum& curriculum,
                                                  const std::string& settingsJson);
[[nodiscard]] Curriculum ruled(const Curriculum& curriculum, const std::string& settingsJson);
[[nodiscard]] Plan parsePlan(const std::string& json);

[[nodiscard]] const char* nameOf(Objective objective);
[[nodiscard]] Json toJson(const std::vector<Message>& messages);
[[nodiscard]] Json idsOf(const Curriculum& curriculum, const std::vector<int>& courses);

template <typename Value>
[[nodiscard]] Json orNull(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

template <typename Item, typename Convert>
[[nodiscard]] Json arrayOf(const std::vector<Item>& items, Convert convert) {
  Json array = Json::array();
  for (const Item& item : items) array.add(convert(item));
  return array;
}

}  // namespace firefly::bindings
