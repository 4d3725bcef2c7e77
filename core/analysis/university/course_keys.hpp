#pragma once

#include <map>
#include <string>
#include <vector>

#include "model/curriculum.hpp"

namespace firefly {

/// One requisite in a form that means the same in every program.
struct KeyedRequisite {
  enum class Kind { Before, Alongside, SameTerm };
  Kind kind = Kind::Before;
  std::map<std::string, bool> options;  ///< By key: whether it may also start in the same term.
  int atLeast = 1;

  bool operator==(const KeyedRequisite&) const = default;
};

/// What other programs know a program's courses by: the code however it is typed, or else the name.
class CourseKeys {
 public:
  explicit CourseKeys(const Curriculum& curriculum);

  /// Empty for a placeholder, which is no real course.
  [[nodiscard]] const std::string& operator[](int course) const { return keys_[course]; }
  /// The first course with this key, or -1.
  [[nodiscard]] int find(const std::string& key) const;

  [[nodiscard]] KeyedRequisite keyed(KeyedRequisite::Kind kind, const AnyOf& clause) const;
  [[nodiscard]] KeyedRequisite keyed(const SomeOf& requisite) const;
  [[nodiscard]] std::vector<KeyedRequisite> requisitesOf(const Course& course) const;
  /// Another program's requisite, with only the options that this program lists.
  [[nodiscard]] KeyedRequisite narrowed(KeyedRequisite requisite) const;

 private:
  std::vector<std::string> keys_;
  std::map<std::string, int> courses_;
};

}  // namespace firefly
