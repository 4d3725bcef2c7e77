#include "formats/requisites/tokens.hpp"

#include <algorithm>

#include "formats/cells/cell_values.hpp"
#include "formats/cells/course_code.hpp"
#include "formats/cells/term_text.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly::requisites {
namespace {

using enum language::Meaning;
using Kind = Requisite::Kind;
using Meanings = std::initializer_list<language::Meaning>;

constexpr std::size_t kLongestPhrase = 200;  // In bytes.
constexpr std::size_t kMostWords = 20;       // Of a code, or of the opening of a choice.
constexpr int kMostChosen = 20;

/// The words from `first` up to `end`, which name a course.
struct Naming {
  std::size_t first = 0;
  std::size_t end = 0;
  std::string course;
  bool isShort = false;  ///< Such an id may as well be a number, a grade or a word.

  explicit operator bool() const { return end > first; }
  [[nodiscard]] bool isCode() const {
    return !isShort &&
           (firefly::isCode(course) || (hasDigit(course) && course.find(' ') == std::string::npos));
  }
};

/// Parts words into phrases at joints, choices and labels, and finds the courses of each.
class Tokenizer {
 public:
  Tokenizer(const std::vector<Word>& words, CourseFinder& finder, std::optional<int> owner)
      : words_(words), finder_(finder), owner_(owner) {
    for (std::size_t at = 0; at < words.size(); ++at) {
      const Word& word = words[at];
      const bool unspaced =
          at > 0 && !word.tied && word.mark == 0 && words[at - 1].mark == 0 && !spacesBefore(at);
      if (!unspaced && !folded_.empty() && folded_.back() != ' ') folded_ += ' ';
      offsets_.push_back(folded_.size());
      folded_ += word.separates() ? "," : word.folded;
      formula_ = formula_ || word.mark == '&' || (word.mark == '|' && mark(at + 1) == '|');
    }
  }

  std::vector<Token> run() {
    for (std::size_t at = 0; at < words_.size();) at = step(at);
    endPhrase(words_.size(), false);
    tokens_.emplace_back();
    return std::move(tokens_);
  }

 private:
  /// Past the last word there is a full stop.
  [[nodiscard]] char mark(std::size_t at) const {
    return at < words_.size() ? words_[at].mark : '.';
  }
  [[nodiscard]] bool tied(std::size_t at) const { return at < words_.size() && words_[at].tied; }
  [[nodiscard]] bool lastIs(Token::Kind kind) const {
    return !tokens_.empty() && tokens_.back().kind == kind;
  }
  /// Where the words start that follow the phrase's last course.
  [[nodiscard]] std::size_t gap() const { return named_.empty() ? start_ : named_.back().end; }

  [[nodiscard]] std::string_view text(std::size_t first, std::size_t end) const {
    if (end <= first) return {};
    const char* start = words_[first].text.data();
    return {start, words_[end - 1].text.data() - start + words_[end - 1].text.size()};
  }

  [[nodiscard]] std::size_t spacesBefore(std::size_t at) const {
    if (at == 0 || at >= words_.size()) return 0;
    return text(at - 1, at + 1).size() - words_[at - 1].text.size() - words_[at].text.size();
  }

  /// How many words from `at` on have one of these meanings together.
  [[nodiscard]] std::size_t count(std::size_t at, Meanings meanings) const {
    if (at >= words_.size() || words_[at].mark != 0) return 0;
    std::size_t size = 0;
    for (const language::Meaning meaning : meanings)
      size = std::max(
          size, language::opening(std::string_view(folded_).substr(offsets_[at]), meaning).size);
    for (std::size_t end = at; size > 0 && end < words_.size(); ++end) {
      const std::size_t reached = offsets_[end] + words_[end].folded.size() - offsets_[at];
      if (reached >= size) return reached == size ? end + 1 - at : 0;
    }
    return 0;
  }

