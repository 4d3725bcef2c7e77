#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/resolve/course_finder.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

/// A word, a number or one mark. It points into the text that was read.
struct Token {
  std::string_view text;
  int line = 0;

  [[nodiscard]] bool isWord() const;
  [[nodiscard]] Mention mention() const;
};
using Tokens = std::vector<Token>;

/// The tokens of an OPL or MiniZinc data file, without its comments. Stops after `most`.
[[nodiscard]] Tokens tokenize(std::string_view text, std::size_t most);

/// The statements of an OPL or MiniZinc data file: `name = value;` and `constraint ...;`.
/// Names are matched whatever their case.
class DataFile {
 public:
  /// Reports what it cannot parse. `text` and `report` must outlive it.
  DataFile(std::string_view text, Report& report);

  [[nodiscard]] bool has(const std::string& name) const { return values_.count(name) != 0; }
  /// Reports a name that is not given.
  void require(const std::string& name);
  std::optional<int> whole(const std::string& name, Range range);
  std::optional<Milli> decimal(const std::string& name, Range range);
  /// The words of a list, set or table, in order.
  Tokens list(const std::string& name);
  /// The same, for a list that must hold pairs.
  std::vector<std::pair<Token, Token>> pairs(const std::string& name);
  /// The words of each `{...}` in a list.
  std::vector<Tokens> sets(const std::string& name);
  /// The pair in each `constraint prerequisite(x, y);`.
  std::vector<std::pair<Token, Token>> prerequisiteConstraints();
  /// Reports a list whose length is not the number that `countName` states.
  void checkCount(const std::string& countName, const std::string& listName, std::size_t length);
  /// Reports the values that nobody asked for.
  void noticeUnused();

 private:
  struct Value {
    Tokens tokens;
    int line = 0;
    bool used = false;
  };

  void addStatement(const Tokens& statement);
  const Value& value(const std::string& name);
  std::optional<WrittenNumber> number(const std::string& name);

  Report& report_;
  std::map<std::string, Value> values_;
  std::vector<Tokens> constraints_;
};

/// Collects the courses of a format that lists every course first, and their rules afterwards.
class NamedCourses {
 public:
  NamedCourses(Unresolved& unresolved, Report& report) : unresolved_(unresolved), report_(report) {}

  void add(const Mention& id, const Token& credits);
  void addPrerequisite(const Mention& course, const Mention& requisite);
  /// Reports a course that is not in the list, and then returns null.
  UnresolvedCourse* find(const Mention& course);

 private:
  Unresolved& unresolved_;
  Report& report_;
  std::optional<CourseFinder> finder_;
};

}  // namespace firefly
