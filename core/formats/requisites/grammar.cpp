#include "formats/requisites/grammar.hpp"

#include <algorithm>
#include <set>
#include <span>
#include <utility>

#include "formats/cells/cell_values.hpp"
#include "formats/requisites/tokens.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace requisites {
namespace {

using Kind = Requisite::Kind;

struct Item {
  Joint joint;  ///< To the item before it.
  Requisite value;
  bool qualified = false;  ///< It has a suffix of its own.
};
using Items = std::vector<Item>;

/// That a course is only recommended outweighs when it may be taken.
void setMode(Requisite& requisite, Mode mode) {
  if (mode != Mode::Plain && requisite.mode < Mode::Recommended) requisite.mode = mode;
}

/// The timing that is said nearest to an item holds.
void inherit(Requisite& requisite, Mode label, Mode prefix) {
  for (const Mode mode : {prefix, label}) {
    if (requisite.mode == Mode::Plain || mode >= Mode::Recommended) setMode(requisite, mode);
  }
}

Joint::Level loosest(std::span<const Item> items) {
  Joint::Level level = Joint::Slash;
  for (const Item& item : items.subspan(1)) level = std::min(level, item.joint.level);
  return level;
}

/// Follows the list of a choice, or that of a bracket which is never closed, to tell where it ends.
class List {
 public:
  explicit List(const Requisite* choice) : choice_(choice) {}

  [[nodiscard]] bool isChoice() const { return choice_ != nullptr; }

  bool endsAt(Joint joint, const Token& next, const Items& items) {
    if (items.empty()) return false;
    if (joint.level == Joint::Stop) return true;
    if (!isChoice()) return items.size() > 1 && joint.level != items.back().joint.level;
    const bool offers = joint.offersChoice();
    if (choice_->kind == Kind::All)
      return (offers && joint.level != Joint::Slash) || joint.level < Joint::Comma ||
             std::exchange(closed_, joint.mark == 0);
    const bool single = choice_->number == 1 && choice_->credits == 0;
    const bool nested =
        next.kind == Token::Choice && (next.value.kind == Kind::Any || joint.mark == 0);
    if ((nested || next.value.kind > Kind::Course) && !(offers && single) &&
        parting_ != Joint::Semicolon)
      return true;
    if (joint.level < Joint::Comma) {
      if (parting_ == Joint::And) parting_ = Joint::Semicolon;
      return parting_ != Joint::Semicolon || std::exchange(closed_, joint.mark == 0);
    }
    if (parting_ == Joint::Semicolon) return false;
    if (joint.level == Joint::And || joint.level == Joint::WideAnd) {
      pairs_ = pairs_ || parting_ == Joint::And;
      if (pairs_ || (joint.mark != 0 && parting_ == Joint::Comma)) return false;
      return parting_ != Joint::Comma || std::exchange(closed_, true);
    }
    if (joint.level > Joint::None) {
      parting_ = std::min(parting_, Joint::Or);
      closed_ = closed_ || (joint.level != Joint::Slash && items.size() >= choice_->number);
      return false;
    }
    const bool commas = std::exchange(parting_, Joint::Comma) == Joint::Comma;
    if (offers ? closed_ && commas
               : closed_ || (joint.mark == 0 && !commas && joint.level == Joint::Comma))
      return true;
    closed_ = joint.mark == 0 && joint.level != Joint::None;
    return false;
  }

 private:
  const Requisite* choice_;
  Joint::Level parting_ = Joint::And;  ///< What parts the options so far.
  bool closed_ = false;                ///< The last option has come.
  bool pairs_ = false;                 ///< The first option has an "and" in it.
};

class Parser {
 public:
  Parser(std::vector<Token> tokens, std::string_view cell, int line, bool slashMeansAll,
         Report& report)
      : tokens_(std::move(tokens)),
        cell_(cell),
        line_(line),
        slashMeansAll_(slashMeansAll),
        report_(report) {}

  Requisite parse() {
    if (!matchBrackets()) return {};
    Requisite all = combine(sequence(nullptr));
    if (!tooDeep_) return settle(std::move(all), Mode::Plain);
    report_.error(
        "too-large",
        "Brackets are nested deeper than the limit of " + std::to_string(kMaxNesting) + ".", line_);
    return {};
  }

 private:
  [[nodiscard]] const Token& peek(std::size_t ahead = 0) const {
    return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
  }

