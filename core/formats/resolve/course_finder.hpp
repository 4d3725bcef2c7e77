#pragma once

#include <array>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "formats/report.hpp"
#include "formats/resolve/unresolved.hpp"

namespace firefly {

/// How well a text stands for a name. "Intro Prog 1" and "IPP" are plainly "Introduction to
/// Programming I" and "Intro to Parallel Programming"; "Physics" only opens "Physics Lab".
enum class Fit { None, Opening, Plain };
[[nodiscard]] Fit fitOf(std::string_view text, std::string_view name);

/// Finds the course that a mention means: by id, else by code or name, else by any of them
/// whatever the case and spacing. `courses` must outlive it.
class CourseFinder {
 public:
  explicit CourseFinder(const std::vector<UnresolvedCourse>& courses);

  /// Whether `name` means some course, or several.
  [[nodiscard]] bool knows(const std::string& name);
  /// Whether some id, code or name starts so.
  [[nodiscard]] bool opensName(const std::string& text);
  /// Whether `name` is known word for word, so that "A, B" is not taken for the course "AB".
  [[nodiscard]] bool isSpelt(const std::string& name);
  /// The first course that `name` means, or none.
  [[nodiscard]] const Course* courseNamed(const std::string& name);
  /// The id of the one course, other than the `asker`, that `text` is plainly short for.
  [[nodiscard]] std::optional<std::string> shortenedAs(std::string_view text,
                                                       std::optional<int> asker);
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
  std::vector<std::string> sorted_;                     ///< The same, in order.
  std::vector<std::vector<std::string>> nameWords_;  ///< Of each course. Built when first needed.
  long long shorteningsLeft_ = 2'000'000;
  long long comparisonsLeft_ = 2'000'000;  ///< Keeps a file full of unknown courses quick.
};

}  // namespace firefly
