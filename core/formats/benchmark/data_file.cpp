#include "formats/benchmark/data_file.hpp"

#include <algorithm>

#include "language/strings.hpp"

namespace firefly {
namespace {

bool inWord(char c) { return isWordByte(c) || c == '_' || c == '.' || c == '-'; }

/// The length of the comment that opens `text`, or 0.
std::size_t commentLength(std::string_view text) {
  if (text.starts_with("/*")) {
    // Two of the CSPLib files open a comment and never close it: it then ends with its line.
    const std::size_t close = text.substr(0, text.find("/*", 2)).find("*/", 2);
    if (close != std::string_view::npos) return close + 2;
  } else if (!text.starts_with("//") && !text.starts_with('%')) {
    return 0;
  }
  return std::min(text.find('\n'), text.size());
}

/// The length of the word that opens `text`. A range is one word, also when written "1 .. 4".
std::size_t wordLength(std::string_view text) {
  std::size_t length = 0;
  for (std::size_t next = 0; next < text.size() && inWord(text[next]);) {
    length = std::find_if_not(text.begin() + next, text.end(), inWord) - text.begin();
    next = std::find_if_not(text.begin() + length, text.end(), isSpace) - text.begin();
    if (!text.substr(0, length).ends_with("..") && !text.substr(next).starts_with("..")) break;
  }
  return length;
}

std::size_t tokenLength(std::string_view text) {
  if (text.front() == '"') {
    const std::size_t close = text.find_first_of("\"\n", 1);
    return close != std::string_view::npos && text[close] == '"' ? close + 1 : 1;
  }
  return std::max<std::size_t>(wordLength(text), 1);
}

constexpr std::string_view kOpeners = "([{<";
constexpr std::string_view kClosers = ")]}>";

/// The first token that cannot stand where it does in a value, or else an unclosed bracket.
const Token* misplacedToken(const Tokens& value) {
  std::vector<const Token*> open;
  for (const Token& token : value) {
    if (token.isWord() || token.text == "," || token.text == "|") continue;
    const std::size_t closer = kClosers.find(token.text);
    if (kOpeners.find(token.text) != std::string_view::npos) {
      open.push_back(&token);
    } else if (closer != std::string_view::npos && !open.empty() &&
               open.back()->text.front() == kOpeners[closer]) {
      open.pop_back();
    } else {
      return &token;
    }
  }
  return open.empty() ? nullptr : open.back();
}

}  // namespace

bool Token::isWord() const { return text.size() > 1 || inWord(text.front()); }

Mention Token::mention() const {
  return {
      std::string(text.size() > 2 && text.front() == '"' ? text.substr(1, text.size() - 2) : text),
      line};
}

Tokens tokenize(std::string_view text, std::size_t most) {
  Tokens tokens;
  int line = 1;
  while (!text.empty() && tokens.size() < most) {
    std::size_t length = isSpace(text.front()) ? 1 : commentLength(text);
    if (length == 0) {
      length = tokenLength(text);
      tokens.push_back({text.substr(0, length), line});
    }
    line += static_cast<int>(std::count(text.begin(), text.begin() + length, '\n'));
    text.remove_prefix(length);
  }
  return tokens;
}

DataFile::DataFile(std::string_view text, Report& report) : report_(report) {
  const Tokens tokens = tokenize(text, kMaxValues + 1);
  if (tokens.size() > kMaxValues) {
    report.tooMany(kMaxValues, "word");
    return;
  }
  for (auto start = tokens.begin(); start != tokens.end();) {
    const auto end =
        std::find_if(start, tokens.end(), [](const Token& t) { return t.text == ";"; });
    if (start != end) addStatement({start, end});
    start = end == tokens.end() ? end : end + 1;
  }
}

void DataFile::addStatement(const Tokens& statement) {
  const std::string name = lowerCase(statement.front().text);
  const int line = statement.front().line;
  if (name == "include" && statement.size() == 2) return;
  if (name == "constraint") {
    constraints_.push_back(statement);
    return;
  }
  if (statement.size() < 3 || statement[1].text != "=") {
    report_.error("syntax", "Expected \"name = value;\" at " + inQuotes(name) + ".", line);
    return;
  }
  Value value{{statement.begin() + 2, statement.end()}, line};
  if (const Token* token = misplacedToken(value.tokens)) {
    const bool unclosed = kOpeners.find(token->text) != std::string_view::npos;
    report_.error("syntax",
                  "The value of " + inQuotes(name) + " has " +
                      (unclosed ? "an unclosed " : "an unexpected ") + inQuotes(token->text) +
                      ". Check for a missing bracket or semicolon, or a file that was cut off.",
                  token->line);
  } else if (!values_.emplace(name, std::move(value)).second) {
    report_.error("duplicate-key", inQuotes(name) + " is given twice. Keep one.", line);
  }
}

const DataFile::Value& DataFile::value(const std::string& name) {
  static const Value kNone;
  const auto found = values_.find(name);
  if (found == values_.end()) return kNone;
  found->second.used = true;
  return found->second;
}

void DataFile::require(const std::string& name) {
  if (!has(name)) report_.error("missing-key", "The file does not give " + inQuotes(name) + ".");
}

std::optional<WrittenNumber> DataFile::number(const std::string& name) {
  const Value& given = value(name);
  if (given.tokens.empty()) return std::nullopt;
  const std::string_view first = given.tokens.front().text;
  const std::string_view last = given.tokens.back().text;
  return WrittenNumber{
      {first.data(), last.data() - first.data() + last.size()}, inQuotes(name), given.line};
}

std::optional<int> DataFile::whole(const std::string& name, Range range) {
  const std::optional<WrittenNumber> written = number(name);
  return written ? readWhole(*written, range, report_) : std::nullopt;
}

std::optional<Milli> DataFile::decimal(const std::string& name, Range range) {
  const std::optional<WrittenNumber> written = number(name);
  return written ? readDecimal(*written, range, report_) : std::nullopt;
}

Tokens DataFile::list(const std::string& name) {
  Tokens words;
  bool inside = false;  // What comes before the bracket of array2d(rows, 1..2, [...]) is no data.
  for (const Token& token : value(name).tokens) {
    inside = inside || token.text == "[" || token.text == "{";
    if (inside && token.isWord()) words.push_back(token);
  }
  if (has(name) && !inside) {
    report_.error("syntax", "Expected a list in brackets for " + inQuotes(name) + ".",
                  value(name).line);
  }
  return words;
}

std::vector<std::pair<Token, Token>> DataFile::pairs(const std::string& name) {
  int inTuple = 0;
  for (const Token& token : value(name).tokens) {
    if (token.text == ">" && inTuple != 2) {
      report_.error("syntax", "Expected two courses in each <x, y> of " + inQuotes(name) + ".",
                    token.line);
      return {};
    }
    inTuple = token.text == "<" ? 0 : inTuple + static_cast<int>(token.isWord());
  }
  const Tokens words = list(name);
  if (words.size() % 2 != 0) {
    report_.error("syntax", inQuotes(name) + " must hold pairs, but one value is left over.",
                  words.back().line);
    return {};
  }
  std::vector<std::pair<Token, Token>> result;
  for (std::size_t i = 0; i < words.size(); i += 2) result.emplace_back(words[i], words[i + 1]);
  return result;
}

std::vector<Tokens> DataFile::sets(const std::string& name) {
  std::vector<Tokens> result;
  bool inList = false;
  bool inSet = false;
  bool joined = false;
  for (const Token& token : value(name).tokens) {
    if (token.text == "diff" || token.text == "symdiff" || token.text == "intersect") {
      report_.error("syntax",
                    "Sets in " + inQuotes(name) + R"( can be joined by "union", but not by )" +
                        inQuotes(token.text) + ". List the members instead.",
                    token.line);
      return {};
    }
    if (token.text == "union" || token.text == "∪") {
      joined = !result.empty();
      continue;
    }
    inList = inList || token.text == "[";
    // A range such as 1..4 is a set without braces.
    const bool opens = token.text == "{" || (inList && !inSet && token.isWord());
    if (opens && !joined) result.emplace_back();
    if (opens || token.text == ",") joined = false;
    inSet = token.text == "{" || (inSet && token.text != "}");
    if (token.isWord() && !result.empty()) result.back().push_back(token);
  }
  return result;
}

std::vector<std::pair<Token, Token>> DataFile::prerequisiteConstraints() {
  std::vector<std::pair<Token, Token>> result;
  for (const Tokens& t : constraints_) {
    if (t.size() == 7 && lowerCase(t[1].text) == "prerequisite" && t[2].text == "(" &&
        t[4].text == "," && t[6].text == ")") {
      result.emplace_back(t[3], t[5]);
    } else {
      report_.error("syntax", "Expected \"constraint prerequisite(x, y);\".", t.front().line);
    }
  }
  return result;
}

void DataFile::checkCount(const std::string& countName, const std::string& listName,
                          std::size_t length) {
  const std::optional<int> stated = whole(countName, {0, kMaxValues});
  if (!stated || *stated == length) return;
  report_.error("count-mismatch",
                inQuotes(countName) + " is " + std::to_string(*stated) + ", but " +
                    inQuotes(listName) + " has " + std::to_string(length) + ".",
                value(countName).line);
}

void DataFile::noticeUnused() {
  for (const auto& [name, given] : values_) {
    if (given.used) continue;
    report_.notice("unknown-key", "Ignored the unknown value " + inQuotes(name) + ".", given.line);
  }
}

void NamedCourses::add(const Mention& id, const Token& credits) {
  if (unresolved_.courses.size() > kMaxCourses) return;  // One too many is enough to be refused.
  UnresolvedCourse unresolved{{id.name}, id.line};
  const WrittenNumber number{credits.text, "the credits of " + abridged(id.name), credits.line};
  unresolved.course.credits = readDecimal(number, kCreditRange, report_).value_or(0);
  unresolved_.courses.push_back(std::move(unresolved));
}

UnresolvedCourse* NamedCourses::find(const Mention& course) {
  if (unresolved_.courses.size() > kMaxCourses) return nullptr;
  if (!finder_) finder_.emplace(unresolved_.courses);
  const std::optional<int> index = finder_->resolve(course, "A rule names", report_);
  return index ? &unresolved_.courses[*index] : nullptr;
}

void NamedCourses::addPrerequisite(const Mention& course, const Mention& requisite) {
  if (UnresolvedCourse* unresolved = find(course)) {
    unresolved->prerequisites.parts.push_back(Requirement::of(requisite));
  }
}

}  // namespace firefly
