// Scores each column of a table for each role, by its heading and its cells.

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "formats/shapes/column_cells.hpp"
#include "formats/shapes/weights.hpp"
#include "language/course_names.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"
#include "model/contains.hpp"

namespace firefly {
namespace {

using language::Meaning;
using enum HeadingGuess::Strength;

constexpr std::size_t kSampleRows = 300;
/// Columns are compared in pairs, so those past this many are known by their headings alone.
constexpr int kMostColumnsCompared = 40;
/// How many columns are tried as the credits, and as the term.
constexpr std::size_t kMostTried = 3;

double weightOf(HeadingGuess::Strength strength) {
  return strength == Sure     ? kWeights.sureHeading
         : strength == Likely ? kWeights.likelyHeading
                              : kWeights.weakHeading;
}

/// A role for some columns, which add up if there are several.
struct Candidate {
  std::vector<int> columns;
  double score = 0;
  bool guessed = false;
};

class RoleFinder {
 public:
  RoleFinder(const Table& table, TableShape shape, const Constraints& constraints)
      : table_(table), shape_(shape), columns_(table.width()), chosen_(table.width()) {
    profile(constraints);
    std::set<Role> known;
    for (int c = 0; c < table.width(); ++c) {
      ColumnCells& column = columns_[c];
      column.guess = table.headings[c].guess;
      column.words = separateWords(table.headings[c].text);
      column.guess = settled(column, table.headings[c], c == 0);
      if (column.guess.role != Role::Ignore && column.guess.role != Role::Number)
        known.insert(column.guess.role);
    }
    understood_ = known.size() > 1;
    settleMarks();
    settleThresholds();
  }

  /// The roles that are plain come first. The credits and the term are then tried in several ways.
  [[nodiscard]] std::vector<ColumnRoles> choices(std::size_t most) const {
    ColumnRoles plain{std::vector<Role>(table_.width())};
    for (int c = 0; c < table_.width(); ++c) plain.roles[c] = chosen_[c].value_or(Role::Ignore);
    for (const Role role : choosableRoles()) {
      if (role > Role::Credits && role != Role::Term && role != Role::Year &&
          role != Role::Prefix && role != Role::Number)
        assign(role, headedAs(role, plain), plain);
    }
    for (const Role role :
         {Role::Prerequisites, Role::Number, Role::Prefix, Role::Id, Role::Code, Role::Name})
      assign(role, best(role, plain), plain);
    settleRequisites(plain);
    if (!plain.has(Role::Id) && !plain.has(Role::Prefix)) return {};

    std::vector<ColumnRoles> all;
    for (const Candidate& term : tried(Role::Term, plain)) {
      ColumnRoles termed = plain;
      assign(Role::Term, term, termed);
      const Candidate year = best(Role::Year, termed);
      assign(Role::Year, year, termed);
      termed.evidence += term.score + (year.guessed ? kWeights.restartingTerms : 0);
      for (const Candidate& credits : tried(Role::Credits, termed)) {
        ColumnRoles& whole = all.emplace_back(termed);
        assign(Role::Credits, credits, whole);
        whole.evidence += credits.score;
        finish(whole);
      }
    }
    std::stable_sort(all.begin(), all.end(), [](const ColumnRoles& a, const ColumnRoles& b) {
      return a.evidence > b.evidence;
    });
    all.resize(std::min(all.size(), most));
    return all;
  }

  /// Says which roles were a close call, and warns of a column that looks like a rule and has none.
  void report(const ColumnRoles& given, Report& report) const {
    Cells credits;
    bool closeCall = false;
    for (int c = 0; c < table_.width(); ++c) {
      const ColumnCells& column = columns_[c];
      const Role role = given.roles[c];
      const std::string opening = "The column " + inQuotes(table_.label(c));
      if (chosen_[c]) continue;
      if (role == Role::Credits && !column.words.empty())
        credits.push_back(inQuotes(table_.label(c)));
      closeCall =
          closeCall || (column.guess.role == Role::Credits &&
                        (column.guess.strength == Sure) != (c == given.column(Role::Credits)) &&
                        column.guess.strength + (role == Role::Credits ? 2 : 0) >= Sure);
      if (const Field* field = fieldOf(role);
          field != nullptr && roleOfOwnHeading(table_.headings[c].text) == Role::Ignore)
        report.notice("field-column", opening + " is read as " + inQuotes(field->heading) + ".",
                      table_.headingLine);
      if (role != Role::Ignore) continue;
      const HeadingGuess heading = table_.headings[c].guess;
      if (const char* reason = ruleIn(c, given)) {
        report.warn(
            "unused-column",
            opening + " is not used, though " + reason + ". Give it a role if it should count.",
            table_.headingLine);
      } else if (given.has(Role::Credits) || given.has(Role::TermMark) || column.filled == 0) {
        continue;
      } else if (heading.role == Role::Credits && heading.strength == Sure) {
        report.distrust("no-credits",
                        opening + " is headed like the credits, but holds no numbers.");
      } else if (column.numeric() && column.most > 1 && heading.role == Role::Ignore &&
                 !column.countsRows()) {
        report.distrust("no-credits", opening + " holds numbers, which may be the credits.");
      }
    }
    if (closeCall && !credits.empty())
      report.notice("credits-column",
                    (credits.size() > 1 ? "The sum of " : "The column ") + listed(credits) +
                        " serves as the credits.",
                    table_.headingLine);
  }

