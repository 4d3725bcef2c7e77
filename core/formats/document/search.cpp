#include "formats/document/search.hpp"

#include <algorithm>
#include <limits>
#include <set>
#include <tuple>

#include "formats/document/strict.hpp"
#include "formats/shapes/weights.hpp"
#include "model/contains.hpp"

namespace firefly {
namespace {

/// The work is capped: so many blocks are grown into whole readings, and so many rivals of the
/// best.
constexpr std::size_t kMostSeeds = 6;
constexpr std::size_t kMostRivals = 3;
constexpr std::size_t kMostJoined = 40;
constexpr std::size_t kMostOffered = 3;

using Blocks = std::vector<const Block*>;

bool comesBefore(const Place& a, const Place& b) {
  return std::tie(a.grid, a.row, a.column) < std::tie(b.grid, b.row, b.column);
}

bool isEarlier(const Block* a, const Block* b) {
  return comesBefore(a->cells.front(), b->cells.front());
}

bool overlap(const Block& a, const Block& b) {
  const Block& small = a.cells.size() < b.cells.size() ? a : b;
  const Block& large = &small == &a ? b : a;
  // A line of text that was split at its commas is still one line.
  const bool byRow = a.proposal.shape == TableShape::Lines || b.proposal.shape == TableShape::Lines;
  const auto before = [&](const Place& one, const Place& other) {
    return byRow ? std::tie(one.grid, one.row) < std::tie(other.grid, other.row)
                 : comesBefore(one, other);
  };
  return std::any_of(small.cells.begin(), small.cells.end(), [&](const Place& place) {
    return std::binary_search(large.cells.begin(), large.cells.end(), place, before);
  });
}

Block blockOf(Proposal proposal, bool isStrict) {
  Block block{std::move(proposal)};
  if (!isStrict) block.assessment = assess(block.proposal);
  // What is past a limit is refused, and a matrix or an arrow is nothing else.
  const bool tooLarge = block.proposal.list.rows.empty() && block.proposal.report.failed();
  if (isStrict || tooLarge || block.proposal.shape == TableShape::Links)
    block.assessment.score = std::numeric_limits<double>::max();
  for (const CourseRow& row : block.proposal.list.rows) {
    for (const RowCell& cell : row.cells) {
      if (cell.place.grid >= 0) block.cells.push_back(cell.place);
    }
  }
  if (block.cells.empty())
    block.cells.push_back({block.proposal.grid, block.proposal.list.headingLine, -1});
  std::sort(block.cells.begin(), block.cells.end(), comesBefore);
  return block;
}

/// The sheets that are named by term: "Year 2" or "Fall 2025", but not the "2024-25" of an edition.
/// Short ones may also count up in any language.
std::set<int> sheetsOfTerms(const TypedDocument& document) {
  constexpr int kMostRowsOfTerm = 30;
  std::vector<const Cell*> names;
  for (const TypedGrid& grid : document.grids) {
    const bool mayCount =
        grid.height() <= kMostRowsOfTerm && grid.source->name.find(' ') != std::string::npos;
    if (grid.source->sheet && !grid.captions.empty() &&
        (mayCount || grid.captions[0]->type().title || grid.source->name.size() < 4))
      names.push_back(grid.captions[0]);
  }
  std::set<int> sheets;
  const std::vector<std::optional<TermTitle>> titles = termTitlesAmong(names);
  for (std::size_t n = 0; n < names.size(); ++n) {
    const bool isEdition =
        titles[n] && (titles[n]->term.onlyYear() ? titles[n]->term.year > kMaxYearOfStudy
                                                 : !titles[n]->plain && names[n]->type().title);
    if (titles[n] && !isEdition) sheets.insert(names[n]->place.grid);
  }
  return sheets;
}

/// The tables and the text of a file are one source. Its sheets are alternatives, unless they are
/// named by term.
std::vector<std::vector<const TypedGrid*>> sourcesIn(const TypedDocument& document,
                                                     const std::set<int>& ofTerms, int layout) {
  std::vector<std::vector<const TypedGrid*>> sources;
  const auto joins = [&](const TypedGrid& grid) {
    return !grid.source->hidden && (!grid.source->sheet || ofTerms.count(grid.index) != 0);
  };
  for (const TypedGrid& grid : document.grids) {
    if (grid.width == 0 || (grid.source->layout != 0 && grid.source->layout != layout)) continue;
    const auto same = std::find_if(sources.rbegin(), sources.rend(), [&](const auto& source) {
      return joins(grid) && joins(*source[0]) && source[0]->source->file == grid.source->file;
    });
    (same == sources.rend() ? sources.emplace_back() : *same).push_back(&grid);
  }
  return sources;
}

void append(Proposal& whole, const Proposal& next) {
  CourseList& list = whole.list;
  const double share = static_cast<double>(next.list.rows.size()) /
                       static_cast<double>(list.rows.size() + next.list.rows.size());
  whole.evidence =
      std::max(whole.evidence, whole.evidence + share * (next.evidence - whole.evidence));
  for (PrintedTotal total : next.totals) {
    total.after += static_cast<int>(list.rows.size());
    whole.totals.push_back(total);
  }
  list.rows.insert(list.rows.end(), next.list.rows.begin(), next.list.rows.end());
  for (const Role role : next.list.roles) {
    if (!list.has(role)) list.roles.push_back(role);
  }
  whole.skipped.insert(whole.skipped.end(), next.skipped.begin(), next.skipped.end());
  whole.guessed.insert(whole.guessed.end(), next.guessed.begin(), next.guessed.end());
  whole.unread += next.unread;
  whole.report.adopt(next.report);
}

bool addsTo(const Proposal& main, const Proposal& other) {
  const auto adds = [&](Role role) { return other.list.fills(role) && !main.list.fills(role); };
  const bool details = adds(Role::Credits) || adds(Role::AllowedTerms);
  if (main.list.exported() || (!other.isDescriptions() && !details && !other.list.hasRequisites()))
    return false;
  const std::size_t shared = sharedRows(main.list, other.list);
  const bool mostlyShared = shared * 5 >= other.list.rows.size() * 4;
  if (shared == 0 || other.listsLinks() || other.isDescriptions())
    return shared > 0 && (mostlyShared || !other.listsLinks());
  if ((other.list.hasPlan() && other.shape != TableShape::Lines) ||
      (!details && main.list.hasRequisites()))
    return false;
  const auto coded = std::count_if(main.list.rows.begin(), main.list.rows.end(),
                                   [](const CourseRow& row) { return row.coded; });
  return main.list.hasPlan() ? shared * 3 >= coded
                             : details && !other.list.has(Role::Credits) && mostlyShared;
}

bool differ(const WholeReading& a, const WholeReading& b) {
  const auto creditsOf = [](const WholeReading& reading) {
    Milli sum = 0;
    for (const CourseRow& row : reading.proposal.list.rows) sum += row.credits.value_or(0);
    return sum;
  };
  const TotalsCheck& one = a.assessment.check;
  const TotalsCheck& other = b.assessment.check;
  const bool sameCourses =
      one.sizes == other.sizes && a.proposal.list.rows.size() == b.proposal.list.rows.size();
  // Credits and ECTS, both headed so, are the same plan in two units.
  const bool units = a.proposal.guessed.empty() && b.proposal.guessed.empty() &&
                     a.proposal.list.headingLine > 0 && a.proposal.shape == b.proposal.shape &&
                     a.proposal.detail != b.proposal.detail && b.proposal.list.headingLine > 0;
  const bool sameCredits = one.loads == other.loads && creditsOf(a) == creditsOf(b);
  return a.proposal.list.has(Role::Credits) && sameCredits && a.proposal.list.hasPlan()
             ? false
             : !sameCourses || (!sameCredits && !units);
}

class Searcher {
 public:
  Searcher(const TypedDocument& document, const GridChoices& choices, const ReadOptions& options)
      : document_(document),
        choices_(choices),
        options_(options),
        constraints_(document, choices),
        sheetsOfTerms_(sheetsOfTerms(document)) {}