  /// Takes what stands at `at`, and returns the place after it.
  std::size_t step(std::size_t at) {
    const bool inWord = tied(at) && at > gap() + static_cast<std::size_t>(mark(at - 1) != 0);
    Naming naming = inWord ? Naming{} : courseAt(at);
    const bool isLong = naming.end > at + 1 && finder_.knows(naming.course);
    if (const auto [joint, size] = jointAt(at, static_cast<bool>(naming)); size > 0 && !isLong) {
      endPhrase(at, false);
      join(joint);
      return start_ = at + size;
    }
    if (mark(at) == '(' || mark(at) == ')') {
      endPhrase(at, mark(at) == '(' && named_.empty() && opensItem(at + 1));
      mark(at) == '(' ? open() : close();
      return start_ = at + 1;
    }
    if (auto [choice, end] = inWord || isLong ? std::pair<Requisite, std::size_t>{} : choiceAt(at);
        end > at) {
      endPhrase(at, true);
      tokens_.push_back({Token::Choice, std::move(choice)});
      return start_ = end;
    }
    if (mark(at) == ':' && text(gap(), at).size() < kLongestPhrase && endsLabel(at)) {
      endPhrase(at, true);
      return start_ = at + 1;
    }
    if (!naming)
      return at + std::max<std::size_t>(1, opensItem(at + 1) ? 1 : count(at, {ProseFiller, Grade}));
    if (naming.isCode() && isLetter(naming.course.front()))
      subject_ = naming.course.substr(0, naming.course.find_first_of("0123456789"));
    return named_.emplace_back(std::move(naming)).end;
  }

  bool opensItem(std::size_t at) {
    return mark(at) == '(' || courseAt(at) || count(at, {HowMany, Either}) > 0;
  }

  bool endsLabel(std::size_t colon) {
    const Gist gist = gistOf(text(gap(), colon), false, true, finder_);
    return gist.mode == Mode::Excluded ||
           (gist.mode && !language::has(foldWords(text(gap(), colon)), Credits));
  }

  /// The end of the longest id, code or name of the list that starts at `first`.
  std::size_t knownEnd(std::size_t first) {
    std::size_t longest = first;
    int depth = 0;
    bool parted = false;
    for (std::size_t end = first + 1; end <= words_.size(); ++end) {
      const Word& last = words_[end - 1];
      const std::string name(text(first, end).substr(0, kLongestPhrase));
      depth += static_cast<int>(last.mark == '(') - static_cast<int>(last.mark == ')');
      if (name.size() == kLongestPhrase || last.mark == ';' || depth < 0) break;
      parted = parted || last.separates();
      if (finder_.exact({name})) {
        longest = end;
      } else if (!last.folded.empty() || last.mark == ')' || last.mark == '+') {
        if (!finder_.opensName(name) && last.mark != '+') break;
        if (depth == 0 && !name.ends_with('%') &&
            (parted ? finder_.isSpelt(name) : finder_.knows(name)))
          longest = end;
      }
    }
    return longest;
  }

  /// The end of a code that the list may not have.
  std::size_t codeEnd(std::size_t first) {
    const std::size_t size = codeSize(text(first, std::min(first + kMostWords, words_.size())));
    std::size_t end = first;
    while (text(first, end).size() < size) ++end;
    if (size == 0 || text(first, end).size() > size || words_[end - 1].folded.ends_with("xx"))
      return first;
    if (tied(end - 1) && count(end - 1, {And, Or}) > 0 && mark(end - 2) == 0) --end;
    if (size == 2 && !gistOf(text(first, end), false, false, finder_).condition.empty())
      return first;
    // In "P CS 101" and "WITH CS 101" the first word is no part of the subject.
    const bool restIsCode = end > first + 1 && isCode(text(first + 1, end));
    const bool idle =
        words_[first].folded.size() > 1 &&
        count(first, {ProseFiller, Of, Prerequisite, Corequisite, BeforeMark, ConcurrentMark}) > 0;
    const bool prefix =
        words_[first].text.size() == 1 ||
        words_[first + 1 < end ? first + 1 : first].text.starts_with(words_[first].text);
    const bool ofLevel = count(end + static_cast<std::size_t>(mark(end) == '-'), {Level}) > 0 &&
                         first > 0 && count(first - 1, {Any, HowMany}) > 0;
    return ofLevel || (restIsCode && (idle || (prefix && knownEnd(first + 1) == end))) ? first
                                                                                       : end;
  }