 private:
  void profile(const Constraints& constraints) {
    std::size_t sampled = 0;
    for (const Row& row : table_.rows) {
      const std::vector<const Cell*> filled = row.filled();
      for (int c = 0; c < std::min(row.width(), table_.width()) && row.part != Row::Part::Title;
           ++c) {
        if (!row[c].empty() && !chosen_[c]) chosen_[c] = constraints.roleOf(row[c].place);
      }
      if (sampled >= kSampleRows || row.part != Row::Part::Body ||
          constraints.kindOf(*filled.back()).value_or(RowKind::Course) != RowKind::Course)
        continue;
      const auto isTotal = [](const Cell* cell) { return cell->type().total; };
      const auto isNumber = [](const Cell* cell) {
        return cell->type().credits || cell->type().nothing;
      };
      const bool alone =
          filled.size() == 1 && !filled[0]->type().coded() &&
          ((table_.width() > 2 && shape_ == TableShape::List) || filled[0]->type().title);
      const bool bare = std::all_of(filled.begin(), filled.end(), isNumber) &&
                        (filled.size() < table_.width() || shape_ != TableShape::List);
      if (alone || bare || std::any_of(filled.begin(), filled.end(), isTotal) ||
          requisiteInRow(row))
        continue;
      for (int c = 0; c < table_.width(); ++c)
        columns_[c].add(row[c].type(), c < kMostColumnsCompared);
      ++sampled;
    }
  }

  /// Columns of marks are at least two, count up, and have no courses between them.
  void settleMarks() {
    int marks = 0;
    int last = 0;
    bool fits = true;
    for (int c = 0; c < table_.width(); ++c) {
      const auto& [text, term] = table_.headings[c].term;
      if (const ColumnCells& column = columns_[c]; column.guess.role != Role::TermMark) {
        const bool namesCourses =
            column.codes * 2 > column.filled || column.letters > 6 * column.filled;
        fits = fits && (marks == 0 || text.empty() || !namesCourses);
        continue;
      }
      const int number = term.numbers.empty() ? 1 : term.numbers[0];
      fits = fits &&
             (term.namesTerm || marks == 0 || number == 1 || number == last || number == last + 1);
      last = number;
      ++marks;
    }
    for (ColumnCells& column : columns_) {
      if (column.guess.role == Role::TermMark && (marks == 1 || !fits)) column.guess = {};
    }
  }

  /// A threshold is more than any one course is worth, and the first courses have none.
  void settleThresholds() {
    const Role threshold = roleOfField("creditsBefore");
    double largest = -1;
    bool hasRequisites = false;
    for (const ColumnCells& column : columns_) {
      const auto [role, strength] = column.guess;
      if (role == Role::Credits && (largest < 0 || strength == Sure)) largest = column.most;
      hasRequisites =
          hasRequisites || (role == Role::Prerequisites && !column.numeric() && column.filled > 0);
    }
    for (ColumnCells& column : columns_) {
      const auto [role, strength] = column.guess;
      const bool fits = largest >= 0 && column.numeric() &&
                        column.filled - column.zeros < column.rows() &&
                        column.most > std::max(largest, 1.0);
      const bool namesRows = namesCourses(role) && !linksFrom(column).empty();
      if (fits && (role == Role::Completed ||
                   (role == Role::Prerequisites && hasRequisites && !namesRows))) {
        column.guess = {threshold, Weak};
      } else if (role == threshold && strength != Sure && !fits) {
        column.guess =
            largest < 0 ? HeadingGuess{Role::Credits, Likely} : HeadingGuess{Role::Ignore, Sure};
      } else if (role == Role::Prerequisites && strength == Weak && largest >= 0 &&
                 column.filled == column.rows() && !namesRows) {
        // A "Requirement" on every row that names no course is a category.
        column.guess = {Role::Ignore, Sure};
      } else if (role == roleOfField("workload") && column.numbers * 2 > column.filled &&
                 largest < 0) {
        column.guess = {Role::Credits, Weak};
      }
    }
  }

