#include "formats/table/content_roles.hpp"

#include <algorithm>
#include <functional>

#include "formats/cells/cell_values.hpp"
#include "formats/table/headings.hpp"
#include "formats/table/roles.hpp"
#include "formats/text/numbers.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using language::Meaning;

constexpr int kMostColumnsCompared = 40;
constexpr double kMostTermsGuessed = 20;

class ContentGuesser {
 public:
  ContentGuesser(Table& table, const std::vector<ColumnProfile>& profiles,
                 const std::vector<bool>& open)
      : table_(table), profiles_(profiles), open_(open) {}

  /// "Subject" and "Number" make a code together; a number alone may be a code or count the rows.
  void pairPrefixAndNumber() {
    const int number = table_.column(Role::Number);
    const int prefix = table_.column(Role::Prefix);
    const auto holdsPrefixes = [&](int c) {
      const ColumnProfile& cells = profiles_[c];
      return cells.filled > 0 && cells.withDigits == 0 && cells.letters <= cells.filled * 5;
    };
    const bool bareNumbers = number >= 0 && profiles_[number].letters < profiles_[number].filled;
    if (bareNumbers && prefix < 0 && number > 0 && open_[number - 1] && holdsPrefixes(number - 1) &&
        headed(number - 1, Meaning::SubjectOrCourse)) {
      table_.roles[number - 1] = Role::Prefix;
    } else if (prefix >= 0 && open_[prefix] &&
               (!bareNumbers || !holdsPrefixes(prefix) || number < prefix)) {
      table_.roles[prefix] = Role::Ignore;
    }
  }

  /// A column with gaps whose items are the values of another.
  void findRequisites() {
    if (std::any_of(table_.roles.begin(), table_.roles.end(), namesCourses)) return;
    guess(Role::Prerequisites, best([&](int c) {
            const ColumnProfile& cells = profiles_[c];
            const bool someNeedNothing = cells.filled < cells.rows;
            if (!isFree(c) || !someNeedNothing) return 0;
            int hits = 0;
            for (int target = 0; target < width(); ++target) {
              if (target == c || !profiles_[target].distinct()) continue;
              hits = std::max(hits, profiles_[target].hitsFrom(cells));
            }
            // Small numbers match row numbers by chance, so they must come as lists.
            const bool byChance = table_.headingLine > 0 && cells.numbers == cells.filled;
            return hits * 10 >= cells.pieces.size() * 6 && !byChance ? hits : 0;
          }));
  }

  void chooseId() {
    const int given = table_.column(Role::Id);
    if (given >= 0 && !open_[given]) return;
    int chosen = best([&](int c) { return idMerit(c); });
    if (chosen < 0 && given < 0) chosen = table_.column(Role::Code);
    if (chosen >= 0 && chosen != given) {
      if (given >= 0) table_.roles[given] = Role::Ignore;
      table_.roles[chosen] = Role::Id;
    }
    const int number = table_.column(Role::Number);
    if (number >= 0 && open_[number] && !table_.has(Role::Prefix)) {
      const bool isCode = !table_.has(Role::Code) && profiles_[number].letters > 0;
      table_.roles[number] = isCode ? Role::Code : Role::Ignore;
    }
  }

  void findName(bool understood) {
    if (table_.has(Role::Name)) return;
    const int column = best([&](int c) {
      const ColumnProfile& cells = profiles_[c];
      const bool unheaded = table_.headings[c].empty() && c > 0 && table_.roles[c - 1] == Role::Id;
      const bool fitting = unheaded || headed(c, Meaning::Description) ||
                           headed(c, Meaning::Name) || headed(c, Meaning::Course);
      const int id = table_.column(Role::Id);
      const bool varied =
          cells.distinct() || (id >= 0 && cells.values.size() >= profiles_[id].values.size());
      const bool wordy = varied && !cells.looksLikeCodes() && cells.answers < cells.filled;
      return isFree(c) && wordy && (fitting || !understood) ? cells.letters : 0;
    });
    if (column >= 0) table_.roles[column] = Role::Name;
  }

  /// Without headings, further columns of codes are further requisites, and a column of a few names
  /// beside ids that repeat says whose course each row is.
  void findRest() {
    const int id = table_.column(Role::Id);
    if (id < 0) return;
    for (int c = id + 1; c < width(); ++c) {
      const ColumnProfile& cells = profiles_[c];
      const int hits = profiles_[id].hitsFrom(cells);
      if (isFree(c) && !profiles_[id].numeric() && hits > 0 &&
          hits * 2 >= cells.filled - cells.numbers) {
        guess(Role::Prerequisites, c);
      }
    }
    if (profiles_[id].distinct() || table_.has(Role::Program)) return;
    guess(Role::Program, best([&](int c) {
            const ColumnProfile& cells = profiles_[c];
            const bool names = cells.filled == cells.rows && cells.answers + cells.numbers == 0;
            return isFree(c) && names && cells.values.size() > 1 && !cells.distinct()
                       ? cells.letters
                       : 0;
          }));
  }

  /// Cells such as "Semester 2" need no heading.
  void findNamedTerms() {
    if (table_.has(Role::Term)) return;
    guess(Role::Term, best([&](int c) {
            const ColumnProfile& cells = profiles_[c];
            const bool plain = cells.letters > cells.filled * 3 || headed(c, Meaning::Category);
            const bool all =
                cells.termNames * 10 >= cells.filled * (headed(c, Meaning::Category) ? 7 : 10);
            return isFree(c) && all && plain ? cells.filled : 0;
          }));
  }