  /// Says once for a file how cells of some form are read.
  void doubt(const char* code, const std::string& reading) {
    if (report_.isNew(reading))
      report_.warn(code, "In " + inQuotes(cell_) + " and cells like it, " + reading, line_);
  }

  /// False for brackets that do not match and are not to be mended.
  bool matchBrackets() {
    std::vector<std::size_t> open;
    for (std::size_t t = 0; t < tokens_.size(); ++t) {
      if (tokens_[t].kind == Token::Open) open.push_back(t);
      if (tokens_[t].kind == Token::Close && open.empty()) unmatched_.insert(t);
      if (tokens_[t].kind == Token::Close && !open.empty()) open.pop_back();
      tooDeep_ = tooDeep_ || open.size() > kMaxNesting;
    }
    unmatched_.insert(open.begin(), open.end());
    return tooDeep_ || unmatched_.empty() ||
           report_.repair(
               "bad-requisite", "The brackets in " + inQuotes(cell_) + " do not match.", line_,
               {abridged(cell_), open.empty() ? "Open the bracket where its list starts"
                                              : "Close the bracket where its list ends"});
  }

  /// Whether a suffix comes, maybe after a joint. One between a joint and a course is a prefix.
  [[nodiscard]] bool suffixComes() const {
    const std::size_t at = peek().kind == Token::Join ? 1 : 0;
    return peek(at).kind == Token::Qualifier && peek(at).scope >= Scope::Last &&
           (at == 0 || peek(2).kind != Token::Item);
  }

  /// Up to the end of the cell, the bracket or the `list`.
  Items sequence(List* list, bool inChoice = false) {
    Items items;
    Joint joint{Joint::Stop};
    Mode label = Mode::Plain;
    Token prefix;
    tooDeep_ = tooDeep_ || ++depth_ > 2 * kMaxNesting + 1;
    while (peek().kind != Token::End && !tooDeep_) {
      const Token& token = peek();
      const bool adjoins = !items.empty() && joint.level == Joint::None && joint.mark == 0;
      const std::size_t after = token.kind == Token::Join ? 1 : 0;
      const bool labelled =
          peek(after).kind == Token::Qualifier && peek(after).scope <= Scope::Clause;
      if (token.kind == Token::Close) {
        if (list != nullptr || unmatched_.count(next_) == 0) break;
        ++next_;
        bracketLastRun(items);
      } else if (adjoins && suffixComes()) {
        addSuffix(items);
      } else if (list != nullptr && !items.empty() && labelled) {
        break;
      } else if (token.kind == Token::Join) {
        if (list != nullptr &&
            list->endsAt(token.joint, peek(peek(1).kind == Token::Qualifier ? 2 : 1), items))
          break;
        joint = tokens_[next_++].joint;
        if (joint.mark == '/' && slashMeansAll_ && !inChoice) joint.level = Joint::And;
        if (joint.mark == '|' && !joint.offersChoice())
          doubt("ambiguous-mark", R"(the "|" is read as "and". Write "or" to say otherwise.)");
        if (joint.level <= (prefix.scope == Scope::Clause ? Joint::SemicolonOr : Joint::CommaOr))
          prefix = {};
        if (joint.level == Joint::Stop) label = Mode::Plain;
        if (joint.mark == ';' && label >= Mode::Recommended && peek().kind == Token::Item)
          doubt("precedence",
                "a label holds past a semicolon, so what follows it is not required. Write "
                "\"Required:\" to say otherwise.");
      } else if (token.kind == Token::Qualifier) {
        ++next_;
        const bool isLabel =
            token.scope == Scope::Sentence || (items.empty() && token.scope >= Scope::Last);
        prefix = isLabel ? Token{} : token;
        if (isLabel) label = token.value.mode;
        if (labelled && !joint.offersChoice())
          joint = {std::min(joint.level, isLabel ? Joint::Stop : Joint::Semicolon), ':'};
      } else if (adjoins && token.kind == Token::Open) {
        addBracket(items.back().value, label, prefix.value.mode);
      } else if (token.kind == Token::Choice && !items.empty() && choiceIsLast()) {
        chooseAmongLast(items, tokens_[next_++].value);
        joint = {};
      } else {
        Item item{std::exchange(joint, {}), primary()};
        inherit(item.value, label, prefix.value.mode);
        items.push_back(std::move(item));
      }
    }
    --depth_;
    return items;
  }