  /// The links that a column makes with the column that its items name most often.
  [[nodiscard]] std::vector<std::pair<int, int>> linksFrom(const ColumnCells& column) const {
    std::vector<std::pair<int, int>> most;
    for (int c = 0; c < std::min(table_.width(), kMostColumnsCompared); ++c) {
      if (!columns_[c].distinct() && columns_[c].codes < columns_[c].filled) continue;
      std::vector<std::pair<int, int>> links = columns_[c].namedBy(column);
      if (links.size() > most.size()) most = std::move(links);
    }
    return most;
  }

  /// The shares of the links along which a column's numbers rise and fall. Both 0 for few links.
  [[nodiscard]] std::pair<double, double> alongLinks(const ColumnCells& column,
                                                     const ColumnRoles& given) const {
    const int from = given.column(Role::Prerequisites);
    double links = 0;
    double rising = 0;
    double falling = 0;
    for (const auto& [row, needed] :
         from < 0 ? std::vector<std::pair<int, int>>{} : linksFrom(columns_[from])) {
      const int own = column.cells[row]->term.yearOrNumber();
      const int before = column.cells[needed]->term.yearOrNumber();
      if (own == 0 || before == 0 || own > kMaxYearOfStudy) continue;
      ++links;
      rising += static_cast<double>(before < own);
      falling += static_cast<double>(before > own);
    }
    return links > 3 ? std::pair(rising / links, falling / links) : std::pair(0.0, 0.0);
  }

  /// Whether the `terms` start again with each value of a column, as they do with each year.
  /// Unless the column is `named` like one of years, the rows must come in its order too.
  [[nodiscard]] static bool holdsYears(const ColumnCells& column, const ColumnCells& terms,
                                       bool named) {
    std::map<int, std::set<int>> yearsWith;
    std::set<int> years;
    int year = 0;
    for (int r = 0; r < column.rows(); ++r) {
      const int own = column.cells[r]->term.yearOrNumber();
      const TermText& term = terms.cells[r]->term;
      if (term.year != 0 || (!named && own != 0 && own < year) || own > kMaxYearOfStudy)
        return false;
      // A merged cell has its value in its first row only.
      if (own != 0) year = own;
      if (term.placeInYear() == 0 || year == 0) continue;
      years.insert(year);
      yearsWith[term.placeInYear()].insert(year);
    }
    const auto recurs = [&](const auto& entry) {
      return entry.second.size() >= std::max<std::size_t>(years.size(), 3) - 1;
    };
    return (named || years.size() > 2) && years.size() <= kMostYears &&
           std::count_if(yearsWith.begin(), yearsWith.end(), recurs) > 1;
  }

  [[nodiscard]] bool isFree(int c, const ColumnRoles& given) const {
    return !chosen_[c] && given.roles[c] == Role::Ignore;
  }

  [[nodiscard]] std::optional<Candidate> byHeading(int c, double more) const {
    return Candidate{{c}, weightOf(columns_[c].guess.strength) + more};
  }

  [[nodiscard]] static std::optional<Candidate> byCells(int c, bool fits, double score,
                                                        bool guessed = true) {
    return fits ? std::optional(Candidate{{c}, score, guessed}) : std::nullopt;
  }

  /// The table of scores: what speaks for a column's having a role, or nothing if it cannot.
  [[nodiscard]] std::optional<Candidate> score(int c, Role role, const ColumnRoles& given) const {
    const ColumnCells& column = columns_[c];
    const auto [headed, strength] = column.guess;
    const bool open =
        headed == Role::Ignore && strength != Sure && column.filled > 0 && c < kMostColumnsCompared;
    const double share = column.filled / std::max(1.0, 1.0 * column.rows());
    switch (role) {
      case Role::Prerequisites:
        return scoreAsRequisites(c, open, given);
      case Role::Number:
        return byCells(c,
                       c > 0 && (headed == Role::Number || open) && holdsPrefixes(c - 1, given) &&
                           column.letters < column.filled &&
                           (headed == Role::Number ||
                            (column.least >= 100 && !headsAny(Role::Code) && !headsAny(Role::Id))),
                       1, false);
      case Role::Prefix:
        return byCells(c, c + 1 == given.column(Role::Number), 1, false);
      case Role::Id:
        return scoreAsId(c, open, given);
      case Role::Code: {
        // A code that many courses share is that of their module or group.
        const bool shared = column.values * 3 < column.filled && given.has(Role::Id) &&
                            columns_[given.column(Role::Id)].distinct();
        if (headed == Role::Code && !shared) return byHeading(c, share);
        return byCells(c, headed == Role::Number && column.letters > 0 && column.withDigits > 0, 1,
                       false);
      }
      case Role::Name: {
        if (headed == Role::Name)
          return byHeading(c, share + static_cast<double>(column.distinct()));
        const int id = given.column(Role::Id);
        const bool fitting = !understood_ || column.headed(Meaning::Name) ||
                             column.headed(Meaning::Course) || c == id + 1;
        const bool varied =
            column.values * 10 >=
            std::min(column.filled * 7, id < 0 ? column.rows() * 7 : columns_[id].values * 10);
        const bool besideCodes = id < 0 || columns_[id].likeCodes() || columns_[id].numeric() ||
                                 columns_[id].letters < column.letters / 2;
        return byCells(c,
                       open && fitting && varied && besideCodes && share > 0.5 &&
                           !column.likeCodes() && column.answers < column.filled &&
                           column.letters > 2 * column.filled,
                       1 - 1.0 / (1 + column.letters) + static_cast<double>(c == id + 1), false);
      }
      case Role::Term:
        return scoreAsTerm(c, open, given);
      case Role::Year:
        return scoreAsYear(c, open, given);
      default:
        return scoreAsCredits(c, open, share);
    }
  }

