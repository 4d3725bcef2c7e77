#include "formats/fault_questions.hpp"

#include <algorithm>
#include <string_view>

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

}  // namespace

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

}  // namespace firefly