  Requisite primary() {
    if (peek().kind == Token::Open) return combine(bracket(false));
    const Token& token = tokens_[next_++];
    if (token.kind == Token::Choice && bracketIsList(token.value))
      return choose(token.value, bracket(true));
    List list(&token.value);
    if (token.kind == Token::Choice) return choose(token.value, sequence(&list, true));
    if (token.value.doubt == Doubt::Aside && report_.isNew("aside")) {
      report_.notice("other-conditions",
                     "Conditions that no plan can hold are left out, such as " +
                         inQuotes(token.value.words) + ".",
                     line_);
    } else if (token.value.doubt == Doubt::Elsewhere) {
      doubt("other-conditions",
            "the requisites are said to be elsewhere. Add them here to have them planned for.");
    }
    return token.value;
  }

  Items bracket(bool inChoice) {
    List list(nullptr);
    const bool closes = unmatched_.count(next_++) == 0;
    Items items = sequence(closes ? nullptr : &list, inChoice);
    if (closes && peek().kind == Token::Close) ++next_;
    return items;
  }

  /// "A (or B)", or a bracket whose words only remark on A.
  void addBracket(Requisite& item, Mode label, Mode prefix) {
    const bool offers = peek(1).kind == Token::Join && peek(1).joint.offersChoice();
    Requisite inner = combine(bracket(false));
    inherit(inner, label, prefix);
    const auto unread = [](const Requisite& part) { return part.doubt == Doubt::Unread; };
    if (item.kind == Kind::Course && !offers && inner.mode < Mode::Recommended &&
        (unread(inner) ||
         (!inner.parts.empty() && std::all_of(inner.parts.begin(), inner.parts.end(), unread)))) {
      if (!unread(item)) item.doubt = Doubt::MoreWords;
      item.words = item.course + " (" + (unread(inner) ? inner : inner.parts.front()).course + ")";
    } else if (item.kind == (offers ? Kind::Any : Kind::All) && item.number == 1 &&
               item.credits == 0 && item.mode == Mode::Plain) {
      item.parts.push_back(std::move(inner));
    } else if (!inner.empty()) {
      Requisite both{offers ? Kind::Any : Kind::All};
      both.parts.push_back(std::move(item));
      both.parts.push_back(std::move(inner));
      item = std::move(both);
      tooDeep_ =
          tooDeep_ || (wraps_ = item.parts.front().parts.empty() ? 0 : wraps_ + 1) > kMaxNesting;
    }
  }

  void addSuffix(Items& items) {
    const Joint joint = peek().kind == Token::Join ? tokens_[next_++].joint : Joint{};
    const Token& suffix = tokens_[next_++];
    const Mode mode = suffix.value.mode;
    std::size_t first = items.size() - 1;
    const auto reaches = [&] {
      return first > 0 && items[first].joint.level >= Joint::Comma && !items[first - 1].qualified;
    };
    // "A or equivalent (may be concurrent)" speaks of A.
    while (reaches() && items[first].value.empty() && items[first].joint.offersChoice()) --first;
    if (suffix.scope == Scope::LastInDoubt && restates(items[first], mode)) return;
    const bool bare = suffix.scope == Scope::LastInDoubt && mode > Mode::Before;
    if (suffix.scope == Scope::AllBefore || (bare && joint.level < Joint::Comma)) {
      while (reaches()) --first;
    } else if (suffix.scope == Scope::LastTwo) {
      first -= static_cast<std::size_t>(reaches());
    } else if (bare && mode == Mode::Recommended && items[first].joint.offersChoice()) {
      while (reaches() && items[first].joint.offersChoice()) --first;
    } else if (bare && reaches() && items[first].joint.level > Joint::None &&
               !joint.offersChoice()) {
      doubt("precedence",
            "the closing words speak of the last course alone. Bracket the courses, or write "
            "\"both\", to say otherwise.");
    }
    for (Item& item : std::span(items).subspan(first)) {
      setMode(item.value, mode);
      item.qualified = true;
    }
  }

  /// "A and B. B may be taken concurrently" names B again only to say when it is taken.
  bool restates(Item& item, Mode mode) {
    constexpr std::size_t kFarthest = 64;
    if (mode != Mode::Concurrent || item.value.kind != Kind::Course ||
        item.joint.level > Joint::Semicolon ||
        (peek().kind == Token::Join && peek().joint.level > Joint::Semicolon))
      return false;
    const auto same = [&](const Token& token) { return token.value.course == item.value.course; };
    if (std::count_if(&tokens_[next_ - std::min(next_, kFarthest)], &tokens_[next_], same) < 2)
      return false;
    concurrent_.insert(std::exchange(item.value, {}).course);
    return true;
  }

