#pragma once

#include <array>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "formats/report.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

/// Finds the course that a mention means: by id, else by code or name, else by any of them
/// whatever the case and spacing. `courses` must outlive it.
class CourseFinder {
 public:
  explicit CourseFinder(const std::vector<UnresolvedCourse>& courses);

  /// Whether `name` means some course, or several.
  [[nodiscard]] bool knows(const std::string& name);
  /// Whether `text` is just the known `code` and the name of its course, in either order.
  [[nodiscard]] bool isNamed(const std::string& code, const std::string& text);
  /// Reports a mention that means no one course, as "`context` "X", which ...". The repair on
  /// offer is a course that it is plainly a slip for, which is returned, or to leave it out.
  /// The `asker` is never suggested.
  std::optional<int> resolve(const Mention& mention, const std::string& context, Report& report,
                             std::optional<int> asker = {});
  /// The course whose id is exactly the mention: the usual case, which needs no context.
  [[nodiscard]] std::optional<int> exact(const Mention& mention) const;

 private:
  using Index = std::unordered_map<std::string, std::vector<int>>;

  const std::vector<int>* matches(const std::string& name);
  std::vector<int> nearest(const std::string& name, std::optional<int> asker);
  std::optional<int> reportUnknown(const Mention& mention, const std::string& opening, Fix fix,
                                   const std::vector<int>& near, Report& report);
  void indexSpellings();

  const std::vector<UnresolvedCourse>& courses_;
  Index byId_;
  std::array<Index, 3> loose_;  ///< By folded id, code and name. Built when first needed.
  std::vector<std::pair<std::string, int>> spellings_;  ///< The same, in the courses' order.
  long long comparisonsLeft_ = 2'000'000;  ///< Keeps a file full of unknown courses quick.
};

}  // namespace firefly
