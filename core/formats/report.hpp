#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/reading.hpp"

namespace firefly {

/// Gathers every problem of one input, and knows what the user has accepted and answered.
class Report {
 public:
  /// `file` tells apart the messages and fixes of inputs that are read together.
  explicit Report(ReadOptions options = {}, std::string file = {});

  void error(const std::string& code, const std::string& text, int line = 0);
  void notice(const std::string& code, const std::string& text, int line = 0);
  /// A notice of something that may have been read wrongly.
  void warn(const std::string& code, const std::string& text, int line = 0);
  /// The error for an input past a limit on how many of something it may have.
  void tooMany(std::size_t limit, const char* noun, int line = 0);
  /// A problem with an obvious repair: an error, or a notice if the user accepted the repair.
  /// The caller makes the repair either way, so that the problems behind it are found too.
  /// Problems with the same code and `fix.id` are repaired together. True if it was accepted.
  bool repair(const std::string& code, const std::string& text, int line, Fix fix);
  /// Excludes this repair from "accept all fixes", because it may hide a wrong reading.
  void distrust(const std::string& code, const std::string& reason);
  /// Returns the user's answer. If there is none, it returns "" and warns with the question's text.
  std::string ask(Question question);
  /// Asks a question that is an error until it is answered. Accepting `fix` chooses its first
  /// answer. That answer is also returned in the meantime, so that later problems are found too.
  std::string insist(Question question, Fix fix);
  /// A question that is an error until it is answered, and that no fix answers.
  std::string demand(Question question);
  [[nodiscard]] std::size_t questionsAsked() const { return asked_.size(); }
  /// The user's answer, or "" if there is none.
  [[nodiscard]] std::string answerTo(const std::string& id) const;

  /// True the first time that a topic comes up, for a notice that is worth giving only once.
  [[nodiscard]] bool isNew(const std::string& topic);
  /// Keeps what was decided about a topic that has come up.
  void remember(const std::string& topic, std::string decision) {
    topics_[topic] = std::move(decision);
  }
  /// What `remember` kept about a topic, or "".
  [[nodiscard]] std::string_view recall(const std::string& topic) const;
  [[nodiscard]] bool hasError(std::string_view code) const;
  [[nodiscard]] bool hasWarned(std::string_view code) const;
  [[nodiscard]] bool failed() const { return failed_; }
  [[nodiscard]] const ReadOptions& options() const { return options_; }
  /// Sets the file of the messages that follow, and returns the previous file.
  std::string switchFile(std::string file);
  /// Takes over the messages of a part that was read tentatively.
  void adopt(const Report& part);
  /// Errors before notices, each by line.
  [[nodiscard]] std::vector<Message> messages() const;
  /// The reading with every message, question and warning so far.
  [[nodiscard]] Reading conclude(Reading reading) const;

 private:
  void add(Message message);

  ReadOptions options_;
  std::set<std::string> accepted_;
  std::map<std::string, std::string> topics_;
  std::string file_;
  std::vector<Message> errors_;
  std::vector<Message> notices_;
  std::vector<Message> warnings_;
  std::vector<Message> distrusted_;
  std::vector<Question> asked_;
  int omitted_ = 0;
  bool failed_ = false;
};

}  // namespace firefly