  /// A bracket that was never opened holds the items before it that are joined alike.
  void bracketLastRun(Items& items) {
    if (items.size() < 2) return;
    auto first = items.end() - 2;
    while (first != items.begin() && first->joint.level == items.back().joint.level) --first;
    nest(items, first, {});
  }

  /// Makes one item of those from `first` on, as the options of `choice` if that is one.
  void nest(Items& items, Items::iterator first, const Requisite& choice) {
    Items run(std::make_move_iterator(first), std::make_move_iterator(items.end()));
    items.erase(first + 1, items.end());
    items.back() = {run.front().joint};
    items.back().value = choose(choice, std::move(run));
    tooDeep_ = tooDeep_ || ++wraps_ > kMaxNesting;
  }

  [[nodiscard]] bool choiceIsLast() const {
    return peek(1).kind == Token::End || peek(1).kind == Token::Close ||
           (peek(1).kind == Token::Join && peek(1).joint.mark != '\n' &&
            peek(1).joint.mark != '-' && tokens_[next_ - 1].kind != Token::Join);
  }

  /// "A, B, C (choose two)"
  void chooseAmongLast(Items& items, const Requisite& choice) {
    auto first = items.end() - 1;
    while (first != items.begin() && first->joint.level >= Joint::Comma) --first;
    nest(items, first, choice);
  }

  /// Tells "two of (A, B, C), D" from "two of (A or B), C, D", whose bracket is one option.
  [[nodiscard]] bool bracketIsList(const Requisite& choice) const {
    int offers = 0;
    std::size_t at = 1;
    for (int depth = peek().kind == Token::Open ? 1 : 0; depth > 0 && peek(at).kind != Token::End;
         ++at) {
      const Token& token = peek(at);
      depth += static_cast<int>(token.kind == Token::Open) -
               static_cast<int>(token.kind == Token::Close);
      if (depth != 1 || token.kind != Token::Join) continue;
      if (token.joint.level < Joint::None && choice.kind == Kind::Any) return true;
      offers += static_cast<int>(token.joint.offersChoice());
    }
    return choice.kind == Kind::Any && offers >= choice.number &&
           !(peek(at).kind == Token::Join && peek(at).joint.offersChoice());
  }

  Requisite choose(Requisite choice, Items items) {
    if (choice.kind == Kind::All || items.empty()) return combine(std::move(items));
    Joint::Level parting = loosest(items);
    if (parting < Joint::None) parting = parting < Joint::Comma ? Joint::SemicolonOr : Joint::None;
    // The "and" of "one of A, B and C" parts two options, unless other options have one too.
    Joint& last = items.back().joint;
    const auto alike = [&](const Item& item) { return item.joint.level == last.level; };
    if (parting == Joint::None && last.mark == 0 &&
        std::count_if(items.begin() + 1, items.end(), alike) == 1)
      last.level = parting;
    for (auto first = items.begin(), end = first; first != items.end(); first = end) {
      end = std::find_if(first + 1, items.end(),
                         [&](const Item& item) { return item.joint.level <= parting; });
      choice.parts.push_back(
          combine({std::make_move_iterator(first), std::make_move_iterator(end)}));
    }
    if (choice.parts.size() == 1 && choice.parts[0].kind == Kind::Any) {
      choice.mode = choice.parts[0].mode;
      choice.parts = std::vector(std::move(choice.parts[0].parts));
    }
    if (choice.number > choice.parts.size()) {
      report_.repair("bad-requisite", inQuotes(cell_) + " asks for more courses than it lists.",
                     line_, {abridged(cell_), "Require all that it lists"});
    }
    return choice;
  }

