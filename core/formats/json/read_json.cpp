#include "formats/json/read_json.hpp"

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
      : node_(node), object_(node, "a course", report), report_(report), read_{{}, node.line()} {}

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
    } else if (node_.kind() == JsonNode::Kind::Object) {
      report_.error("missing-id", "A course has no \"id\". Give it one.", node_.line());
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
    } else if (field.type == Type::Codes) {
      for (const JsonNode& item : object_.list(field.key)) {
        addCode(field, object_.textOf(item, field.key), read_.course);
      }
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
      numbers.push_back(mention(read_.mentions, {object_.textOf(item, field.key), item.line()}));
    } else if (field.type == Type::Flag) {
      if (object_.expect(item, JsonNode::Kind::Boolean, field.key)) {
        numbers.push_back(item.text() == "true" ? 1 : 0);
      }
    } else if (object_.expect(item, JsonNode::Kind::Number, field.key)) {
      const WrittenNumber written{item.text(), object_.describe(field.key), item.line()};
      if (const auto number = readNumber(field, written, report_)) numbers.push_back(*number);
    }
  }

  /// An id, or {"course": id, "concurrent": true}.
  std::pair<Mention, bool> readOption(const JsonNode& item, JsonObject& owner) {
    if (item.kind() != JsonNode::Kind::Object)
      return {{owner.textOf(item, "anyOf"), item.line()}, false};
    JsonObject option(item, "an option of a requisite", report_);
    option.require("course");
    std::pair<Mention, bool> read{{option.text("course"), item.line()}, option.flag("concurrent")};
    option.noticeUnknownKeys();
    return read;
  }

  void readRequisite(const Field& field, const JsonNode& item, Requirement& all) {
    if (item.kind() != JsonNode::Kind::Object) {
      all.parts.push_back(Requirement::of({object_.textOf(item, field.key), item.line()}));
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
                    item.line());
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
          mention(read_.mentions, {object.textOf(other, "courses"), other.line()}));
    }
    object.noticeUnknownKeys();
  }

  void readExtra(const JsonNode& item) {
    const std::vector<std::string> cell = object_.textsOf(item, "extra");
    if (cell.size() == 2) {
      read_.course.extra.emplace_back(cell[0], cell[1]);
    } else {
      report_.error("wrong-type", "Each \"extra\" is a heading and a text.", item.line());
    }
  }

  const JsonNode& node_;
  JsonObject object_;
  Report& report_;
  UnresolvedCourse read_;
};

Limits limitsIn(JsonObject& fields) {
  return {fields.decimal("minCredits", kLimitRange), fields.decimal("maxCredits", kLimitRange),
          fields.whole("minCourses", kLimitRange), fields.whole("maxCourses", kLimitRange)};
}

Limits readLimits(JsonObject& owner, Report& report) {
  const JsonNode* node = owner.find("limits");
  if (node == nullptr) return {};
  JsonObject fields(*node, "the limits", report);
  const Limits limits = limitsIn(fields);
  fields.noticeUnknownKeys();
  return limits;
}

std::vector<Mention> readMentions(JsonObject& fields, std::string_view key) {
  std::vector<Mention> mentions;
  for (const JsonNode& item : fields.list(key)) {
    mentions.push_back({fields.textOf(item, key), item.line()});
  }
  return mentions;
}

void readGroup(const JsonNode& node, Unresolved& unresolved, Report& report) {
  JsonObject fields(node, "a group of electives", report);
  std::vector<ElectiveGroup>& groups = unresolved.frame.electives;
  ElectiveGroup& group = groups.emplace_back(ElectiveGroup{fields.text("name")});
  if (group.name.empty()) group.name = "Electives " + std::to_string(groups.size());
  fields.rename(inQuotes(group.name));
  fields.require("courses");
  for (Mention& course : readMentions(fields, "courses")) {
    group.courses.push_back(mention(unresolved.mentions, std::move(course)));
  }
  const bool failed = report.failed();
  group.count = fields.whole("count", {0, kMaxGroupOptions});
  group.credits = fields.decimal("credits", kLimitRange);
  if (group.count.has_value() == group.credits.has_value() && failed == report.failed()) {
    report.error(
        "bad-group",
        inQuotes(group.name) + R"( must say how much to take: give either "count" or "credits".)",
        node.line());
  }
  fields.noticeUnknownKeys();
}

UnresolvedProgram readProgram(const JsonNode& node, std::size_t number, Report& report) {
  JsonObject fields(node, "a program", report);
  fields.require("courses");
  UnresolvedProgram program{fields.text("name"), node.line(), readMentions(fields, "courses"),
                            readLimits(fields, report)};
  if (program.name.empty()) program.name = "Program " + std::to_string(number);
  fields.noticeUnknownKeys();
  return program;
}

TermLimits readTermLimits(const JsonNode& node, Report& report) {
  JsonObject fields(node, "a term's limits", report);
  fields.require("term");
  const TermLimits limits{fields.whole("term", kTermRange).value_or(1), limitsIn(fields)};
  fields.noticeUnknownKeys();
  return limits;
}