  ReadingSearch search(int layout) {
    propose(layout);
    findBlocks();
    open_ = openBlocks();
    if (open_.empty()) return std::move(search_);
    std::vector<WholeReading> readings;
    for (const Block* seed : seeds()) readings.push_back(grow(seed, open_));
    std::vector<WholeReading>& best = search_.readings;
    best.push_back(std::move(preferred(readings)));
    if (strict_.count(best[0].parts[0]) != 0) search_.frame = std::move(strict_[best[0].parts[0]]);
    if (!search_.frame) weighRivals();
    return std::move(search_);
  }

 private:
  [[nodiscard]] const Grid& gridOf(const Block& block) const {
    return *document_.grids[block.proposal.grid].source;
  }

  void propose(int layout) {
    for (std::vector<const TypedGrid*>& grids : sourcesIn(document_, sheetsOfTerms_, layout)) {
      Source source{document_, std::move(grids), constraints_, options_};
      std::erase_if(source.grids, [&](const TypedGrid* grid) {
        std::optional<StrictReading> strict = readStrictly(source, *grid);
        if (strict)
          strict_[&search_.proposed.emplace_back(blockOf(std::move(strict->proposal), true))] =
              std::move(strict->frame);
        return strict.has_value();
      });
      // The other sheets of an export only show its plan.
      const auto sameFile = [&](const auto& strict) {
        return strict.first->proposal.list.exported() &&
               gridOf(*strict.first).file == source.grids[0]->source->file;
      };
      if (source.grids.empty() ||
          (choices_.grids.empty() && std::any_of(strict_.begin(), strict_.end(), sameFile)))
        continue;
      std::vector<Proposal> proposals;
      for (const auto shape :
           {proposeLinks, proposeLists, proposeTermsAcross, proposeTermsDown, proposeLines})
        shape(source, proposals);
      for (Proposal& proposal : proposals)
        search_.proposed.push_back(blockOf(std::move(proposal), false));
    }
  }

