#pragma once

#include <functional>
#include <string>

#include "rules/rule.hpp"

namespace firefly {

/// A change to the rules, which the text asks for: "allow 19 credits in each term".
struct Change {
  std::string text;
  std::function<void(Curriculum&, Goal&)> apply;
};

/// Tries the changes that ease one rule, and keeps the last that helped.
class Easer {
 public:
  virtual ~Easer() = default;

  /// Whether it is proved to help.
  virtual bool attempt(Change change) = 0;
  /// The change of lifting the rule, under this text.
  virtual bool attemptLift(std::string text) = 0;
  [[nodiscard]] virtual bool exhausted() const = 0;

  /// Finds the fewest steps, from 1 to `most`, that help. More steps must allow more plans.
  bool attemptFewest(std::int64_t most, const std::function<Change(std::int64_t steps)>& loosen);
  /// Tries the terms from 1 to `terms`, those nearest to `anchor` first.
  bool attemptNearest(int anchor, int terms, const std::function<Change(int term)>& open);
};

/// Adds a number to a rising list that lacks it.
void addInOrder(std::vector<int>& numbers, int number);

/// The step that measures all that a term's credits can be, or else a thousandth.
[[nodiscard]] Milli creditStep(const Curriculum& curriculum);

}  // namespace firefly
