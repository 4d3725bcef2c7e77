#include "formats/table/requisite_parser.hpp"

#include <algorithm>

#include "formats/table/cell_values.hpp"
#include "formats/text/fold.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

using Kind = RequisiteToken::Kind;

constexpr std::size_t kLongestCode = 3;  // In words.

bool isOr(Kind kind) { return kind == Kind::Or || kind == Kind::WideOr; }

/// Takes "one of" or "either" off the front of a text, and says whether it was there.
bool takeOneOf(std::string& text) {
  for (const std::string_view opening :
       {"one of", "any of", "either", "uno de", "una de", "um de", "uma de"}) {
    const std::string lower = lowerCase(text.substr(0, opening.size() + 1));
    if (lower.starts_with(opening) && !isWordByte(lower[opening.size()])) {
      text = trim(std::string_view(text).substr(lower.size()));
      return true;
    }
  }
  return false;
}

/// Turns the commas of the list around `at` into "or".
void makeAlternatives(std::vector<RequisiteToken>& tokens, std::size_t at, int step) {
  for (; at < tokens.size() && (tokens[at].kind >= Kind::Text || tokens[at].kind == Kind::Comma);
       at += step) {
    if (tokens[at].kind == Kind::Comma) tokens[at].kind = Kind::Or;
  }
}

/// Reports brackets that do not match or go too deep.
bool checkBrackets(const std::vector<RequisiteToken>& tokens, const std::string& cell, int line,
                   Report& report) {
  int depth = 0;
  for (const RequisiteToken& token : tokens) {
    depth +=
        static_cast<int>(token.kind == Kind::Open) - static_cast<int>(token.kind == Kind::Close);
    if (depth < 0) break;
    if (depth > kMaxNesting) {
      report.error(
          "too-large",
          "Brackets are nested deeper than the limit of " + std::to_string(kMaxNesting) + ".",
          line);
      return false;
    }
  }
  if (depth != 0)
    report.error("bad-requisite", "The brackets in " + inQuotes(cell) + " do not match.", line);
  return depth == 0;
}

}  // namespace

RequisiteParser::RequisiteParser(const std::vector<UnresolvedCourse>& courses, Report& report)
    : finder_(courses), report_(report) {
  for (const UnresolvedCourse& draft : courses) {
    const Course& course = draft.course;
    phrases_.add(course.id);
    phrases_.add(course.name);
    if (!course.name.empty() && !isAllDigits(course.id))
      phrases_.add(course.id + " " + course.name);
  }
}

Requirement RequisiteParser::parse(const std::string& cell, int line) {
  if (cell.empty() || tokensRead_ > kMaxValues) return {};
  if (finder_.exact({cell})) return Requirement::of({cell, line});
  if (meansNothing(cell) && cell.front() != '"') return {};
  cell_ = cell.find('"') == std::string::npos ? withPlainMarks(cell) : cell;
  line_ = line;
  tokens_ = tokenizeRequisites(cell_, phrases_);
  if ((tokensRead_ += tokens_.size()) > kMaxValues) {
    report_.tooMany(kMaxRequisites, "requisite", line);
    return {};
  }
  if (!checkBrackets(tokens_, cell, line, report_)) return {};
  tidyOperators();
  noticePrecedence();
  noticeAmbiguousMarks();
  next_ = 0;
  lastPrefix_.clear();
  return parseLevel(Kind::Semicolon);
}

/// Leaves one operator between any two operands, and none elsewhere.
void RequisiteParser::tidyOperators() {
  std::vector<RequisiteToken> tidy;
  std::vector<std::size_t> choices;
  for (RequisiteToken& token : tokens_) {
    if (token.kind == Kind::Text && !finder_.knows(token.text) && takeOneOf(token.text)) {
      choices.push_back(tidy.size() + static_cast<std::size_t>(token.text.empty()));
      if (token.text.empty()) continue;
    }
    const Kind last = tidy.empty() ? Kind::Open : tidy.back().kind;
    if (token.isOperator() && last <= Kind::Open) {
      if (!isOr(token.kind) || last == Kind::Open) continue;
      // "A, B, or C" and "A and/or B" offer a choice; in "A, B; or C" it is between the sides.
      if (last == Kind::Comma) makeAlternatives(tidy, tidy.size() - 1, -1);
      tidy.back().kind = last == Kind::Semicolon ? Kind::WideOr : token.kind;
      continue;
    }
    if (token.kind == Kind::Close && last < Kind::Open) tidy.pop_back();
    if (last >= Kind::Close && token.kind >= Kind::Open && token.kind != Kind::Close) {
      tidy.push_back({Kind::And});
    }
    tidy.push_back(std::move(token));
  }
  if (!tidy.empty() && tidy.back().isOperator()) tidy.pop_back();
  for (const std::size_t at : choices) makeAlternatives(tidy, at, 1);
  tokens_ = std::move(tidy);
}