  /// The block, or the table of links that it takes for descriptions with no requisites. Such a
  /// table scores badly as a degree, but its headings leave no doubt about what it is.
  [[nodiscard]] const Block* orItsLinks(const Block* block) const {
    const CourseList& list = block->proposal.list;
    if (!block->proposal.isDescriptions() || list.hasRequisites()) return block;
    const auto found = std::find_if(ranked_.begin(), ranked_.end(), [&](const Block* other) {
      const Proposal& links = other->proposal;
      return links.listsLinks() && links.guessed.empty() && links.list.headingLine > 0 &&
             links.list.rows.size() >= list.rows.size() && overlap(*block, *other);
    });
    return found == ranked_.end() ? block : *found;
  }

  /// Hours and credits may look like a matrix, but not in a table that meets its totals.
  [[nodiscard]] bool isChanceMatrix(const Block& block) const {
    return block.proposal.shape == TableShape::Links &&
           std::any_of(ranked_.begin(), ranked_.end(), [&](const Block* other) {
             return other->proposal.shape != TableShape::Lines && other->assessment.termsAgree() &&
                    overlap(block, *other);
           });
  }

  void findBlocks() {
    for (const Block& block : search_.proposed) ranked_.push_back(&block);
    std::stable_sort(ranked_.begin(), ranked_.end(), [](const Block* a, const Block* b) {
      return a->assessment.score > b->assessment.score;
    });
    Blocks& blocks = search_.blocks;
    for (const Block* ranked : ranked_) {
      if (!ranked->listsCourses() || isChanceMatrix(*ranked)) continue;
      const Block* block = orItsLinks(ranked);
      const auto shares = [&](const Block* other) { return overlap(*block, *other); };
      if (std::none_of(blocks.begin(), blocks.end(), shares)) blocks.push_back(block);
    }
    std::sort(blocks.begin(), blocks.end(), isEarlier);
  }

  [[nodiscard]] bool takesAll() const {
    return choices_.blocks.size() > 1 || choices_.grids.size() > 1 || choices_.regions.size() > 1;
  }

