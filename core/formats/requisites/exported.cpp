#include "formats/requisites/exported.hpp"

#include <algorithm>

#include "formats/requisites/tokens.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

class ExportedCell {
 public:
  ExportedCell(std::string_view cell, const CourseFinder& finder) : rest_(cell), finder_(finder) {}

  std::optional<Requisite> read() {
    Requisite all;
    for (bool more = true; more; more = take(";")) {
      if (!readItem(all)) return std::nullopt;
    }
    if (!rest_.empty()) return std::nullopt;
    return all;
  }

 private:
  bool take(std::string_view text) {
    const bool found = rest_.starts_with(text);
    if (found) rest_ = trim(rest_.substr(text.size()));
    return found;
  }

  /// The 2 of "2 of", or 1 where the item does not open so.
  int takeCount() {
    constexpr std::size_t kMostDigits = 5;
    const std::string digits(
        rest_.substr(0, std::min(rest_.substr(0, kMostDigits).find(' '), kMostDigits)));
    const bool counts = isAllDigits(digits) && take(digits + " of ");
    return counts ? static_cast<int>(parseNumber(digits).value_or(1)) : 1;
  }

  bool readItem(Requisite& all) {
    Requisite any{Requisite::Kind::Any};
    any.number = takeCount();
    if (!take("(")) return any.number == 1 && readCourse(all);
    for (bool more = true; more; more = take(any.number > 1 ? "," : "or ")) {
      if (!readCourse(any)) return false;
    }
    all.parts.push_back(std::move(any));
    return take(")");
  }

  bool readCourse(Requisite& group) {
    std::string_view plain = rest_.substr(0, kMaxIdBytes + 1);
    plain = plain.substr(0, plain.find_first_of(";,)["));
    std::string id(trim(plain.substr(0, plain.find(" or "))));
    if (rest_.starts_with('"')) {
      id = requisites::takeQuoted(rest_);
      rest_ = trim(rest_);
    } else {
      take(id);
    }
    if (!finder_.exact({id})) return false;
    Requisite& course = group.parts.emplace_back(Requisite::of(std::move(id)));
    if (take("[concurrent]")) course.mode = Requisite::Mode::Concurrent;
    return true;
  }

  std::string_view rest_;
  const CourseFinder& finder_;
};

}  // namespace

std::optional<Requisite> parseExportedRequisites(const std::string& cell,
                                                 const CourseFinder& finder) {
  return ExportedCell(cell, finder).read();
}

}  // namespace firefly