Weights readWeights(const JsonNode& node, Report& report) {
  JsonObject fields(node, "the weights", report);
  const Weights weights{fields.whole("balance", kWeightRange).value_or(1),
                        fields.whole("undesired", kWeightRange).value_or(1)};
  fields.noticeUnknownKeys();
  return weights;
}

void readSheet(const JsonNode& node, Unresolved& unresolved, Report& report) {
  JsonObject fields(node, "the sheet", report);
  for (const JsonNode& row : fields.list("headerRows")) {
    unresolved.frame.sheet.headerRows.push_back(fields.textsOf(row, "headerRows"));
  }
  for (const JsonNode& row : fields.list("footerRows")) {
    unresolved.frame.sheet.footerRows.push_back(fields.textsOf(row, "footerRows"));
  }
  if (const JsonNode* columns = fields.find("columns")) {
    unresolved.frame.sheet.columns = fields.textsOf(*columns, "columns");
  }
  unresolved.additionalCourses = readMentions(fields, "additionalCourses");
  fields.noticeUnknownKeys();
}

void readFrame(JsonObject& fields, Unresolved& unresolved, Report& report) {
  Curriculum& frame = unresolved.frame;
  frame.name = fields.text("name");
  unresolved.terms = fields.whole("terms", kTermRange);
  frame.termsPerYear = fields.whole("termsPerYear", kTermsPerYearRange).value_or(2);
  frame.firstSeason = fields.whole("firstSeason", kTermsPerYearRange).value_or(1);
  frame.takesSuggestions = fields.flag("suggested", true);
  frame.lightTerms = fields.wholes("lightTerms", kTermRange);
  for (const JsonNode& item : fields.list("electives")) {
    readGroup(item, unresolved, report);
    if (frame.electives.size() > kMaxElectiveGroups) break;
  }
  if (const JsonNode* names = fields.find("termNames")) {
    frame.termNames = fields.textsOf(*names, "termNames");
  }
  frame.limits = readLimits(fields, report);
  for (const JsonNode& item : fields.list("termLimits")) {
    frame.termLimits.push_back(readTermLimits(item, report));
  }
  if (const JsonNode* weights = fields.find("weights")) {
    frame.weights = readWeights(*weights, report);
  }
  if (const JsonNode* sheet = fields.find("sheet")) readSheet(*sheet, unresolved, report);
}

bool isKnownVersion(JsonObject& fields, Report& report) {
  const JsonNode* version = fields.find("version");
  const double number = version == nullptr ? 1 : parseNumber(version->text()).value_or(0);
  if (number == 1 || number == 2 || number == 3) return true;
  report.error("unknown-version",
               "This is curriculum JSON version " + inQuotes(version->text()) +
                   ", and this release reads versions 1 to 3. Use a newer Firefly Planner.",
               version->line());
  return false;
}

std::optional<Unresolved> readRoot(const JsonNode& root, Report& report, JsonContent content) {
  JsonObject fields(root, "the curriculum", report);
  if (root.kind() != JsonNode::Kind::Object || !isKnownVersion(fields, report)) return std::nullopt;
  Unresolved unresolved{"json"};
  fields.find("$schema");
  fields.find("brokenRules");  // An export's warning to people, as is the next.
  fields.find("waivedRules");
  if (content == JsonContent::Curriculum) fields.require("courses");
  readFrame(fields, unresolved, report);
  for (const JsonNode& item : fields.list("courses")) {
    unresolved.courses.push_back(CourseReader(item, report).read());
    if (unresolved.courses.size() > kMaxCourses) break;
  }
  for (const JsonNode& item : fields.list("programs")) {
    unresolved.programs.push_back(readProgram(item, unresolved.programs.size() + 1, report));
    if (unresolved.programs.size() > kMaxPrograms) break;
  }
  if (const JsonNode* plan = fields.find("plan")) unresolved.plan = planEntries(*plan, report);
  fields.noticeUnknownKeys();
  return unresolved;
}

}  // namespace

std::vector<std::pair<Mention, int>> planEntries(const JsonNode& plan, Report& report) {
  JsonObject fields(plan, "the plan", report);
  std::vector<std::pair<Mention, int>> entries;
  if (plan.kind() != JsonNode::Kind::Object) return entries;
  for (const JsonNode& item : plan.items()) {
    const std::optional<int> term = fields.wholeOf(item, item.key(), kTermRange);
    if (term) entries.emplace_back(Mention{item.key(), item.line()}, *term);
  }
  return entries;
}

std::optional<Unresolved> unresolvedFromJson(std::string_view text, Report& report,
                                             JsonContent content) {
  const JsonFile file(text, report);
  return file ? unresolvedFromJson(file.root(), report, content) : std::nullopt;
}

std::optional<Unresolved> unresolvedFromJson(const JsonNode& root, Report& report,
                                             JsonContent content) {
  // A slip for a key shows only after its object was read, so new ones call for another reading.
  for (std::size_t asked = report.questionsAsked();;) {
    Report trial = report;
    std::optional<Unresolved> unresolved = readRoot(root, trial, content);
    if (trial.questionsAsked() > asked) {
      asked = trial.questionsAsked();
      continue;
    }
    report = std::move(trial);
    return unresolved;
  }
}

}  // namespace firefly