  [[nodiscard]] bool isPicked(const Block& block) const {
    const auto inGrid = [&](int grid) {
      return std::any_of(block.cells.begin(), block.cells.end(),
                         [&](const Place& place) { return place.grid == grid; });
    };
    if (!choices_.blocks.empty())
      return contains(choices_.blocks, static_cast<int>(std::find(search_.blocks.begin(),
                                                                  search_.blocks.end(), &block) -
                                                        search_.blocks.begin()));
    return std::any_of(choices_.grids.begin(), choices_.grids.end(), inGrid) ||
           std::any_of(choices_.regions.begin(), choices_.regions.end(),
                       [&](const Region& region) { return inGrid(region.grid); });
  }

  /// Those that the user picked, or else those that are not hidden.
  [[nodiscard]] Blocks openBlocks() const {
    Blocks open = search_.blocks;
    const bool picks =
        !choices_.blocks.empty() || !choices_.grids.empty() || !choices_.regions.empty();
    std::erase_if(open, [&](const Block* block) {
      return picks ? !isPicked(*block) : gridOf(*block).hidden;
    });
    return open.empty() && !picks ? search_.blocks : open;
  }

  [[nodiscard]] Blocks seeds() const {
    Blocks seeds = open_;
    // Where several blocks are picked, descriptions add to the list that is among them.
    const auto isSupplement = [&](const Block* block) {
      return takesAll() && std::any_of(open_.begin(), open_.end(), [&](const Block* other) {
               return other != block && block->proposal.isDescriptions() &&
                      !other->proposal.isDescriptions() && addsTo(other->proposal, block->proposal);
             });
    };
    std::erase_if(seeds, isSupplement);
    const auto rank = [](const Block* block) {
      return block->proposal.shape == TableShape::Links ? 0 : block->assessment.score;
    };
    std::stable_sort(seeds.begin(), seeds.end(),
                     [&](const Block* a, const Block* b) { return rank(a) > rank(b); });
    // The first of several plans is tried, wherever it ranks.
    const auto firstPlan = std::find_if(open_.begin(), open_.end(), [](const Block* block) {
      return block->proposal.list.hasPlan();
    });
    seeds.resize(std::min(seeds.size(), strict_.count(seeds[0]) != 0 ? 1 : kMostSeeds));
    if (firstPlan != open_.end() && !contains(seeds, *firstPlan)) seeds.push_back(*firstPlan);
    return seeds;
  }

  [[nodiscard]] static WholeReading joined(Blocks parts) {
    std::sort(parts.begin(), parts.end(), isEarlier);
    WholeReading reading{parts, {}, parts[0]->proposal, parts[0]->assessment};
    for (std::size_t p = 1; p < parts.size(); ++p) append(reading.proposal, parts[p]->proposal);
    if (parts.size() > 1) reading.assessment = assess(reading.proposal);
    return reading;
  }

  /// Tables of other terms may belong to a plan, and so may other courses with a column of terms.
  [[nodiscard]] bool mayJoin(const WholeReading& reading, const Block& block) const {
    const CourseList& list = reading.proposal.list;
    const CourseList& other = block.proposal.list;
    const Grid& grid = gridOf(block);
    const bool isAlternative = grid.sheet && block.proposal.grid != reading.proposal.grid &&
                               sheetsOfTerms_.count(block.proposal.grid) == 0;
    if (grid.file != gridOf(*reading.parts[0]).file || isAlternative || !list.hasPlan() ||
        !other.hasPlan() || list.has(Role::Credits) != other.has(Role::Credits))
      return false;
    const auto isIn = [&](const CourseRow& row) {
      return !row.placeholder &&
             std::any_of(list.rows.begin(), list.rows.end(), [&](const CourseRow& own) {
               return own.id == row.id || own.name() == row.name();
             });
    };
    const auto hasTerm = [&](const CourseRow& row) {
      const auto same = [&](const CourseRow& own) {
        return own.section.term.parts.sameTerm(row.section.term.parts) &&
               own.section.year.parts.year == row.section.year.parts.year;
      };
      return !row.section.term.parts.numbers.empty() &&
             std::any_of(list.rows.begin(), list.rows.end(), same);
    };
    const bool byColumn = list.has(Role::Term) && other.has(Role::Term) &&
                          list.headingOf(Role::Term) == other.headingOf(Role::Term);
    return std::count_if(other.rows.begin(), other.rows.end(), isIn) * 4 <= other.rows.size() &&
           (byColumn ||
            std::count_if(other.rows.begin(), other.rows.end(), hasTerm) * 2 < other.rows.size() ||
            block.assessment.check.sizes.empty());
  }

