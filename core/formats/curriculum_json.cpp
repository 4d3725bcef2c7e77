#include "formats/curriculum_json.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "formats/json/read_json.hpp"
#include "formats/resolve/resolve.hpp"
#include "model/fields.hpp"

namespace firefly {
namespace {

/// Gathers the members of an object.
class Members {
 public:
  Members& add(const char* key, Json value) {
    members_.emplace_back(key, std::move(value));
    return *this;
  }
  /// Null, an empty list and an empty object leave the key out.
  Members& addAny(const char* key, Json value) {
    return value.empty() ? *this : add(key, std::move(value));
  }
  Members& whole(const char* key, std::optional<int> value) {
    return value ? add(key, *value) : *this;
  }
  Members& decimal(const char* key, std::optional<Milli> value) {
    return value ? add(key, numberOf(toDouble(*value))) : *this;
  }
  Members& limits(const Limits& limits) {
    decimal("minCredits", limits.minCredits).decimal("maxCredits", limits.maxCredits);
    return whole("minCourses", limits.minCourses).whole("maxCourses", limits.maxCourses);
  }
  [[nodiscard]] Json take() { return objectOf(std::move(members_)); }

 private:
  JsonMembers members_;
};

template <typename Item, typename Write>
Json listOf(const std::vector<Item>& items, Write write) {
  Json list = Json::array();
  for (const Item& item : items) list.push_back(write(item));
  return list;
}

bool isConcurrent(const Option& option) { return option.concurrent; }

struct Writer {
  const Curriculum& curriculum;

  [[nodiscard]] Json id(int course) const { return curriculum.courses[course].id; }

  [[nodiscard]] Json ids(const std::vector<int>& courses) const {
    return listOf(courses, [&](int course) { return id(course); });
  }

  /// Several of a list that may all share the term are corequisites, and the rest prerequisites.
  [[nodiscard]] Json requisites(const Field& field, const Course& course) const {
    Json items = listOf(field.of<std::vector<AnyOf>>(course), [&](const AnyOf& clause) {
      return clause.size() == 1 ? id(clause.front()) : Members().add("anyOf", ids(clause)).take();
    });
    const bool before = field.member == Field::Member(&Course::prerequisites);
    const auto writeOption = [&](const Option& option) {
      if (!option.concurrent || !before) return id(option.course);
      return Members().add("course", id(option.course)).add("concurrent", true).take();
    };
    for (const auto& [options, atLeast] : course.someOfRequisites) {
      if (before == (atLeast > 1 && std::all_of(options.begin(), options.end(), isConcurrent)))
        continue;
      Members members;
      members.add("anyOf", listOf(options, writeOption));
      items.push_back((atLeast > 1 ? members.add("atLeast", atLeast) : members).take());
    }
    return items;
  }

  [[nodiscard]] Json value(const Field& field, const Course& course) const {
    using Type = Field::Type;
    if (field.type == Type::Requisites) return requisites(field, course);
    if (!field.required && !field.isSet(course)) return nullptr;
    if (field.type == Type::Text) return field.of<std::string>(course);
    if (field.type == Type::Cells) return course.extra;
    if (field.type == Type::Codes) return field.of<std::vector<std::string>>(course);
    if (field.type == Type::Waivers) {
      return listOf(course.waivers, [&](const Waiver& waiver) {
        return Members().add("rule", waiver.rule).addAny("courses", ids(waiver.courses)).take();
      });
    }
    const auto writeItem = [&](double number) -> Json {
      if (field.type == Type::Flag) return number != 0;
      return field.type == Type::Course ? id(static_cast<int>(number)) : numberOf(number);
    };
    const std::vector<double> numbers = field.numbers(course);
    return field.isList() ? listOf(numbers, writeItem) : writeItem(numbers.front());
  }

  Json operator()(const Course& course) const {
    Members members;
    for (const Field& field : courseFields()) members.addAny(field.key, value(field, course));
    return members.take();
  }

  Json operator()(const ElectiveGroup& group) const {
    Members members;
    members.add("name", group.name).add("courses", ids(group.courses));
    return members.whole("count", group.count).decimal("credits", group.credits).take();
  }

  Json operator()(const Program& program) const {
    Members members;
    members.add("name", program.name).add("courses", ids(program.courses));
    return members.addAny("limits", Members().limits(program.limits).take()).take();
  }

  Json operator()(const TermLimits& item) const {
    return Members().add("term", item.term).limits(item.limits).take();
  }

  Json operator()(const SheetLayout& sheet) const {
    Members members;
    members.addAny("headerRows", sheet.headerRows).addAny("footerRows", sheet.footerRows);
    members.addAny("columns", sheet.columns);
    return members.addAny("additionalCourses", ids(sheet.additionalCourses)).take();
  }
};

Json write(const Curriculum& curriculum, bool withCourses) {
  const Writer writer{curriculum};
  Members members;
  members.add("version", kJsonVersion);
  if (!curriculum.name.empty()) members.add("name", curriculum.name);
  members.add("terms", curriculum.terms).add("termsPerYear", curriculum.termsPerYear);
  if (curriculum.firstSeason != 1) members.add("firstSeason", curriculum.firstSeason);
  if (!curriculum.takesSuggestions) members.add("suggested", false);
  members.addAny("termNames", curriculum.termNames).addAny("lightTerms", curriculum.lightTerms);
  members.addAny("limits", Members().limits(curriculum.limits).take());
  members.addAny("termLimits", listOf(curriculum.termLimits, writer));
  if (withCourses) members.add("courses", listOf(curriculum.courses, writer));
  members.addAny("programs", listOf(curriculum.programs, writer));
  members.addAny("electives", listOf(curriculum.electives, writer));
  if (const Weights& weights = curriculum.weights; weights != Weights{}) {
    members.add(
        "weights",
        Members().add("balance", weights.balance).add("undesired", weights.undesired).take());
  }
  return members.addAny("sheet", writer(curriculum.sheet)).take();
}

}  // namespace

Reading curriculumFromJson(const JsonNode& root) {
  Report report;
  std::optional<Unresolved> unresolved = unresolvedFromJson(root, report);
  return unresolved ? resolve(std::move(*unresolved), report) : failedReading("json", report);
}

Reading readCurriculumJson(std::string_view text) {
  Report report;
  const JsonFile file(text, report);
  return file ? curriculumFromJson(file.root()) : failedReading("json", report);
}

Json curriculumToJson(const Curriculum& curriculum) { return write(curriculum, true); }

std::string writeCurriculumJson(const Curriculum& curriculum) {
  return toText(curriculumToJson(curriculum));
}

std::string writeSettingsJson(const Curriculum& curriculum) {
  return toText(write(curriculum, false));
}

}  // namespace firefly