  /// The course that starts at `first`, whatever follows it.
  Naming nameAt(std::size_t first) {
    if (first >= words_.size() || (mark(first) != 0 && mark(first) != '"')) return {};
    std::string_view word = words_[first].text;
    std::size_t end = knownEnd(first);
    if (mark(first) == '"' && end <= first + 1) return {first, first + 1, takeQuoted(word)};
    const std::size_t rest = end + static_cast<std::size_t>(mark(end) != 0);
    if (const std::size_t code = codeEnd(first);
        code > end && (end == first || knownEnd(rest) == rest)) {
      const std::string written(text(first, code));
      for (std::string& listed :
           written.find('/') < written.size() ? codesIn(written) : std::vector<std::string>{}) {
        if (finder_.knows(listed)) return {first, code, std::move(listed)};
      }
      return {first, code, written};
    }
    std::string name(end > first ? text(first, end) : withoutPointZero(word));
    const bool isShort = name.size() <= (isAllDigits(name) ? 4 : hasDigit(name) ? 0 : 3);
    if (end == first && !finder_.exact({name}) && (name == word || !finder_.knows(name))) {
      // "MATH 101 or 102"
      const bool numbered = isDigit(name.front()) && !subject_.empty() && name.back() != '%' &&
                            (finder_.knows(subject_ + name) ||
                             (leadingNumber(name).size() > 2 && isCode(subject_ + name)));
      return numbered ? Naming{first, first + 1, subject_ + name, true} : Naming{};
    }
    return {first, std::max(end, first + 1), std::move(name), isShort};
  }

  /// The same, unless it is part of a longer word, or is a quantity or a grade.
  Naming courseAt(std::size_t first, bool checkNext = true) {
    Naming naming = nameAt(first);
    if (!naming) return {};
    const std::size_t next = naming.end + static_cast<std::size_t>(mark(naming.end) != 0);
    if (checkNext && tied(naming.end) && tied(next) && mark(next) == 0 &&
        count(next, {And, Or}) == 0 && !(naming.isCode() && isLetter(words_[next].text[0])) &&
        !courseAt(next, false))
      return {};
    if (!naming.isShort) return naming;
    const bool number = isDigit(words_[first].text[0]);
    const std::size_t after =
        mark(naming.end) == '+' || mark(naming.end) == '-' ? next : naming.end;
    const bool measures = number ? count(after, {Credits, Hours, Year, Course, Level, Term}) > 0
                                 : count(after, {Grade, Course, AtLeast}) > 0;
    if (measures && knownEnd(after) == after) return {};
    if (count(first, {ProseFiller}) > 0 && !finder_.exact({naming.course}) && mark(naming.end) == 0)
      return {};
    std::size_t before = first;
    while (before > gap() && first - before < 3 &&
           (mark(before - 1) == ':' || count(before - 1, {Of}) > 0 ||
            (number && count(before - 1, {AtLeast}) > 0)))
      --before;
    if (before <= gap() || mark(before - 1) != 0) return naming;
    const bool measured = count(before - 1, {Grade}) > 0 ||
                          (number && count(before - 1, {Credits, Year, Term, Level}) > 0);
    return measured || (checkNext && !named_.empty() && first > gap() + 1 &&
                        count(first - 1, {ProseFiller}) > 0)
               ? Naming{}
               : naming;
  }