  /// Adds to a block each other one with which the whole scores better, and then their supplements.
  [[nodiscard]] WholeReading grow(const Block* seed, const Blocks& joinable) const {
    WholeReading reading = joined({seed});

    const bool isStrict = strict_.count(seed) != 0;
    Blocks others;
    for (const Block* block : open_) {
      if (block == seed || overlap(*block, *seed)) continue;
      const bool supplements =
          addsTo(reading.proposal, block->proposal) || block->proposal.listsLinks();
      const bool isSmall =
          reading.proposal.list.rows.size() + block->proposal.list.rows.size() < 1'000 &&
          reading.parts.size() < kMostJoined;
      if (!supplements && (takesAll() || (!isStrict && isSmall && contains(joinable, block) &&
                                          mayJoin(reading, *block)))) {
        Blocks parts = reading.parts;
        parts.push_back(block);
        WholeReading larger = joined(std::move(parts));
        if (takesAll() || larger.assessment.score > reading.assessment.score - kWeights.closeRival)
          reading = std::move(larger);
      } else {
        others.push_back(block);
      }
    }
    // Marking cells in one file leaves the catalogue in another as it was.
    for (const Block* block :
         choices_.blocks.empty() && choices_.grids.empty() ? search_.blocks : Blocks{}) {
      if (!contains(open_, block) && !gridOf(*block).hidden &&
          gridOf(*block).file != gridOf(*seed).file)
        others.push_back(block);
    }
    Proposal& whole = reading.proposal;
    std::erase_if(others, [&](const Block* block) {
      return !addsTo(whole, block->proposal) && !(takesAll() && block->proposal.listsLinks());
    });
    if (!isStrict && (!others.empty() || seed->proposal.shape == TableShape::Links)) {
      applySettlements(reading.assessment.check.settlements, whole);
      if (!others.empty()) whole.list = withSlotsSplit(std::move(whole.list));
    }
    for (const Block* block : others) {
      // A second matrix in one workbook is more often an old copy than an addition.
      const auto isRival = [&](const Supplement& other) {
        return gridOf(*other.block).file == gridOf(*block).file &&
               other.block->proposal.listsLinks();
      };
      if (!takesAll() && block->proposal.listsLinks() &&
          std::any_of(reading.supplements.begin(), reading.supplements.end(), isRival))
        continue;
      reading.supplements.push_back(
          {block, supplement(whole.list, block->proposal.list, gridOf(*block).file,
                             !block->proposal.listsLinks())});
    }
    if (!isStrict && (!others.empty() || seed->proposal.shape == TableShape::Links)) {
      // The totals are those of the plan as it is printed, with each "A or B" as one course.
      const Assessment supplemented = assess(whole);
      const double gain = others.empty()
                              ? -kWeights.usualCourses
                              : supplemented.score - assess(joined(reading.parts).proposal).score;
      reading.assessment.check.settlements.clear();
      reading.assessment.credited = supplemented.credited;
      reading.assessment.score = seed->proposal.shape == TableShape::Links
                                     ? -kWeights.usualCourses
                                     : reading.assessment.score + std::max(gain, 0.0);
    }
    return reading;
  }

