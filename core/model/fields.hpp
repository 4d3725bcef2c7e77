#pragma once

#include <string_view>
#include <variant>
#include <vector>

#include "model/curriculum.hpp"

namespace firefly {

/// One key of a course. The table of them drives JSON, columns and renumbering, and through
/// `scripts/generate` the schema, the TypeScript types, links and the editor.
struct Field {
  enum class Type : std::uint8_t {
    Text,
    Flag,
    Whole,
    Decimal,
    Rate,  ///< From 0 to 1.
    Term,
    Season,
    Course,
    Requisites,  ///< JSON and cells also put `Course::someOfRequisites` among these.
    Waivers,
    Cells,
    Codes,  ///< Of courses that need not be in the curriculum.
  };
  using Member =
      std::variant<std::string Course::*, bool Course::*, std::optional<bool> Course::*,
                   int Course::*, std::optional<int> Course::*, std::vector<int> Course::*,
                   Milli Course::*, std::optional<Milli> Course::*, std::optional<double> Course::*,
                   std::vector<AnyOf> Course::*, std::vector<Waiver> Course::*,
                   std::vector<std::string> Course::*,
                   std::vector<std::pair<std::string, std::string>> Course::*>;

  const char* key;      ///< In JSON.
  const char* heading;  ///< In exports and the editor.
  Type type;
  Member member;
  int version;  ///< Of the JSON that brought it in.
  const char* hint;
  int least = 0;  ///< The range of a number.
  int most = 0;
  bool required = false;

  [[nodiscard]] bool isList() const {
    return std::holds_alternative<std::vector<int> Course::*>(member);
  }
  /// Whether `numbers` and `setNumbers` apply.
  [[nodiscard]] bool isNumeric() const { return type >= Type::Flag && type <= Type::Course; }
  /// Whether the course's value differs from the default.
  [[nodiscard]] bool isSet(const Course& course) const;
  /// Its value or its items, with flags as 0 and 1 and courses as indices. None if it is absent.
  [[nodiscard]] std::vector<double> numbers(const Course& course) const;
  /// An empty list restores the default.
  void setNumbers(Course& course, const std::vector<double>& numbers) const;

  template <typename Value>
  [[nodiscard]] const Value& of(const Course& course) const {
    return course.*std::get<Value Course::*>(member);
  }
  template <typename Value>
  [[nodiscard]] Value& of(Course& course) const {
    return course.*std::get<Value Course::*>(member);
  }
};

/// In the order in which JSON writes them.
[[nodiscard]] const std::vector<Field>& courseFields();
/// The key must be one of the table's.
[[nodiscard]] const Field& fieldNamed(std::string_view key);

}  // namespace firefly
