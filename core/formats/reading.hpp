#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "model/curriculum.hpp"
#include "model/message.hpp"

namespace firefly {

/// One decision that settles every fault or doubt of a kind.
struct Question {
  std::string id;
  std::string code;  ///< That of the messages which it sums up.
  std::string text;
  /// Each `id` is a value for `ReadOptions::answers`. Faults with a fix have the one answer "yes".
  std::vector<Fix> answers;
  bool takesAmount = false;  ///< "3" or "12 credits" is an answer too.
  bool blocking = false;     ///< There is no curriculum until it is answered.
  std::string answer;        ///< The user's. Without one, the text says what is assumed.
  std::vector<int> lines;
};

/// What came of reading an input. Bad input gives messages, never an exception.
struct Reading {
  /// Absent while any message is an error. Otherwise its indices are in range, its term numbers
  /// lie in 1..kMaxTerms (though maybe above `terms`), and its requisites have no cycle.
  std::optional<Curriculum> curriculum;
  std::optional<Plan> plan;  ///< The plan in a file that this product exported.
  std::string format;
  std::vector<Message> messages;
  std::vector<Question> questions;
  std::vector<Message> warnings;  ///< The notices that name a doubt, for a result to repeat.
};

/// What the user has decided about an input.
struct ReadOptions {
  std::vector<std::string> fixes;  ///< Ids of offered fixes, or the codes of their messages.
  bool allFixes = false;
  std::optional<int> terms;  ///< Replaces the input's own number of terms.
  std::vector<std::pair<std::string, std::string>> answers;  ///< By the id of each question.
};

}  // namespace firefly