  /// Of several plans in one document the first is the usual one, unless it is much the poorer.
  [[nodiscard]] static WholeReading& preferred(std::vector<WholeReading>& readings) {
    const auto lower = [](const WholeReading& a, const WholeReading& b) {
      return a.assessment.score < b.assessment.score;
    };
    WholeReading* best = &*std::max_element(readings.begin(), readings.end(), lower);
    WholeReading* first = best;
    for (WholeReading& reading : readings) {
      const CourseList& list = reading.proposal.list;
      const CourseList& other = best->proposal.list;
      const bool isLike =
          reading.assessment.credited * 5 >= best->assessment.credited * 4 &&
          list.rows.size() * 2 >= other.rows.size() &&
          reading.assessment.check.sizes.size() * 3 >= best->assessment.check.sizes.size() * 2;
      const bool isPart =
          std::any_of(reading.parts.begin(), reading.parts.end(),
                      [&](const Block* part) { return contains(best->parts, part); });
      const bool isNear = reading.assessment.score + kWeights.laterPart >= best->assessment.score &&
                          reading.assessment.weakness.empty();
      if (isLike && isNear && !isPart && isEarlier(reading.parts[0], first->parts[0]))
        first = &reading;
    }
    return *first;
  }

  /// Grows the other ways to read the same cells. One may be better still, or too close to call.
  void weighRivals() {
    std::vector<WholeReading>& readings = search_.readings;
    const Blocks parts = readings[0].parts;
    for (const Block* block : ranked_) {
      const auto shares = [&](const Block* part) { return overlap(*block, *part); };
      if (readings.size() > kMostRivals || contains(parts, block) || !block->listsCourses() ||
          std::none_of(parts.begin(), parts.end(), shares))
        continue;
      WholeReading rival = grow(block, parts);
      const auto isSame = [&](const WholeReading& other) { return !differ(other, rival); };
      if (std::none_of(readings.begin(), readings.end(), isSame))
        readings.push_back(std::move(rival));
    }
    std::stable_sort(readings.begin(), readings.end(),
                     [](const WholeReading& a, const WholeReading& b) {
                       return a.assessment.score > b.assessment.score;
                     });
    const Assessment best = readings[0].assessment;
    const bool weak = !best.weakness.empty();
    const double margin = weak                ? 2 * kWeights.laterPart
                          : best.termsAgree() ? -1
                                              : kWeights.closeRival;
    const auto isFar = [&](const WholeReading& reading) {
      return reading.assessment.score < best.score - margin;
    };
    readings.erase(std::find_if(readings.begin() + 1, readings.end(), isFar), readings.end());
    if (readings.size() > kMostOffered)
      readings.erase(readings.begin() + kMostOffered, readings.end());
    search_.doubtful = weak || readings.size() > 1;
  }

  const TypedDocument& document_;
  const GridChoices& choices_;
  const ReadOptions& options_;
  Constraints constraints_;
  std::set<int> sheetsOfTerms_;
  ReadingSearch search_;
  Blocks ranked_;
  Blocks open_;
  std::map<const Block*, Unresolved> strict_;
};

}  // namespace

bool Block::listsCourses() const {
  const CourseList& list = proposal.list;
  const bool saysMore = list.has(Role::Credits) || list.hasPlan() ||
                        std::any_of(list.roles.begin(), list.roles.end(), namesCourses) ||
                        proposal.evidence > 0;
  return proposal.report.failed() && list.rows.empty()
             ? true
             : saysMore && (assessment.score > 0 || (list.rows.empty() && proposal.evidence > 0));
}

ReadingSearch searchReadings(const TypedDocument& document, const GridChoices& choices,
                             const ReadOptions& options) {
  std::set<int> layouts;
  for (const TypedGrid& grid : document.grids) {
    if (grid.source->layout != 0) layouts.insert(grid.source->layout);
  }
  if (layouts.empty()) layouts.insert(0);
  ReadingSearch best;
  for (const int layout : layouts) {
    ReadingSearch search = Searcher(document, choices, options).search(layout);
    const bool isBetter = !search.readings.empty() &&
                          (best.readings.empty() ||
                           search.readings[0].assessment.score > best.readings[0].assessment.score);
    if (isBetter || layout == *layouts.begin()) best = std::move(search);
  }
  return best;
}

}  // namespace firefly
