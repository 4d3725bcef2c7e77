#include "formats/requisites/exported.hpp"

#include "formats/requisites/tokens.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

class ExportedCell {
 public:
  ExportedCell(const std::string& cell, const CourseFinder& finder)
      : tokens_(tokenizeRequisites(cell, {})), finder_(finder) {}

  std::optional<Requisite> read() {
    Requisite all;
    for (bool more = true; more; more = take(";")) {
      if (!readItem(all)) return std::nullopt;
    }
    if (next_ < tokens_.size()) return std::nullopt;
    return all;
  }

 private:
  bool take(std::string_view text) {
    const bool found = next_ < tokens_.size() && tokens_[next_].kind != RequisiteToken::Quoted &&
                       tokens_[next_].text == text;
    next_ += static_cast<std::size_t>(found);
    return found;
  }

  /// The 2 of "2 of", or 1 where the item does not open so.
  int takeCount() {
    constexpr std::size_t kMostDigits = 5;
    const std::string text = next_ < tokens_.size() ? tokens_[next_].text : "";
    const std::string digits = text.substr(0, text.find(' '));
    const bool counts = isAllDigits(digits) && digits.size() <= kMostDigits && take(digits + " of");
    return counts ? static_cast<int>(parseNumber(digits).value_or(1)) : 1;
  }

  bool readItem(Requisite& all) {
    Requisite any{Requisite::Kind::Any};
    any.number = takeCount();
    if (!take("(")) return any.number == 1 && readCourse(all);
    for (bool more = true; more; more = take(any.number > 1 ? "," : "or")) {
      if (!readCourse(any)) return false;
    }
    all.parts.push_back(std::move(any));
    return take(")");
  }

  bool readCourse(Requisite& group) {
    if (next_ >= tokens_.size() || tokens_[next_].kind < RequisiteToken::Text ||
        !finder_.exact({tokens_[next_].text})) {
      return false;
    }
    Requisite& course = group.parts.emplace_back(Requisite::of(tokens_[next_++].text));
    course.concurrent = take("[");
    return !course.concurrent || (take("concurrent") && take("]"));
  }

  std::vector<RequisiteToken> tokens_;
  std::size_t next_ = 0;
  const CourseFinder& finder_;
};

}  // namespace

std::optional<Requisite> parseExportedRequisites(const std::string& cell,
                                                 const CourseFinder& finder) {
  return ExportedCell(cell, finder).read();
}

}  // namespace firefly
