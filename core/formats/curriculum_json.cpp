#include "formats/curriculum_json.hpp"

#include <algorithm>

#include "formats/fields.hpp"
#include "formats/json/read_json.hpp"
#include "formats/resolve/resolve.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

using Texts = std::vector<std::string>;

/// The members of an object. An empty value leaves its key out.
class Members {
 public:
  Members& add(const char* key, const std::string& json) {
    if (!json.empty()) members_.push_back('"' + std::string(key) + "\":" + json);
    return *this;
  }
  Members& text(const char* key, const std::string& value) {
    return value.empty() ? *this : add(key, jsonString(value));
  }
  Members& whole(const char* key, std::optional<int> value) {
    return value ? add(key, std::to_string(*value)) : *this;
  }
  Members& decimal(const char* key, std::optional<Milli> value) {
    return value ? add(key, formatDecimal(*value)) : *this;
  }
  Members& limits(const Limits& limits) {
    decimal("minCredits", limits.minCredits).decimal("maxCredits", limits.maxCredits);
    return whole("minCourses", limits.minCourses).whole("maxCourses", limits.maxCourses);
  }
  [[nodiscard]] std::string json() const {
    return members_.empty() ? "" : "{" + join(members_, ",") + "}";
  }

 private:
  Texts members_;
};

/// Empty for no items.
template <typename Item, typename Write>
std::string listOf(const std::vector<Item>& items, Write write) {
  std::string json;
  for (const Item& item : items) json += (json.empty() ? "[" : ",") + write(item);
  return json.empty() ? json : json + "]";
}

std::string orEmptyList(const std::string& json) { return json.empty() ? "[]" : json; }
std::string textList(const Texts& texts) { return listOf(texts, jsonString); }
std::string termList(const std::vector<int>& terms) {
  return listOf(terms, [](int term) { return std::to_string(term); });
}

std::string idList(const std::vector<int>& courses, const Curriculum& curriculum) {
  return listOf(courses, [&](int course) { return jsonString(curriculum.courses[course].id); });
}

bool isConcurrent(const Option& option) { return option.concurrent; }

/// Several of a list that may all share the term are corequisites, and the rest prerequisites.
std::string requisiteList(const Field& field, const Course& course, const Curriculum& curriculum) {
  const auto id = [&](int other) { return jsonString(curriculum.courses[other].id); };
  Texts items;
  for (const AnyOf& clause : field.of<std::vector<AnyOf>>(course)) {
    items.push_back(clause.size() == 1 ? id(clause.front())
                                       : Members().add("anyOf", idList(clause, curriculum)).json());
  }
  const bool before = field.member == Field::Member(&Course::prerequisites);
  const auto writeOption = [&](const Option& option) {
    if (!option.concurrent || !before) return id(option.course);
    return Members().add("course", id(option.course)).add("concurrent", "true").json();
  };
  for (const auto& [options, atLeast] : course.someOfRequisites) {
    if (before == (atLeast > 1 && std::all_of(options.begin(), options.end(), isConcurrent)))
      continue;
    Members members;
    members.add("anyOf", listOf(options, writeOption));
    items.push_back((atLeast > 1 ? members.whole("atLeast", atLeast) : members).json());
  }
  return items.empty() ? "" : "[" + join(items, ",") + "]";
}

std::string writeField(const Field& field, const Course& course, const Curriculum& curriculum) {
  using Type = Field::Type;
  if (field.type == Type::Requisites) return requisiteList(field, course, curriculum);
  if (!field.required && !field.isSet(course)) return "";
  if (field.type == Type::Text) return jsonString(field.of<std::string>(course));
  if (field.type == Type::Cells) {
    return listOf(course.extra, [](const auto& cell) {
      return textList({cell.first, cell.second});
    });
  }
  if (field.type == Type::Waivers) {
    return listOf(course.waivers, [&](const Waiver& waiver) {
      return Members()
          .text("rule", waiver.rule)
          .add("courses", idList(waiver.courses, curriculum))
          .json();
    });
  }
  const auto writeValue = [&](double number) -> std::string {
    if (field.type == Type::Flag) return number == 0 ? "false" : "true";
    if (field.type != Type::Course) return writeNumber(number);
    return jsonString(curriculum.courses[static_cast<int>(number)].id);
  };
  const std::vector<double> numbers = field.numbers(course);
  return field.isList() ? listOf(numbers, writeValue) : writeValue(numbers.front());
}

std::string writeCourse(const Course& course, const Curriculum& curriculum) {
  Members members;
  for (const Field& field : courseFields())
    members.add(field.key, writeField(field, course, curriculum));
  return members.json();
}

std::string writeGroup(const ElectiveGroup& group, const Curriculum& curriculum) {
  Members members;
  members.add("name", jsonString(group.name));
  members.add("courses", orEmptyList(idList(group.courses, curriculum)));
  return members.whole("count", group.count).decimal("credits", group.credits).json();
}

std::string writeProgram(const Program& program, const Curriculum& curriculum) {
  Members members;
  members.add("name", jsonString(program.name));
  members.add("courses", orEmptyList(idList(program.courses, curriculum)));
  return members.add("limits", Members().limits(program.limits).json()).json();
}

std::string writeSheet(const Curriculum& curriculum) {
  const SheetLayout& sheet = curriculum.sheet;
  const auto writeRow = [](const Texts& row) { return orEmptyList(textList(row)); };
  Members members;
  members.add("headerRows", listOf(sheet.headerRows, writeRow));
  members.add("footerRows", listOf(sheet.footerRows, writeRow));
  members.add("columns", textList(sheet.columns));
  return members.add("additionalCourses", idList(sheet.additionalCourses, curriculum)).json();
}

std::string write(const Curriculum& curriculum, bool withCourses) {
  const auto course = [&](const Course& item) { return writeCourse(item, curriculum); };
  const auto program = [&](const Program& item) { return writeProgram(item, curriculum); };
  const auto group = [&](const ElectiveGroup& item) { return writeGroup(item, curriculum); };
  const auto termLimits = [](const TermLimits& item) {
    return Members().whole("term", item.term).limits(item.limits).json();
  };
  Members members;
  members.whole("version", kJsonVersion).text("name", curriculum.name);
  members.whole("terms", curriculum.terms).whole("termsPerYear", curriculum.termsPerYear);
  if (curriculum.firstSeason != 1) members.whole("firstSeason", curriculum.firstSeason);
  if (!curriculum.takesSuggestions) members.add("suggested", "false");
  members.add("termNames", textList(curriculum.termNames));
  members.add("lightTerms", termList(curriculum.lightTerms));
  members.add("limits", Members().limits(curriculum.limits).json());
  members.add("termLimits", listOf(curriculum.termLimits, termLimits));
  if (withCourses) members.add("courses", orEmptyList(listOf(curriculum.courses, course)));
  members.add("programs", listOf(curriculum.programs, program));
  members.add("electives", listOf(curriculum.electives, group));
  if (const Weights& weights = curriculum.weights; weights != Weights{}) {
    members.add(
        "weights",
        Members().whole("balance", weights.balance).whole("undesired", weights.undesired).json());
  }
  return members.add("sheet", writeSheet(curriculum)).json();
}

}  // namespace

Reading readCurriculumJson(std::string_view text) {
  Report report;
  std::optional<Unresolved> unresolved = unresolvedFromJson(text, report);
  return unresolved ? resolve(std::move(*unresolved), report) : failedReading("json", report);
}

std::string writeCurriculumJson(const Curriculum& curriculum) { return write(curriculum, true); }

std::string writeSettingsJson(const Curriculum& curriculum) { return write(curriculum, false); }

}  // namespace firefly
