#include "formats/json/read_course.hpp"

#include <algorithm>

#include "formats/fields.hpp"
#include "formats/json/json_object.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

using Type = Field::Type;

class CourseReader {
 public:
  CourseReader(const JsonNode& node, Report& report)
      : node_(node), object_(node, "a course", report), report_(report), read_{{}, node.line} {}

  UnresolvedCourse read() && {
    for (const Field& field : courseFields()) {
      readField(field);
      if (field.type != Type::Cells) object_.alsoCalled(field.key, field.heading);
      if (field.member == Field::Member(&Course::id)) {
        adoptId();
      } else if (field.required) {
        object_.require(field.key);
      }
    }
    object_.noticeUnknownKeys();
    return std::move(read_);
  }

 private:
  void adoptId() {
    if (!trim(read_.course.id).empty()) {
      object_.rename(abridged(read_.course.id));
    } else if (node_.kind == JsonNode::Kind::Object) {
      report_.error("missing-id", "A course has no \"id\". Give it one.", node_.line);
    }
  }

  void readField(const Field& field) {
    if (field.type == Type::Text) {
      field.of<std::string>(read_.course) = object_.text(field.key);
    } else if (Requirement* requirement = requirementOf(field, read_)) {
      for (const JsonNode& item : object_.list(field.key)) readRequisite(field, item, *requirement);
    } else if (field.type == Type::Waivers) {
      for (const JsonNode& item : object_.list(field.key)) readWaiver(item);
    } else if (field.type == Type::Cells) {
      for (const JsonNode& item : object_.list(field.key)) readExtra(item);
    } else {
      std::vector<double> numbers;
      if (field.isList()) {
        for (const JsonNode& item : object_.list(field.key)) readValue(field, item, numbers);
      } else if (const JsonNode* item = object_.find(field.key)) {
        readValue(field, *item, numbers);
      }
      if (!numbers.empty()) field.setNumbers(read_.course, numbers);
    }
  }

  void readValue(const Field& field, const JsonNode& item, std::vector<double>& numbers) {
    if (field.type == Type::Course) {
      numbers.push_back(mention(read_.mentions, {object_.textOf(item, field.key), item.line}));
    } else if (field.type == Type::Flag) {
      if (object_.expect(item, JsonNode::Kind::Boolean, field.key)) {
        numbers.push_back(item.text == "true" ? 1 : 0);
      }
    } else if (object_.expect(item, JsonNode::Kind::Number, field.key)) {
      const WrittenNumber written{item.text, object_.describe(field.key), item.line};
      if (const auto number = readNumber(field, written, report_)) numbers.push_back(*number);
    }
  }

  /// An id, or {"course": id, "concurrent": true}.
  std::pair<Mention, bool> readOption(const JsonNode& item, JsonObject& owner) {
    if (item.kind != JsonNode::Kind::Object)
      return {{owner.textOf(item, "anyOf"), item.line}, false};
    JsonObject option(item, "an option of a requisite", report_);
    option.require("course");
    std::pair<Mention, bool> read{{option.text("course"), item.line}, option.flag("concurrent")};
    option.noticeUnknownKeys();
    return read;
  }

  void readRequisite(const Field& field, const JsonNode& item, Requirement& all) {
    if (item.kind != JsonNode::Kind::Object) {
      all.parts.push_back(Requirement::of({object_.textOf(item, field.key), item.line}));
      return;
    }
    JsonObject object(item, "an either-or requisite", report_);
    const bool before = &all == &read_.prerequisites;
    Requirement any{Requirement::Kind::Any};
    SomeOf some{{}, object.whole("atLeast", {1, kMaxCourses}).value_or(1)};
    bool plain = some.atLeast == 1;
    for (const JsonNode& listed : object.list("anyOf")) {
      auto [course, concurrent] = readOption(listed, object);
      any.parts.push_back(Requirement::of(std::move(course)));
      some.options.push_back({0, concurrent || !before});
      plain = plain && !(concurrent && before);
    }
    if (any.parts.empty()) {
      report_.error("bad-requisite", R"(An either-or lists its courses: {"anyOf": ["A", "B"]}.)",
                    item.line);
    }
    object.noticeUnknownKeys();
    // A strict corequisite has no options, which `resolve` reports.
    if (plain || field.type != Type::Requisites) return all.parts.push_back(std::move(any));
    for (std::size_t at = 0; at < any.parts.size(); ++at) {
      some.options[at].course = mention(read_.mentions, std::move(any.parts[at].course));
    }
    read_.course.someOfRequisites.push_back(std::move(some));
  }

  void readWaiver(const JsonNode& item) {
    JsonObject object(item, "a waiver", report_);
    object.require("rule");
    Waiver& waiver = read_.course.waivers.emplace_back(Waiver{object.text("rule")});
    for (const JsonNode& other : object.list("courses")) {
      waiver.courses.push_back(
          mention(read_.mentions, {object.textOf(other, "courses"), other.line}));
    }
    object.noticeUnknownKeys();
  }

  void readExtra(const JsonNode& item) {
    const std::vector<std::string> cell = object_.textsOf(item, "extra");
    if (cell.size() == 2) {
      read_.course.extra.emplace_back(cell[0], cell[1]);
    } else {
      report_.error("wrong-type", "Each \"extra\" is a heading and a text.", item.line);
    }
  }

  const JsonNode& node_;
  JsonObject object_;
  Report& report_;
  UnresolvedCourse read_;
};

}  // namespace

UnresolvedCourse courseFromJson(const JsonNode& node, Report& report) {
  return CourseReader(node, report).read();
}

}  // namespace firefly