  /// The joint that starts at `at`, and its number of words.
  std::pair<Joint, std::size_t> jointAt(std::size_t at, bool isCourse) {
    const char c = mark(at);
    const bool afterCourse =
        at == gap() && (!named_.empty() || lastIs(Token::Close) || lastIs(Token::Qualifier));
    if (c == '.') {
      // The stop of "Introd." or "min." ends no sentence.
      const std::string_view last = at > 0 ? words_[at - 1].text : "";
      const bool whole = !tied(at) || hasDigit(last) || (last.size() > 4 && last[0] >= 'a') ||
                         count(at - 1, {Consent}) > 0;
      const bool capital = at + 1 == words_.size() || words_[at + 1].text[0] < 'a' ||
                           (words_[at + 1].text[0] & 0x80) != 0;
      return {{Joint::Stop, c}, !tied(at + 1) && (afterCourse || (whole && capital))};
    }
    if (c == '-') return {{Joint::And, c}, !tied(at) && !tied(at + 1)};
    if (c == '+' && at > gap() && words_[at - 1].text.size() == 1 && spacesBefore(at) == 0)
      return {};
    // Databases part a list with bars. Only in a programmer's formula does one mean "or".
    if (c == '|') return {{formula_ ? Joint::Or : Joint::Semicolon, c}, 1};
    if (c == ';' || c == '\n' || c == ',')
      return {{c == ',' ? Joint::Comma : Joint::Semicolon, c}, 1};
    if (c == '/' || c == '=') return {{Joint::Slash, c}, 1};
    if (c == '&' || c == '+') return {{Joint::And, c}, 1};
    if (const std::size_t size = count(at, {But})) return {{Joint::Comma}, size};
    const bool betweenCodes = afterCourse && (named_.empty() || named_.back().isCode()) &&
                              count(at, {AndBetweenCodes, OrBetweenCodes}) > 0 &&
                              (mark(at + 1) == '(' || courseAt(at + 1).isCode());
    const std::size_t size = betweenCodes ? 1 : count(at, {And, Or});
    const std::size_t next = at + size;
    if (size == 0 || (tied(at) && mark(at - 1) != 0) || (tied(next) && mark(next) != 0)) return {};
    if (count(next, {OrBetter}) > 0 && count(at, {Or}) > 0 && !courseAt(next)) return {};
    // A single letter may be a course, or part of a name.
    const bool letter = words_[at].text.size() == 1 && mark(next) != '/';
    const bool leads = next < words_.size() && (mark(next) == 0 || mark(next) == '(' ||
                                                mark(next) == '"' || mark(next) == '\n');
    const bool follows =
        at > start_ || afterCourse ||
        (!isCourse && (words_[at].text[0] >= 'a' || lastIs(Token::Open) || opensItem(next)));
    if (letter && (!leads || !follows || (count(next, {And, Or}) > 0 && !courseAt(next))))
      return {};
    const bool wide = spacesBefore(at) > 1 && spacesBefore(next) > 1;
    if (count(at, {Or, OrBetweenCodes}) > 0) return {{wide ? Joint::WideOr : Joint::Or}, size};
    return {{wide ? Joint::WideAnd : Joint::And}, size};
  }

  /// "Either", "two of the following:" or "6 credits from", and the place after it.
  std::pair<Requisite, std::size_t> choiceAt(std::size_t at) {
    const std::size_t opening = count(at, {Either, Both, HowMany});
    const std::size_t unit = at + std::max<std::size_t>(opening, 1);
    const bool either = opening > 0 && count(at, {Either, Both}) == opening;
    if (opening == 0 && (mark(at) != 0 || !isDigit(words_[at].text[0]) ||
                         count(unit, {Of, Course, Credits, Hours, Or}) +
                                 static_cast<std::size_t>(mark(unit) != 0) ==
                             0))
      return {};
    bool lists = either || (at > 0 && count(at - 1, {Choose}) > 0);
    std::size_t end = unit;
    for (std::size_t size = 1; size > 0 && end < at + kMostWords && !(lists && courseAt(end));
         end += size) {
      lists = lists || count(end, {Of}) > 0 || (mark(end) == ':' && end > unit);
      size = mark(end) == ':' ? 1 : count(end, {Of, Course, Credits, Hours, AtLeast, ProseFiller});
    }
    if (!lists || text(gap(), at).size() > kLongestPhrase ||
        (!named_.empty() && !named_.back().isCode() && at == gap()))
      return {};
    const std::string words = foldWords(text(at, end));
    const std::optional<Milli> number = opening > 0 ? language::opening(words, HowMany).value * kOne
                                                    : parseCredits(words_[at].text);
    const bool credits = !either && count(unit, {Credits, Hours}) > 0;
    const bool all = count(at, {Both}) == opening && either;
    const bool itemFollows = opensItem(end) || mark(end) == '\n';
    if (!itemFollows && (credits || all || count(end, {Concurrent, Recommended, Earlier}) > 0))
      return {};
    if (!number || (!credits && !either &&
                    (*number % kOne != 0 || *number == 0 || *number > kMostChosen * kOne)))
      return {};
    const bool graded = at > gap() + 1 && count(at - 2, {Grade}) > 0 && opening == 0;
    if (graded || !gistOf(text(gap(), at), !named_.empty(), true, finder_).understood) return {};
    return {{all ? Kind::All : Kind::Any,
             {},
             {},
             either || credits ? 1 : static_cast<int>(*number / kOne),
             credits ? *number : 0},
            end};
  }