  [[nodiscard]] std::optional<Candidate> scoreAsRequisites(int c, bool open,
                                                           const ColumnRoles& given) const {
    const ColumnCells& column = columns_[c];
    if (!open || std::any_of(given.roles.begin(), given.roles.end(), namesCourses))
      return std::nullopt;
    const std::vector<std::pair<int, int>> found = linksFrom(column);
    const std::size_t links = found.size();
    const std::size_t rows = std::map<int, int>(found.begin(), found.end()).size();
    // The first courses need nothing, which a language with no table says by one frequent word.
    std::map<std::string_view, std::size_t> uses;
    std::size_t none = 0;
    for (const auto& [row, item] : column.items)
      none = std::max(none, hasDigit(item) || understood_ ? 0 : ++uses[item]);
    if (column.filled == column.rows() && (none < 3 || links < 4)) return std::nullopt;
    // Small numbers match row numbers by chance, so they must come as lists.
    const bool byChance =
        column.numbers == column.filled && (table_.headingLine > 0 || column.most <= kHighestTerm);
    const bool mostMatch = links * 10 >= (column.items.size() - none) * 6 ||
                           (rows > 5 && (rows + none) * 10 >= column.filled * 8);
    return byCells(c, links > 0 && mostMatch && !byChance, static_cast<double>(links));
  }

  [[nodiscard]] std::optional<Candidate> scoreAsTerm(int c, bool open,
                                                     const ColumnRoles& given) const {
    const ColumnCells& column = columns_[c];
    const Role headed = column.guess.role;
    const HeadingGuess::Strength strength = column.guess.strength;
    const auto [rising, falling] = alongLinks(column, given);
    if (headed == Role::Term && (strength != Weak || !isLevelOfYears(column, given)))
      return column.filled == 0
                 ? std::nullopt
                 : byHeading(c, 0.5 * static_cast<double>(column.values > kMostTermsInYear) -
                                    4 * static_cast<double>(column.headed(Meaning::Total)));
    if (open &&
        column.termNames * 10 >= column.filled * (column.headed(Meaning::Category) ? 7 : 9) &&
        column.letters > column.filled * 2 &&
        column.count([](const CellType& type) { return !type.term.empty(); }) * 2 > column.filled)
      return byCells(c, true, kWeights.termNames);
    // Terms in any language are numbers beside the same words.
    std::set<std::string> stems;
    for (const CellType* type : column.cells)
      stems.insert(open && column.values <= kHighestTerm ? language::withoutNumbers(type->text)
                                                         : "");
    stems.erase("");
    const bool worded = stems.size() == 1 && !understood_ && column.values > 1;
    const auto isTerm = [&](const CellType& type) {
      return (worded || !type.term.otherWords) && type.term.yearOrNumber() > 0 &&
             type.term.yearOrNumber() <= kHighestTerm;
    };
    const bool small = column.count(isTerm) * 10 >= column.filled * 8 && column.values > 1 &&
                       column.values * 3 <= column.rows() * 2 + 1;
    const bool ordered = column.falls * 10 < column.rows() && column.least <= 1 &&
                         (column.amounts > 0 || column.cells[0]->term.yearOrNumber() == 1) &&
                         (column.values > 3 || !understood_);
    const bool restarts =
        c > 0 && !understood_ && isFree(c - 1, given) && holdsYears(columns_[c - 1], column, false);
    // "1st" and "III" count something that comes in order.
    const bool ordinal = column.numbers * 2 < column.filled && column.values > 3;
    return byCells(
        c, open && small && (restarts || (falling < 0.2 && (ordered || worded || rising > 0.9))),
        understood_ && !ordinal ? kWeights.overruled : kWeights.cellsAlone);
  }

