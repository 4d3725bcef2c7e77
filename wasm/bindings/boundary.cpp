#include "boundary.hpp"

#include <emscripten/bind.h>

#include <utility>

#include "formats/curriculum_json.hpp"

namespace firefly::bindings {
namespace {

/// Carries all of a curriculum's faults to `answer`.
struct UnusableCurriculum : std::exception {
  explicit UnusableCurriculum(std::vector<Message> faults) : messages(std::move(faults)) {}
  std::vector<Message> messages;
};

Json messageToJson(const Message& message) {
  Json json{{"severity", message.severity == Severity::Error ? "error" : "notice"},
            {"code", message.code},
            {"text", message.text}};
  if (message.line > 0) json.set("line", message.line);
  if (!message.file.empty()) json.set("file", message.file);
  if (message.fix) json.set("fix", {{"id", message.fix->id}, {"label", message.fix->label}});
  return json;
}

}  // namespace

std::string answer(const std::function<Json()>& work) {
  Json reply;
  try {
    reply.set("value", work());
  } catch (const InputError& error) {
    reply.set("errors", toJson({error.message()}));
  } catch (const UnusableCurriculum& error) {
    reply.set("errors", toJson(error.messages));
  } catch (const std::exception& error) {
    const std::string text = std::string("The engine failed: ") + error.what();
    reply.set("errors", toJson({{Severity::Error, "engine-fault", text}}));
  }
  return reply.text();
}

Curriculum parseCurriculum(const std::string& json) {
  Reading reading = readCurriculumJson(json);
  if (!reading.curriculum) throw UnusableCurriculum(std::move(reading.messages));
  return std::move(*reading.curriculum);
}

std::string CurriculumHandle::load(const std::string& json) {
  return answer([&] {
    curriculum_ = std::make_shared<const Curriculum>(parseCurriculum(json));
    return arrayOf(curriculum_->courses, [](const Course& course) { return course.id; });
  });
}

Plan parsePlan(const std::string& json) { return wholesIn(parseJson(json)); }

Json toJson(const std::vector<Message>& messages) { return arrayOf(messages, messageToJson); }

Json idsOf(const Curriculum& curriculum, const std::vector<int>& courses) {
  return arrayOf(courses, [&](int course) { return curriculum.courses[course].id; });
}

EMSCRIPTEN_BINDINGS(boundary) {
  emscripten::class_<CurriculumHandle>("CurriculumHandle")
      .constructor()
      .function("load", &CurriculumHandle::load);
}

}  // namespace firefly::bindings