  /// Neighbours are one joint, as in ", or" and "and/or". A line may break beside any of them.
  void join(Joint joint) {
    if (joint.level <= Joint::Semicolon || (joint.level == Joint::And && depth_ == 0))
      inAside_ = false;
    if (!lastIs(Token::Join)) return tokens_.push_back({Token::Join, {}, joint});
    Joint& last = tokens_.back().joint;
    const auto idle = [](Joint one) { return one.mark == '\n' || one.mark == '-'; };
    if (idle(joint) || idle(last)) {
      last = idle(joint) && (!idle(last) || last.level < joint.level) ? last : joint;
      return;
    }
    const bool choice = last.offersChoice() || joint.offersChoice();
    last = {std::min(last.level, joint.level), last.mark == 0 ? last.mark : joint.mark};
    if (choice && !last.offersChoice())
      last.level = last.level <= Joint::Semicolon ? Joint::SemicolonOr
                   : last.level == Joint::Comma   ? Joint::CommaOr
                                                  : Joint::Or;
  }

  void open() {
    ++depth_;
    tokens_.push_back({Token::Open});
  }

  /// A bracket that names nothing is a remark on what stands before it.
  void close() {
    depth_ = std::max(depth_ - 1, 0);
    Token remark{Token::Item};
    std::size_t first = tokens_.size();
    for (; first > 0 && tokens_[first - 1].kind != Token::Open; --first) {
      const Token& token = tokens_[first - 1];
      if (token.kind == Token::Close || !token.value.empty())
        return tokens_.push_back({Token::Close});
      const bool speaks = token.kind == Token::Choice ||
                          (token.kind == Token::Qualifier && token.scope >= Scope::Last);
      if (speaks && remark.value.mode == Mode::Plain) remark = token;
    }
    if (first == 0) return tokens_.push_back({Token::Close});
    tokens_.resize(first - 1);
    if (remark.scope == Scope::LastInDoubt) remark.scope = Scope::Last;
    if (remark.kind != Token::Item || lastIs(Token::Join)) tokens_.push_back(std::move(remark));
  }

  void qualify(Mode mode, Scope scope) {
    // "Prerequisite or corequisite", "concurrently with or after"
    const std::size_t size = tokens_.size();
    if (size > 1 && tokens_[size - 2].kind == Token::Qualifier && lastIs(Token::Join) &&
        tokens_.back().joint.level >= Joint::Or && tokens_.back().joint.offersChoice() &&
        (scope >= Scope::Last || size == 2 ||
         (tokens_[size - 3].kind != Token::Item && tokens_[size - 3].kind != Token::Close))) {
      const Mode other = tokens_[size - 2].value.mode;
      if (std::max(mode, other) <= Mode::SameTerm) {
        if (mode != other && std::max(mode, other) > Mode::Before) mode = Mode::Concurrent;
        tokens_.resize(size - 2);
      }
    }
    const bool opensClause = tokens_.empty() || lastIs(Token::Open) || lastIs(Token::Qualifier) ||
                             (lastIs(Token::Join) && tokens_.back().joint.level < Joint::Comma);
    if (mode == Mode::Excluded && scope != Scope::Sentence) scope = Scope::Clause;
    if (scope == Scope::ToComma && opensClause) scope = Scope::Clause;
    tokens_.push_back({Token::Qualifier, {Kind::All, {}, mode}, {}, scope});
  }