  /// Leaves out the items that ask for nothing, each with the joint that tied it to the others.
  Items withoutAsides(Items items) {
    Items kept;
    std::optional<Joint> before;
    for (Item& item : items) {
      const Joint own = item.joint;
      if (item.value.empty()) {
        const bool serial = kept.size() > 1 && own.level < Joint::None && own.offersChoice() &&
                            kept.back().joint.mark != 0 && kept.back().joint.level == own.level - 1;
        if (serial)
          doubt("precedence",
                R"("A, B, or consent" is read as "A and B". Write "one of" to say otherwise.)");
        before = before.value_or(own);
        if (own.level < Joint::None && own.level < before->level) before = own;
        continue;
      }
      const auto tightOr = [](Joint joint) {
        return joint.level > Joint::None && joint.offersChoice();
      };
      if (before && !tightOr(*before) &&
          (tightOr(own) || before->level + static_cast<int>(!before->offersChoice()) < own.level))
        item.joint = *before;
      before.reset();
      kept.push_back(std::move(item));
    }
    return kept;
  }

  Requisite combine(Items all) {
    Items items = withoutAsides(std::move(all));
    for (const Joint::Level level : {Joint::Comma, Joint::Semicolon}) {
      bool offers = false;
      bool serial = false;
      bool mixed = false;
      for (std::size_t i = items.size(); i-- > 0;) {
        Joint& joint = items[i].joint;
        const bool takesOr = i > 0 && offers && joint.level == level && joint.mark != 0;
        // In "A or B, C, or D" the list starts at C.
        const bool afterOr =
            takesOr && items[i - 1].joint.level == Joint::Or && level == Joint::Comma;
        mixed = mixed || afterOr;
        if (takesOr && !afterOr) joint.level = static_cast<Joint::Level>(level + 1);
        serial = serial || takesOr;
        offers = offers || joint.level == level + 1;
        mixed = mixed || (joint.level > level + 1 && joint.level != Joint::Slash);
        if (i > 0 && joint.level > level) continue;
        if (serial && mixed && level == Joint::Comma)
          doubt("precedence",
                R"("A, B, or C" is read as "A or B or C". Add brackets to say otherwise.)");
        offers = serial = mixed = false;
      }
    }
    return items.empty() ? Requisite{} : group(items);
  }

  /// Parts the items at their loosest joint.
  Requisite group(std::span<Item> items) {
    if (items.size() == 1) return std::move(items.front().value);
    const Joint::Level level = loosest(items);
    Requisite whole{Joint{level}.offersChoice() ? Kind::Any : Kind::All};
    std::size_t compounds = 0;
    bool doubtful = false;
    const bool required =
        items.back().value.mode < Mode::Recommended && items.back().value.doubt != Doubt::Unread;
    for (auto first = items.begin(), end = first; first != items.end(); first = end) {
      end = std::find_if(first + 1, items.end(),
                         [&](const Item& item) { return item.joint.level == level; });
      const std::span<Item> part(first, end);
      const Joint::Level inner = loosest(part);
      const bool endsList =
          level == Joint::Comma && end == items.end() && compounds == 0 && first->joint.mark != 0;
      doubtful = doubtful || (inner == Joint::Or && (level == Joint::None || endsList)) ||
                 (level == Joint::And && part.size() > 1 && part[1].joint.mark == '/' &&
                  first != items.begin() && end != items.end());
      compounds += static_cast<std::size_t>(inner != Joint::Slash);
      whole.parts.push_back(group(part));
    }
    if (required && doubtful) {
      doubt("precedence",
            R"x("A, B or C" is read as "A and (B or C)". Add brackets to say otherwise.)x");
    } else if (required && level == Joint::Or && compounds > 0 && compounds < whole.parts.size()) {
      doubt("precedence",
            R"x("A and B or C" is read as "(A and B) or C". Add brackets to say otherwise.)x");
    }
    return whole;
  }

  void reportDoubt(const Requisite& course) {
    const std::string words = inQuotes(course.words);
    if (course.doubt == Doubt::MoreWords) {
      report_.repair("not-a-course", words + " says more than which course is needed.", line_,
                     {abridged(course.words), "Keep only the courses that it names"});
    } else if (course.doubt == Doubt::Shortened && report_.isNew(words)) {
      report_.notice(
          "shortened-name",
          "Read " + words + " as " + abridged(course.course) + ", the one course that it fits.",
          line_);
    } else if (course.doubt == Doubt::Numbers) {
      doubt("ambiguous-mark", course.words.find('-') != std::string::npos
                                  ? "two numbers with a dash are read as two courses, and not as a "
                                    "range. List every course that is needed."
                                  : "two numbers with a point are read as two courses, which a "
                                    "spreadsheet may have taken for one number.");
    }
  }