  [[nodiscard]] std::optional<Candidate> scoreAsYear(int c, bool open,
                                                     const ColumnRoles& given) const {
    const ColumnCells& column = columns_[c];
    const Role headed = column.guess.role;
    const HeadingGuess::Strength strength = column.guess.strength;
    const int term = given.column(Role::Term);
    const auto ofStudy = [](const CellType& type) {
      return type.term.yearOrNumber() > 1 && type.term.yearOrNumber() <= kMaxYearOfStudy;
    };
    // Years of study are worth having without terms. That of a catalogue is not.
    if (headed == Role::Year)
      return term >= 0 || given.has(Role::TermMark) || column.count(ofStudy) > 0 ? byHeading(c, 0)
                                                                                 : std::nullopt;
    if (term < 0)
      return byCells(c, headed == Role::Term && strength == Weak && isLevelOfYears(column, given),
                     1, false);
    const bool named =
        column.headed(Meaning::Level) || column.headed(Meaning::YearOrCourse) ||
        column.hasValue(Meaning::StudyYear) ||
        column.count([](const CellType& type) { return type.term.namesYear && type.title; }) > 0;
    return byCells(c,
                   (open || named || strength == Weak) && column.values * 2 < column.rows() &&
                       holdsYears(column, columns_[term], named) &&
                       (alongLinks(columns_[term], given).first < 0.9 || columns_[term].values < 3),
                   1 + static_cast<double>(named));
  }

  [[nodiscard]] bool headsAny(Role role) const {
    return std::any_of(columns_.begin(), columns_.end(),
                       [&](const ColumnCells& column) { return column.guess.role == role; });
  }

  [[nodiscard]] bool holdsPrefixes(int c, const ColumnRoles& given) const {
    const ColumnCells& column = columns_[c];
    return (given.roles[c] == Role::Prefix ||
            (isFree(c, given) &&
             (column.guess.role == Role::Prefix || column.headed(Meaning::SubjectOrCourse)))) &&
           column.filled > 0 && column.withDigits == 0 && column.letters <= column.filled * 5;
  }

  /// Many courses share a year with a prerequisite, and hardly any share a term.
  [[nodiscard]] bool isLevelOfYears(const ColumnCells& column, const ColumnRoles& given) const {
    const auto [rising, falling] = alongLinks(column, given);
    return column.values <= 5 && rising > 0 && rising < 0.8 && falling < 0.1;
  }

  /// Requisites that point to the column count most, then its heading.
  [[nodiscard]] std::optional<Candidate> scoreAsId(int c, bool open,
                                                   const ColumnRoles& given) const {
    const ColumnCells& column = columns_[c];
    const Role headed = column.guess.role;
    const bool paired = given.has(Role::Prefix);
    double hits = 0;
    for (int from = 0; from < table_.width(); ++from) {
      if (namesCourses(given.roles[from]))
        hits += static_cast<double>(column.namedBy(columns_[from]).size());
    }
    // Programs that share a course repeat its code, and plans repeat their placeholders.
    const bool varied =
        column.distinct() || ((column.codes * 2 + column.slots > column.filled || hits > 0 ||
                               shape_ != TableShape::List) &&
                              column.values * 4 > column.filled && !column.numeric());
    double score = 0;
    if (headed == Role::Id || headed == Role::Code) {
      score = (column.filled == 0 ? 0.5 : 6) + static_cast<double>(headed == Role::Id) + 8 * hits;
    } else if (headed == Role::Name && !column.likeCodes()) {
      // Requisites find a course by its name anyway, so names are the ids only as a last resort.
      score = paired ? 0 : 2 + weightOf(column.guess.strength) / 100;
    } else if ((headed == Role::Name || ((open || headed == Role::Number) && varied)) &&
               column.filled > 0) {
      const bool counts = column.numeric() && !column.likeCodes();
      const double own = column.likeCodes() && (!column.numeric() || !understood_ || !open || c < 2)
                             ? 3 + static_cast<double>(headed == Role::Name)
                         : counts || column.flags() || column.termNames > column.filled / 2 ? 0
                                                                                            : 1;
      const bool spare = paired || (open && column.numeric() && understood_ && !column.likeCodes());
      score = 8 * hits + (spare ? 0 : own) +
              (own > 0 && !spare ? 0.5 * column.values / column.rows() - 0.01 * c : 0);
      if (score == 0 && headed == Role::Number && !headsAny(Role::Name)) score = 0.1;
    }
    return score > 0 ? std::optional(Candidate{{c}, score}) : std::nullopt;
  }

  /// Whether a column is the total of some just before it, such as hours of lectures and of labs.
  [[nodiscard]] bool sumsColumnsBefore(int c) const {
    const ColumnCells& column = columns_[c];
    std::vector<double> sums(column.rows());
    for (int part = c - 1; part >= 0 && columns_[part].numbers == columns_[part].filled; --part) {
      int equal = 0;
      for (int r = 0; r < column.rows(); ++r)
        equal += static_cast<int>((sums[r] += columns_[part].cells[r]->number.value_or(0)) ==
                                  column.cells[r]->number);
      if (equal * 10 >= column.rows() * 9)
        return part < c - 1 && column.values > 2 && column.rows() > 8;
    }
    return false;
  }