  /// The course that was just named, of which a title or a note may follow.
  Requisite* justNamed() {
    const bool apart =
        lastIs(Token::Open) || (lastIs(Token::Join) && tokens_.back().joint.mark == '-');
    const std::size_t back = apart ? 2 : 1;
    Requisite* last = tokens_.size() < back ? nullptr : &tokens_[tokens_.size() - back].value;
    return last != nullptr && last->kind == Kind::Course ? last : nullptr;
  }

  void dropDash() {
    if (lastIs(Token::Join)) tokens_.pop_back();
  }

  /// Whether words only describe the course before them, by its title, its term or its credits.
  bool describesLast(std::string_view words, const Gist& gist) {
    const Requisite* last = justNamed();
    if (last == nullptr || last->doubt == Doubt::Unread || gist.negated) return false;
    const auto* course = finder_.courseNamed(last->course);
    if (gist.condition.kind == Kind::Credits)
      return course == nullptr || course->credits == gist.condition.credits;
    const TermText term = parseTermText(words);
    if (lastIs(Token::Open) && !term.empty() && !term.otherWords) return true;
    if (gist.understood) return false;
    return course == nullptr ? !finder_.knows(last->course) && !lastIs(Token::Open) && !gist.mode
                             : fitOf(words, course->name) != Fit::None;
  }

  void addCourse(const Naming& naming) {
    Requisite course = Requisite::of(naming.course);
    if (Requisite* last = justNamed()) {
      const auto names = [&](const Requisite& code, const Requisite& title) {
        const auto* known = finder_.courseNamed(code.course);
        return known != nullptr && fitOf(title.course, known->name) == Fit::Plain;
      };
      const bool isTitle = names(*last, course);
      if (isTitle || names(course, *last)) {
        if (!isTitle) *last = std::move(course);
        return dropDash();
      }
      if (tied(naming.first) && lastIs(Token::Item)) {
        if (isAllDigits(last->course) && isAllDigits(course.course)) course.doubt = Doubt::Numbers;
        course.words = last->course + std::string(words_[naming.first - 1].text) + course.course;
        join({Joint::And, '+'});
      }
    }
    inAside_ = false;
    tokens_.push_back({Token::Item, std::move(course)});
  }

  /// A phrase that is not understood, and in which no course is to be trusted.
  void addUnread(std::string_view phrase, Gist gist) {
    Requisite item = Requisite::of(std::string(phrase));
    item.doubt = Doubt::Unread;
    if (const std::optional<std::string> id =
            gist.negated ? std::nullopt : finder_.shortenedAs(phrase, owner_)) {
      item = Requisite::of(*id);
      item.doubt = Doubt::Shortened;
      if (isCode(*id)) subject_ = id->substr(0, id->find_first_of("0123456789"));
    } else if (gist.condition.doubt != Doubt::None) {
      item = std::move(gist.condition);
      inAside_ = true;
    } else if (inAside_ && !hasDigit(phrase) && !finder_.slipFor(item.course, owner_)) {
      item = {};
    }
    item.words = phrase;
    tokens_.push_back({Token::Item, std::move(item)});
    if (gist.negated)
      tokens_.push_back({Token::Qualifier, {Kind::All, {}, Mode::Excluded}, {}, Scope::ToComma});
  }

  /// Of the words before each course of the phrase, and of those after the last.
  std::vector<Gist> gistsOfPhrase(std::size_t end, bool leadsOn) {
    std::vector<Gist> gists;
    for (std::size_t n = 0; n <= named_.size(); ++n) {
      const bool last = n == named_.size();
      const std::string_view words =
          text(n > 0 ? named_[n - 1].end : start_, last ? end : named_[n].first);
      gists.push_back(words.empty()
                          ? Gist{}
                          : gistOf(words, n > 0 && !(last && leadsOn), !last || leadsOn, finder_));
    }
    return gists;
  }