  /// Leaves out what is not required, and hands each course the timing of the nearest qualifier.
  Requisite settle(Requisite requisite, Mode timing) {
    if (requisite.mode >= Mode::Recommended) return {};
    if (requisite.mode != Mode::Plain) timing = requisite.mode;
    requisite.mode = concurrent_.count(requisite.course) != 0 ? Mode::Concurrent : timing;
    if (requisite.kind == Kind::Course) reportDoubt(requisite);
    std::vector<Requisite> parts = std::exchange(requisite.parts, {});
    const auto required = [](const Requisite& part) {
      return part.mode < Mode::Recommended && !part.empty();
    };
    const bool offered =
        requisite.kind == Kind::Any && std::any_of(parts.begin(), parts.end(), required);
    for (Requisite& part : parts) {
      // In "A (recommended) or B", A is still a way in.
      if (offered && part.mode == Mode::Recommended) part.mode = Mode::Plain;
      Requisite settled = settle(std::move(part), timing);
      if (!settled.empty()) requisite.parts.push_back(std::move(settled));
    }
    return requisite.parts.size() == 1 ? std::move(requisite.parts.front()) : std::move(requisite);
  }

  std::vector<Token> tokens_;
  std::string_view cell_;
  int line_;
  bool slashMeansAll_;
  Report& report_;
  std::size_t next_ = 0;
  std::set<std::size_t> unmatched_;
  std::set<std::string> concurrent_;  ///< The courses that a later sentence allows alongside.
  std::size_t depth_ = 0;
  std::size_t wraps_ = 0;  ///< Of items that were nested after they had been read.
  bool tooDeep_ = false;
};

/// Text in quotes is an id, whose marks must stay as they are.
std::string plainCell(std::string_view cell) {
  return cell.find('"') == std::string_view::npos ? withPlainMarks(cell) : std::string(cell);
}

}  // namespace
}  // namespace requisites

void RequisiteParser::settleSlash(const std::vector<std::pair<std::string_view, int>>& cells) {
  using requisites::Token;
  Question question{"slash", "ambiguous-mark"};
  std::string example;
  bool otherLists = false;
  std::size_t wordsRead = 0;
  for (const auto& [cell, line] : cells) {
    if (cell.find('/') == std::string_view::npos) {
      otherLists = otherLists || cell.find_first_of(",;+&") != std::string_view::npos;
      continue;
    }
    if (meansNothing(cell)) continue;
    const std::string plain = requisites::plainCell(cell);
    const std::vector<requisites::Word> words = requisites::splitWords(plain);
    if ((wordsRead += words.size()) > kMaxValues) return;
    const std::vector<Token> tokens = requisites::tokenize(words, finder_, {});
    bool between = false;
    for (std::size_t t = 0; t + 1 < tokens.size() && tokens[t].kind != Token::Choice; ++t) {
      if (tokens[t].kind != Token::Join) continue;
      otherLists = otherLists || tokens[t].joint.mark != '/';
      between =
          between || (tokens[t].joint.mark == '/' && finder_.knows(tokens[t + 1].value.course));
    }
    if (between && example.empty()) example = cell;
    if (between) question.lines.push_back(line);
  }
  if (example.empty()) return;
  // A file with many such lists and no other kind is hardly all alternatives.
  const bool all = !otherLists && question.lines.size() > 2;
  question.text = "The \"/\" in " + inQuotes(example) + " is read as " +
                  (all ? "\"and\"" : "\"or\"") +
                  ", as it is throughout. Does it mean all of the courses, or either?";
  question.answers = {{"all", "All of them"}, {"either", "Either"}};
  const std::string answer = report_.ask(std::move(question));
  slashMeansAll_ = answer.empty() ? all : answer == "all";
}

Requisite RequisiteParser::parse(const std::string& cell, int owner, int line) {
  if (cell.empty() || wordsRead_ > kMaxValues) return {};
  if (finder_.exact({cell})) return Requisite::of(cell);
  if (meansNothing(cell) && cell.front() != '"') return {};
  const std::string plain = requisites::plainCell(cell);
  const std::vector<requisites::Word> words = requisites::splitWords(plain);
  if ((wordsRead_ += words.size()) > kMaxValues) {
    report_.tooMany(kMaxRequisites, "requisite", line);
    return {};
  }
  return requisites::Parser(requisites::tokenize(words, finder_, owner), plain, line,
                            slashMeansAll_, report_)
      .parse();
}

}  // namespace firefly