void RequisiteParser::noticePrecedence() {
  const auto has = [&](auto test) { return std::any_of(tokens_.begin(), tokens_.end(), test); };
  const bool mixed =
      has([](const RequisiteToken& t) { return isOr(t.kind); }) &&
      has([](const RequisiteToken& t) { return t.kind == Kind::And || t.kind == Kind::Comma; });
  if (!mixed || has([](const RequisiteToken& t) { return t.kind == Kind::Open; })) return;
  if (!report_.isNew("precedence")) return;
  report_.notice("precedence",
                 inQuotes(cell_) +
                     " has no brackets. \"A and B or C\" is read as \"(A and B) or C\", "
                     "and \"A, B or C\" as \"A and (B or C)\". Add brackets to say otherwise.",
                 line_);
}

void RequisiteParser::noticeAmbiguousMarks() {
  for (const RequisiteToken& token : tokens_) {
    const bool ambiguous = token.isOperator() && (token.text == "/" || token.text == "|");
    if (!ambiguous || !report_.isNew(token.text)) continue;
    report_.notice("ambiguous-mark",
                   "The " + inQuotes(token.text) + " in " + inQuotes(cell_) + " is read as " +
                       (isOr(token.kind) ? R"("or". Write "and")" : R"("and". Write "or")") +
                       " to say otherwise.",
                   line_);
  }
}

Requirement RequisiteParser::parseLevel(int level) {
  if (level > Kind::And) return parseOperand();
  Requirement first = parseLevel(level + 1);
  const auto continues = [&] { return next_ < tokens_.size() && tokens_[next_].kind == level; };
  if (!continues()) return first;
  Requirement group{isOr(tokens_[next_].kind) ? Requirement::Kind::Any : Requirement::Kind::All};
  group.parts.push_back(std::move(first));
  while (continues()) {
    ++next_;
    group.parts.push_back(parseLevel(level + 1));
  }
  return group;
}

Requirement RequisiteParser::parseOperand() {
  if (next_ >= tokens_.size() || tokens_[next_].kind == Kind::Close) return {};
  const RequisiteToken& token = tokens_[next_++];
  if (token.kind == Kind::Quoted) return Requirement::of({token.text, line_});
  if (token.kind != Kind::Open) return parseText(token.text);
  Requirement inner = parseLevel(Kind::Semicolon);
  ++next_;
  return inner;
}

/// One course, several with only spaces between them, or courses amid other words.
Requirement RequisiteParser::parseText(const std::string& text) {
  const std::string name(finder_.knows(text) ? text : withoutPointZero(text));
  if (finder_.knows(name)) {
    lastPrefix_ = name.substr(0, name.find_first_of("0123456789"));
    return Requirement::of({name, line_});
  }
  if (isDigit(name.front()) && finder_.knows(lastPrefix_ + name)) {  // "MATH 101 or 102"
    return Requirement::of({lastPrefix_ + name, line_});
  }
  if (meansNothing(name)) return {};
  const std::vector<std::string_view> words = split(name, " -");
  std::vector<std::string> found;
  bool leftOver = false;
  for (std::size_t first = 0; first < words.size();) {
    std::size_t count = std::min(kLongestCode, words.size() - first);
    const auto run = [&] {
      return std::string(words[first].data(),
                         words[first + count - 1].data() + words[first + count - 1].size());
    };
    while (count > 0 && !finder_.knows(run())) --count;
    if (count > 0) found.push_back(run());
    leftOver = leftOver || count == 0;
    first += std::max<std::size_t>(count, 1);
  }
  if (leftOver) {
    // Amid other words, only a code is safely a course: "60 credits" does not mean course 60.
    std::erase_if(
        found, [](const std::string& code) { return !hasDigit(code) || !isLetter(code.front()); });
    if (found.empty()) return Requirement::of({name, line_});
    if (found.size() > 1 || !finder_.isNamed(found.front(), name)) {
      report_.repair("not-a-course", inQuotes(name) + " says more than which course is needed.",
                     line_, {abridged(name), "Read it as " + listed(found)});
    }
  }
  if (found.size() == 2 && isAllDigits(found[0]) && name.find('-') != std::string::npos &&
      report_.isNew("-")) {
    report_.notice(
        "ambiguous-mark",
        inQuotes(name) +
            " is read as two courses, and not as a range. List every course that is needed.",
        line_);
  }
  Requirement all;
  for (const std::string& course : found) all.parts.push_back(Requirement::of({course, line_}));
  return all;
}

}  // namespace firefly