  /// `leadsOn` says that the phrase's last words speak of what follows it.
  void endPhrase(std::size_t end, bool leadsOn) {
    if (end <= start_) return;
    const std::string_view phrase = text(start_, end);
    std::vector<Gist> gists = gistsOfPhrase(end, leadsOn);
    const auto any = [&](auto test) { return std::any_of(gists.begin(), gists.end(), test); };
    if (any([](const Gist& gist) { return !gist.understood; })) {
      // "Physics" is not meant by "Physics II", "Applied Physics" or "Physics exam".
      const bool remarked = gists.front().understood && end > gap() + 1 &&
                            gists.back().condition.doubt == Doubt::None &&
                            !finder_.shortenedAs(phrase, owner_);
      const bool negated = any([](const Gist& gist) { return gist.negated; });
      std::erase_if(named_, [&](const Naming& naming) {
        const bool code =
            naming.isCode() || (naming.isShort && isCode(naming.course) && naming.first == start_ &&
                                finder_.knows(naming.course));
        return negated || !(code || (remarked && !naming.isShort && naming.first == start_));
      });
      gists = gistsOfPhrase(end, leadsOn);
      gists.front().negated = negated;
      gists.front().understood = gists.front().understood && !negated;
    }
    const std::size_t firstToken = tokens_.size();
    bool moreWords = false;
    for (std::size_t n = 0; n <= named_.size(); ++n) {
      const bool last = n == named_.size();
      const std::string_view words =
          text(n > 0 ? named_[n - 1].end : start_, last ? end : named_[n].first);
      if (!words.empty() && describesLast(words, gists[n])) {
        dropDash();
      } else if (!words.empty()) {
        const auto* next = last ? nullptr : finder_.courseNamed(named_[n].course);
        const bool isTitle =
            !gists[n].understood && !last &&
            (next == nullptr ? !gists[n].mode : fitOf(words, next->name) != Fit::None);
        moreWords = moreWords || (!gists[n].understood && !isTitle && !named_.empty());
        if (!isTitle) addWords(words, std::move(gists[n]), last, leadsOn, end);
      }
      if (!last) addCourse(named_[n]);
    }
    for (std::size_t t = firstToken; moreWords && t < tokens_.size(); ++t) {
      if (tokens_[t].value.kind != Kind::Course) continue;
      tokens_[t].value.doubt = Doubt::MoreWords;
      tokens_[t].value.words = abridged(phrase);
    }
    named_.clear();
  }

  void addWords(std::string_view words, Gist gist, bool last, bool leadsOn, std::size_t end) {
    const bool alone = named_.empty();
    const bool labels =
        last && gist.mode &&
        (mark(end) == ':' || (alone && words.find(' ') == std::string_view::npos &&
                              !lastIs(Token::Open) && (mark(end) == '\n' || mark(end) == '-') &&
                              (!lastIs(Token::Join) || tokens_.back().joint.level < Joint::Comma)));
    if (alone && !gist.understood) {
      const std::optional<Mode> mode = gist.mode;
      addUnread(words, std::move(gist));
      if (labels) qualify(*mode, Scope::Sentence);
    } else if (!gist.condition.empty()) {
      tokens_.push_back({Token::Item, std::move(gist.condition)});
    } else if (gist.mode) {
      // Only a label outweighs the heading of its column.
      const Mode mode = *gist.mode == Mode::Before && !labels && !last ? Mode::Plain : *gist.mode;
      const bool ahead = (!last && words.front() != '*') || (last && leadsOn);
      qualify(mode, labels ? Scope::Sentence : ahead ? Scope::ToComma : gist.suffixScope);
    } else if (!last && language::has(foldWords(words), Equivalent)) {
      join({Joint::Or});
    } else if (alone && !leadsOn && lastIs(Token::Join)) {
      tokens_.push_back({Token::Item});
    }
  }

  const std::vector<Word>& words_;
  CourseFinder& finder_;
  std::optional<int> owner_;
  std::string folded_;                ///< All the words, for meanings that take several.
  std::vector<std::size_t> offsets_;  ///< Of each word in that.
  bool formula_ = false;
  std::vector<Token> tokens_;
  std::string subject_;  ///< Of the last code.
  int depth_ = 0;
  bool inAside_ = false;  ///< An aside may go on past a comma, an "or" or a bracket.

  // Of the phrase being read.
  std::size_t start_ = 0;
  std::vector<Naming> named_;
};

}  // namespace

std::vector<Token> tokenize(const std::vector<Word>& words, CourseFinder& finder,
                            std::optional<int> owner) {
  return Tokenizer(words, finder, owner).run();
}

}  // namespace firefly::requisites