  /// Small numbers that start at the first term and hardly ever go down.
  void findTerm() {
    if (table_.has(Role::Term)) return;
    guess(Role::Term, best([&](int c) {
            const ColumnProfile& cells = profiles_[c];
            const bool rising = cells.falls * 10 < cells.rows && cells.values.size() > 1;
            const bool small =
                cells.least >= 0 && cells.least <= 1 && cells.most <= kMostTermsGuessed;
            const bool fits =
                isFree(c) && cells.numeric() && rising && small && cells.values.size() < cells.rows;
            return fits && cells.most > 1 ? static_cast<int>(cells.values.size()) : 0;
          }));
  }

  /// Only where one column alone could hold them. Where the headings were understood, that takes a
  /// total below it too.
  void findCredits(bool understood) {
    if (table_.has(Role::Credits)) return;
    std::vector<int> candidates;
    for (int c = 0; c < width(); ++c) {
      const ColumnProfile& cells = profiles_[c];
      if (isFree(c) && cells.numeric() && cells.filled * 10 >= cells.rows * 8 && cells.least >= 0 &&
          cells.most > 1 && !cells.looksLikeRowNumbers()) {
        candidates.push_back(c);
      }
    }
    const auto unsummed = [&](int c) {
      return std::none_of(table_.body.begin(), table_.body.end(), [&](const Row& row) {
        return parseNumber(row[c]) && saysTotal(firstFilled(row));
      });
    };
    if (understood || !std::all_of(candidates.begin(), candidates.end(), unsummed))
      std::erase_if(candidates, unsummed);
    // Few courses are worth nothing.
    if (candidates.size() > 1)
      std::erase_if(candidates, [&](int c) { return profiles_[c].zeros * 8 > profiles_[c].rows; });
    if (candidates.size() == 1) guess(Role::Credits, candidates.front());
  }

  [[nodiscard]] const std::vector<std::string>& guesses() const { return guesses_; }

 private:
  [[nodiscard]] int width() const { return std::min(table_.width(), kMostColumnsCompared); }
  [[nodiscard]] bool isFree(int c) const { return open_[c] && table_.roles[c] == Role::Ignore; }

  [[nodiscard]] bool headed(int c, Meaning meaning) const {
    return language::has(separateWords(table_.headings[c]), meaning);
  }

  /// The first column with the highest merit above 0, or -1.
  [[nodiscard]] int best(const std::function<int(int)>& merit) const {
    int chosen = -1;
    for (int c = 0, highest = 0; c < width(); ++c) {
      const int value = merit(c);
      if (value > highest) chosen = c;
      highest = std::max(highest, value);
    }
    return chosen;
  }

  void guess(Role role, int column) {
    if (column < 0) return;
    table_.roles[column] = role;
    guesses_.push_back(inQuotes(table_.label(column)) + " as " + std::string(roleName(role)));
  }

  /// Requisites that point to the column count most, then its heading.
  [[nodiscard]] int idMerit(int c) const {
    const Role role = table_.roles[c];
    const ColumnProfile& cells = profiles_[c];
    const bool named = role == Role::Id || role == Role::Code;
    const bool paired = table_.has(Role::Prefix) && table_.has(Role::Number);
    const bool possible =
        role == Role::Ignore || role == Role::Name || (role == Role::Number && !paired);
    if (!open_[c] || cells.filled == 0 || (!named && !possible)) return 0;
    int hits = 0;
    for (int from = 0; from < table_.width(); ++from) {
      if (namesCourses(table_.roles[from])) hits += cells.hitsFrom(profiles_[from]);
    }
    constexpr int kPerHit = 8;
    if (named) return hits * kPerHit + (role == Role::Id ? 7 : 6);
    // Requisites find a course by its name anyway, so names are the ids only as a last resort.
    const bool wordy = role == Role::Name && !cells.looksLikeCodes();
    if (wordy || paired) return wordy && !paired ? 2 : (wordy ? 0 : hits * kPerHit);
    // Programs that share a course repeat its code.
    const bool repeated = (cells.codes == cells.filled || hits > 0) &&
                          cells.values.size() * 4 > cells.rows && !cells.numeric();
    if (role == Role::Ignore && !cells.distinct() && !repeated) return 0;
    const bool isCode = cells.looksLikeCodes() && (cells.letters > 0 || cells.least >= 100);
    const Role headedAs = guessFromHeading(table_.headings[c]).role;
    const bool other = cells.numeric() || (headedAs != Role::Ignore && headedAs != Role::Name);
    if (role == Role::Ignore && hits == 0 && table_.has(Role::Name) && other) return 0;
    return hits * kPerHit + (!isCode ? 1 : role == Role::Ignore ? 3 : 4);
  }

  Table& table_;
  const std::vector<ColumnProfile>& profiles_;
  const std::vector<bool>& open_;
  std::vector<std::string> guesses_;
};

}  // namespace

void assignByContent(Table& table, const std::vector<ColumnProfile>& profiles,
                     const std::vector<bool>& open, bool understood, Report& report) {
  ContentGuesser guesser(table, profiles, open);
  guesser.pairPrefixAndNumber();
  guesser.findNamedTerms();
  guesser.findRequisites();
  guesser.chooseId();
  guesser.findName(understood);
  if (!understood) guesser.findTerm();
  guesser.findCredits(understood);
  if (table.headingLine == 0) guesser.findRest();
  if (guesser.guesses().empty()) return;
  report.warn("columns-guessed",
              "Going by their cells, read " + listed(guesser.guesses()) +
                  ". Correct the columns if that is wrong.",
              table.headingLine);
}

}  // namespace firefly