  [[nodiscard]] std::optional<Candidate> scoreAsCredits(int c, bool open, double share) const {
    const ColumnCells& column = columns_[c];
    const double total = static_cast<double>(column.headed(Meaning::Total));
    if (column.guess.role == Role::Credits) {
      // A course's total is its lecture and its lab. A term's is more than any one course.
      const auto isLess = [&](const ColumnCells& other) {
        return other.guess.role == Role::Credits &&
               other.guess.strength >= column.guess.strength - 1 && !other.headed(Meaning::Part) &&
               other.most > 1 && other.most < column.least;
      };
      const bool ofTerm = (total > 0 || column.headed(Meaning::Term)) &&
                          std::any_of(columns_.begin(), columns_.end(), isLess);
      return ofTerm ? std::nullopt
                    : std::optional(Candidate{
                          {c},
                          weightOf(column.guess.strength) + total -
                              2 * static_cast<double>(column.headed(Meaning::Part)) - 0.01 * c});
    }
    if (!open || !column.numeric() || column.least < 0 || column.most <= 1 || column.countsRows() ||
        share < 0.5 || column.least >= 1000)
      return std::nullopt;
    if (language::is(column.words, Meaning::CreditsInitial))
      return Candidate{{c}, kWeights.weakHeading + 1, true};
    if (language::is(column.words, Meaning::Total) || sumsColumnsBefore(c))
      return Candidate{{c}, kWeights.weakHeading + 0.5};
    // Few courses are worth nothing, and the credits do not rise from the first row to the last.
    const double unlike = 12.0 * column.zeros / column.rows() +
                          4 * static_cast<double>(column.falls == 0 && column.values > 2) +
                          2 * static_cast<double>(column.values == 1);
    const bool vouched = !understood_ || column.count([](const CellType& type) {
      return type.credits && !type.number;
    }) * 2 > column.filled;
    return Candidate{{c},
                     (vouched ? kWeights.cellsAlone : kWeights.unvouched) - unlike,
                     shape_ == TableShape::List};
  }

  [[nodiscard]] std::vector<Candidate> candidates(Role role, const ColumnRoles& given) const {
    std::vector<Candidate> all;
    for (int c = 0; c < table_.width() && (!given.has(role) || role == Role::Prerequisites); ++c) {
      const std::optional<Candidate> candidate =
          isFree(c, given) ? score(c, role, given) : std::nullopt;
      if (candidate) all.push_back(*candidate);
    }
    std::stable_sort(all.begin(), all.end(),
                     [](const Candidate& a, const Candidate& b) { return a.score > b.score; });
    return all;
  }

  [[nodiscard]] Candidate best(Role role, const ColumnRoles& given) const {
    const std::vector<Candidate> all = candidates(role, given);
    return all.empty() ? Candidate{} : all.front();
  }

  /// The best headed column for a role, or all that are as well headed where they add up.
  [[nodiscard]] Candidate headedAs(Role role, const ColumnRoles& given) const {
    Candidate best;
    for (int c = 0; c < table_.width() && (!given.has(role) || addsUp(role)); ++c) {
      const double score = weightOf(columns_[c].guess.strength) -
                           static_cast<double>(columns_[c].filled == 0 && !addsUp(role)) *
                               kWeights.likelyHeading / 2 +
                           kWeights.likelyHeading;
      if (columns_[c].guess.role != role || !isFree(c, given) || score < best.score) continue;
      if (score > best.score) best = {{}, score};
      if (addsUp(role) || best.columns.empty()) best.columns.push_back(c);
    }
    return best;
  }

