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
  /// The one course that `name` means, with no report if there is none.
  [[nodiscard]] std::optional<int> find(const std::string& name);
  /// The course that an unknown name is clearly a typing error for. A similar code is not enough.
  [[nodiscard]] std::optional<int> slipFor(const std::string& name, std::optional<int> asker);
  [[nodiscard]] std::vector<std::string> idsStartingWith(const std::string& opening);
  /// Finds the course, or reports the mention as "`context` "X", which ...". For a clear typing
  /// error, it offers and returns the course that was meant. Otherwise it offers to leave the
  /// mention out. It never suggests `asker`.
  std::optional<int> resolve(const Mention& mention, const std::string& context, Report& report,
                             std::optional<int> asker = {});
  /// The course whose id is exactly the mention: the usual case, which needs no context.
  [[nodiscard]] std::optional<int> exact(const Mention& mention) const;

 private:
  using Index = std::unordered_map<std::string, std::vector<int>>;

  const std::vector<int>* matches(const std::string& name);
  std::vector<int> nearest(const std::string& name, std::optional<int> asker);
  [[nodiscard]] std::optional<int> typoAmong(const std::string& name,
                                             const std::vector<int>& near) const;
  void indexSpellings();

  const std::vector<UnresolvedCourse>& courses_;
  Index byId_;
  /// By folded id, code and name, and by each code of a cross-listed id. Built when first needed.
  std::array<Index, 4> loose_;
  std::vector<std::pair<std::string, int>> spellings_;  ///< The same, in the courses' order.
  long long comparisonsLeft_ = 2'000'000;  ///< Keeps a file full of unknown courses quick.
};

}  // namespace firefly
