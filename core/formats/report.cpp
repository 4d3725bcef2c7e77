#include "formats/report.hpp"

#include <algorithm>

#include "formats/input_limits.hpp"

namespace firefly {
namespace {

struct Wording {
  std::string_view code;
  const char* text;  ///< Follows the number of faults.
  const char* answer;
};

constexpr Wording kWordings[]{
    {"unknown-course", "requisites name courses outside this degree. Treat them as already met?",
     "Treat them as met, and correct plain slips"},
    {"not-a-course", "requisites hold words that could not be read. Leave those words out?",
     "Keep only the courses that they name"},
    {"ambiguous-course", "requisites fit more than one course. Leave them out?", "Leave them out"},
    {"bad-requisite", "requisites are not written clearly. Read each as suggested?",
     "Read them as suggested"},
    {"duplicate-id", "rows repeat an id. Merge those that are one course, and keep the others?",
     "Merge or rename them"},
    {"missing-id", "courses have no id. Name each by its row?", "Name them by their rows"},
    {"blank-credits", "courses have no credits. Count them as 0?", "Count them as 0"},
    {"unclear-credits", "courses have credits that are not one number. Take the first number?",
     "Take the first number"},
    {"unclear-term", "cells name terms that could not be read. Ignore them?", "Ignore them"},
    {"cycle", "sets of courses need each other. Remove the least likely link of each?",
     "Remove those links"},
    {"disagreement", "courses are described in two ways. Follow the first?", "Follow the first"},
    {"excluded", "pairs of required courses exclude each other. Take one of each?",
     "Take one of each"},
};

void word(Question& question) {
  const std::string count = std::to_string(question.lines.size());
  for (const Wording& wording : kWordings) {
    if (wording.code != question.code) continue;
    question.text = count + " " + wording.text;
    question.answers = {{"yes", wording.answer}};
    return;
  }
  question.text = count + " places have this fault. The first: " + question.text;
  question.answers = {{"yes", "Apply the fix to each"}};
}

/// One question for each kind of error that has a fix.
std::vector<Question> questionsForFaults(const std::vector<Message>& messages) {
  std::vector<Question> questions;
  for (const Message& message : messages) {
    if (!message.fix) continue;
    auto same = std::find_if(questions.begin(), questions.end(),
                             [&](const Question& other) { return other.code == message.code; });
    if (same == questions.end()) {
      questions.push_back(
          {message.code, message.code, message.text, {{"yes", message.fix->label}}, false, true});
      same = questions.end() - 1;
    }
    same->lines.push_back(message.line);
  }
  for (Question& question : questions) {
    if (question.lines.size() > 1) word(question);
  }
  return questions;
}

}  // namespace

Report::Report(ReadOptions options, std::string file)
    : options_(std::move(options)),
      accepted_(options_.fixes.begin(), options_.fixes.end()),
      file_(std::move(file)) {}

void Report::error(const std::string& code, const std::string& text, int line) {
  add({Severity::Error, code, text, line, file_});
}

void Report::notice(const std::string& code, const std::string& text, int line) {
  add({Severity::Notice, code, text, line, file_});
}

void Report::warn(const std::string& code, const std::string& text, int line) {
  const std::size_t known = notices_.size();
  notice(code, text, line);
  if (notices_.size() > known) warnings_.push_back(notices_.back());
}

void Report::tooMany(std::size_t limit, const char* noun, int line) {
  error(
      "too-large",
      "There are too many " + std::string(noun) + "s: the limit is " + std::to_string(limit) + ".",
      line);
}

bool Report::repair(const std::string& code, const std::string& text, int line, Fix fix) {
  fix.id = code + (fix.id.empty() ? "" : ":" + fix.id) + (file_.empty() ? "" : "@" + file_);
  const bool trusted = std::none_of(distrusted_.begin(), distrusted_.end(),
                                    [&](const Message& reason) { return reason.code == code; });
  if ((options_.allFixes && trusted) || accepted_.count(code) != 0 ||
      accepted_.count(fix.id) != 0 || answerTo(code) == "yes") {
    notice(code, text + " Fix applied: " + fix.label + ".", line);
    return true;
  }
  add({Severity::Error, code, text, line, file_, std::move(fix)});
  return false;
}

void Report::distrust(const std::string& code, const std::string& reason) {
  distrusted_.push_back({Severity::Notice, code, reason});
  warn("doubtful-fix", reason);
}

std::string Report::ask(Question question) {
  const std::string given = answerTo(question.id);
  const int line = question.lines.empty() ? 0 : question.lines.front();
  std::string offered;
  bool valid = given.empty() || (question.takesAmount && given[0] >= '0' && given[0] <= '9');
  for (const Fix& answer : question.answers) {
    valid = valid || answer.id == given;
    offered += (offered.empty() ? "\"" : ", \"") + answer.id + '"';
  }
  if (!valid) {
    error("bad-answer", "The answer to \"" + question.id + "\" must be " +
                            (question.answers.size() > 1 ? "one of " : "") + offered +
                            (question.takesAmount ? " or a number" : "") + ", but is \"" + given +
                            "\".");
  }
  if (given.empty()) warn(question.code, question.text, line);
  question.answer = valid ? given : "";
  asked_.push_back(std::move(question));
  return asked_.back().answer;
}

std::string Report::insist(Question question, Fix fix) {
  question.blocking = true;
  if (!answerTo(question.id).empty()) return ask(std::move(question));
  std::string first = question.answers.front().id;
  if (repair(question.code, question.text, question.lines.front(), std::move(fix)))
    question.answer = first;
  asked_.push_back(std::move(question));
  return first;
}

std::string Report::demand(Question question) {
  question.blocking = true;
  if (!answerTo(question.id).empty()) return ask(std::move(question));
  error(question.code, question.text);
  asked_.push_back(std::move(question));
  return {};
}

bool Report::hasError(std::string_view code) const {
  return std::any_of(errors_.begin(), errors_.end(),
                     [&](const Message& message) { return message.code == code; });
}

bool Report::hasWarned(std::string_view code) const {
  return std::any_of(warnings_.begin(), warnings_.end(),
                     [&](const Message& message) { return message.code == code; });
}

std::string Report::answerTo(const std::string& id) const {
  for (const auto& [question, answer] : options_.answers) {
    if (question == id) return answer;
  }
  return {};
}

bool Report::isNew(const std::string& topic) {
  return topics_.size() < kMaxMessages && topics_.emplace(topic, "").second;
}

std::string_view Report::recall(const std::string& topic) const {
  const auto found = topics_.find(topic);
  return found == topics_.end() ? std::string_view() : found->second;
}

std::string Report::switchFile(std::string file) { return std::exchange(file_, std::move(file)); }

void Report::adopt(const Report& part) {
  for (const Message& message : part.errors_) add(message);
  for (const Message& message : part.notices_) add(message);
  warnings_.insert(warnings_.end(), part.warnings_.begin(), part.warnings_.end());
  distrusted_.insert(distrusted_.end(), part.distrusted_.begin(), part.distrusted_.end());
  omitted_ += part.omitted_;
}

void Report::add(Message message) {
  const bool isError = message.severity == Severity::Error;
  failed_ = failed_ || isError;
  std::vector<Message>& list = isError ? errors_ : notices_;
  const auto same = [&](const Message& other) {
    return other.line == message.line && other.text == message.text && other.file == message.file;
  };
  if (list.size() >= kMaxMessages) {
    ++omitted_;
  } else if (std::none_of(list.begin(), list.end(), same)) {
    list.push_back(std::move(message));
  }
}

std::vector<Message> Report::messages() const {
  std::vector<Message> all = errors_;
  all.insert(all.end(), notices_.begin(), notices_.end());
  std::stable_sort(all.begin(), all.end(), [](const Message& one, const Message& other) {
    return one.severity != other.severity ? one.severity == Severity::Error : one.line < other.line;
  });
  if (omitted_ > 0) {
    all.push_back({Severity::Notice, "more-messages",
                   std::to_string(omitted_) + " more messages are not shown.", 0, file_});
  }
  return all;
}

Reading Report::conclude(Reading reading) const {
  reading.messages = messages();
  reading.warnings = warnings_;
  reading.questions = questionsForFaults(reading.messages);
  for (Question& question : reading.questions) {
    for (const Message& reason : distrusted_) {
      if (reason.code == question.code) question.text = reason.text + " " + question.text;
    }
  }
  std::erase_if(reading.questions, [&](const Question& summary) {
    return std::any_of(asked_.begin(), asked_.end(), [&](const Question& own) {
      return own.blocking && own.code == summary.code;
    });
  });
  for (const Question& question : asked_) reading.questions.push_back(question);
  return reading;
}

}  // namespace firefly