  /// The few ways to fill a role that are worth a reading each. None is one, unless a heading is
  /// sure.
  [[nodiscard]] std::vector<Candidate> tried(Role role, const ColumnRoles& given) const {
    if (given.has(role)) return {{{}, kWeights.sureHeading}};
    std::vector<Candidate> all = candidates(role, given);
    // "Theory" and "Lab" add up, where the same kind of heading has no total.
    std::map<HeadingGuess::Strength, Candidate> sums;
    for (int c = 0; c < table_.width() && role == Role::Credits; ++c) {
      const ColumnCells& column = columns_[c];
      const bool part = column.guess.role == Role::Credits
                            ? column.headed(Meaning::Part)
                            : language::is(column.words, Meaning::Part);
      if (isFree(c, given) && part && (column.numeric() || column.filled == 0))
        sums[column.guess.strength].columns.push_back(c);
    }
    for (auto& [strength, sum] : sums) {
      if (sum.columns.size() < 2) continue;
      sum.score = weightOf(strength) - 0.5;
      const auto isPart = [&sum = sum](const Candidate& other) {
        return contains(sum.columns, other.columns[0]);
      };
      std::erase_if(all, isPart);
      all.insert(
          std::find_if(all.begin(), all.end(),
                       [&sum = sum](const Candidate& other) { return other.score < sum.score; }),
          sum);
    }
    // Hours whose totals add up are no credits beside a column that is headed so.
    const double floor = all.empty() || all[0].score < kWeights.termNames - 1 ? -100
                         : role == Role::Credits ? kWeights.termNames - 1
                                                 : 0;
    std::erase_if(all, [&](const Candidate& candidate) { return candidate.score < floor; });
    all.resize(std::min(all.size(), kMostTried));
    if (all.empty() || all[0].score < (role == Role::Credits       ? 0
                                       : given.has(Role::TermMark) ? kWeights.likelyHeading
                                                                   : kWeights.sureHeading))
      all.emplace_back();
    return all;
  }

  static void assign(Role role, const Candidate& candidate, ColumnRoles& given) {
    for (const int c : candidate.columns) {
      given.roles[c] = role;
      if (candidate.guessed) given.guessed.push_back(c);
    }
  }

  void settleRequisites(ColumnRoles& given) const {
    std::vector<Role>& roles = given.roles;
    const int column = given.column(Role::Prerequisites);
    if (column >= 0 && contains(given.guessed, column)) {
      // A column that names the rows below lists what a course unlocks.
      const std::vector<std::pair<int, int>> links = linksFrom(columns_[column]);
      const auto later = std::count_if(links.begin(), links.end(),
                                       [](const auto& link) { return link.second > link.first; });
      if (links.size() > 3 && later * 5 >= links.size() * 4) roles[column] = Role::RequiredBy;
      const ColumnCells& cells = columns_[column];
      const std::string& first = cells.cells[0]->text;
      const auto isFirst = [&](const CellType& type) { return type.text == first; };
      if (!hasDigit(first) && cells.count(isFirst) > 2 && links[0].first > 0) given.nothing = first;
    }
    for (int c = 0; c < table_.width(); ++c) {
      if (roles[c] == Role::RequiredBy && !chosen_[c] && given.has(Role::Prerequisites))
        roles[c] = Role::Ignore;
      if (roles[c] == Role::Track && !chosen_[c] && given.has(Role::Program))
        roles[c] = Role::Ignore;
      // A row may go on past the last heading with more of its requisites.
      const bool pastHeadings =
          table_.headingLine > 0 &&
          std::all_of(table_.headings.begin() + c, table_.headings.end(),
                      [](const Heading& heading) { return heading.text.empty(); });
      const bool moreCodes = !understood_ && column >= 0 &&
                             (columns_[c].numbers == 0 || columns_[c].least > kHighestTerm) &&
                             linksFrom(columns_[c]).size() * 2 > columns_[c].filled;
      if (c > 0 && isFree(c, given) && (moreCodes || (pastHeadings && namesCourses(roles[c - 1]))))
        roles[c] = moreCodes ? Role::Prerequisites : roles[c - 1];
    }
  }

  /// Gives roles to the columns that are left, where their cells are plainly rules.
  void finish(ColumnRoles& given) const {
    const int id = given.column(Role::Id);
    const int credits = given.column(Role::Credits);
    std::vector<int> hours;
    for (int c = 0; c < table_.width(); ++c) {
      const ColumnCells& column = columns_[c];
      // Beside a column of terms, marks under numbered terms only repeat it.
      if (given.roles[c] == Role::TermMark && !chosen_[c] && given.has(Role::Term) &&
          table_.headings[c].term.parts.seasons.empty())
        given.roles[c] = Role::Remark;
      if (!isFree(c, given)) continue;
      if (column.guess.role == Role::Credits && column.guess.strength == Weak) hours.push_back(c);
      if (column.guess.role != Role::Ignore || column.guess.strength == Sure || column.filled == 0)
        continue;
      const Role span = roleOfField("span");
      const auto isSeason = [](const CellType& type) {
        return !type.term.otherWords && !type.term.seasons.empty() && type.term.year == 0 &&
               type.text.size() > 2;
      };
      const auto isYearLong = [](const CellType& type) {
        return type.term.fullYear && !type.term.otherWords;
      };
      const bool names = column.filled == column.rows() && column.answers + column.amounts == 0 &&
                         column.values > 1 && !column.distinct();
      const Role role =
          column.count(isYearLong) > 0 && fitsField(*fieldOf(span), column) && column.numbers == 0
              ? span
          : column.count(isSeason) * 2 > column.filled &&
                  column.termNames * 10 >= column.filled * 8 && !given.has(Role::Term)
              ? Role::AllowedTerms
          : table_.headingLine == 0 && id >= 0 && !columns_[id].distinct() &&
                  columns_[id].likeCodes() && names
              ? Role::Program
              : Role::Ignore;
      if (role != Role::Ignore && !given.has(role)) assign(role, {{c}, 0, true}, given);
    }
    if (hours.size() == 1 && credits >= 0 && isWorkload(columns_[hours[0]], columns_[credits]) &&
        !given.has(Role::Difficulty) && !given.has(roleOfField("workload")))
      given.roles[hours[0]] = roleOfField("workload");
    const auto names = [&](int c) { return c >= 0 && columns_[c].guess.role != Role::Ignore; };
    if (names(id) || names(given.column(Role::Name)) || given.has(Role::Prefix))
      given.evidence += kWeights.headedNames;
  }

  /// One column of hours beside the credits is the workload, unless it says no more than they do.
  static bool isWorkload(const ColumnCells& hours, const ColumnCells& credits) {
    bool differs = false;
    for (int r = 0; r < hours.rows(); ++r) {
      const double inStep = hours.most / credits.most * credits.cells[r]->number.value_or(0);
      differs = differs || std::abs(hours.cells[r]->number.value_or(0) - inStep) > 0.5;
    }
    return differs && credits.guess.strength > Weak && hours.numbers == hours.rows() &&
           hours.least >= 0 && !hours.headed(Meaning::Part);
  }

  /// Why a column that has no role looks as if it should, or null.
  [[nodiscard]] const char* ruleIn(int c, const ColumnRoles& given) const {
    const ColumnCells& column = columns_[c];
    const auto [role, strength] = table_.headings[c].guess;
    const bool repeats = role == Role::RequiredBy || strength == Weak ||
                         (role != Role::Ignore && given.has(role) && !namesCourses(role));
    if (column.filled == column.zeros || repeats || column.headed(Meaning::Equivalent) ||
        column.headed(Meaning::Recommended))
      return nullptr;
    const bool ruling = namesCourses(role) ||
                        (role == Role::AllowedTerms && column.guess.role == role) ||
                        (role == roleOfField("span") && column.withDigits > column.numbers) ||
                        (fieldOf(role) != nullptr && column.filled < column.rows());
    if (ruling || column.headed(Meaning::Restriction)) return "its heading suggests a rule";
    // A plan may ask for a "minimum grade", which is much the same for each course.
    if (column.values > 2 && !given.has(Role::Completed) &&
        language::is(column.words, Meaning::Grade) && !column.headed(Meaning::AtLeast))
      return "grades may say which courses are completed";
    if (column.guess.role == Role::Ignore && column.count([](const CellType& type) {
          return type.term.fullYear && !type.term.otherWords;
        }) > 0)
      return "it calls some courses year-long";
    const bool naming = !column.numeric() && column.filled < column.rows() &&
                        linksFrom(column).size() * 2 >= std::max(column.filled, 2) &&
                        column.codes > 0;
    return naming ? "it names other courses" : nullptr;
  }

  const Table& table_;
  TableShape shape_;
  std::vector<ColumnCells> columns_;
  std::vector<std::optional<Role>> chosen_;
  bool understood_ = false;  ///< Its headings are in a language that has a table.
};

}  // namespace

int ColumnRoles::column(Role role) const {
  const auto found = std::find(roles.begin(), roles.end(), role);
  return found == roles.end() ? -1 : static_cast<int>(found - roles.begin());
}

void proposeTable(const Source& source, const Table& table, TableShape shape,
                  std::vector<Proposal>& proposals) {
  const RoleFinder finder(table, shape, source.constraints);
  // A long list has enough rows to tell its columns, and each reading of it takes time.
  const std::size_t most = table.rows.size() > 2 * kSampleRows ? 2 : kMostTried * kMostTried;
  for (const ColumnRoles& given : finder.choices(most)) {
    Proposal blank = source.blank(shape, table.grid);
    blank.evidence = given.evidence;
    blank.list = {{}, given.roles, {}, table.headingLine};
    Cells details;
    for (int c = 0; c < table.width(); ++c) {
      blank.list.headings.push_back(table.headings[c].text);
      const Role role = given.roles[c];
      const std::string reading = inQuotes(table.label(c)) + " as " + std::string(roleName(role));
      if (role == Role::Credits || role == Role::Term)
        details.push_back(inQuotes(table.label(c)) + " holds the " +
                          (role == Role::Term ? "terms" : "credits"));
      if (contains(given.guessed, c)) blank.guessed.push_back(reading);
    }
    blank.detail = listed(details);
    finder.report(given, blank.report);
    std::vector<Record> records = readRows(table, given, source.constraints, blank);
    proposeRecords(blank, std::move(records), proposals);
  }
}

}  // namespace firefly
