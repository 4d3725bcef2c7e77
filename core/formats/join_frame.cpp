#include "formats/join_frame.hpp"

#include <algorithm>

namespace firefly {
namespace {

int termOf(int term) { return term; }
int termOf(const TermLimits& limits) { return limits.term; }

/// Says whether two lists agree up to `common`, the last term that both have. Later entries of
/// `next` that pass `known`, the last term of `kept`, are added to it.
template <typename Entry>
bool extend(std::vector<Entry>& kept, int known, std::vector<Entry> next, int common) {
  std::vector<Entry> own = kept;
  for (const Entry& entry : next) {
    if (termOf(entry) > known) kept.push_back(entry);
  }
  const auto isLater = [&](const Entry& entry) { return termOf(entry) > common; };
  std::erase_if(own, isLater);
  std::erase_if(next, isLater);
  return own == next;
}

std::string against(int one, int other) {
  return ": " + std::to_string(one) + " against " + std::to_string(other) + ".";
}

}  // namespace

Curriculum joinFrames(const std::vector<Degree>& degrees, Report& report) {
  if (degrees.empty()) return {};
  const Curriculum& first = degrees.front().curriculum;
  Curriculum frame{{}, first.terms, first.termsPerYear, first.termNames, {}, first.termLimits,
                   {}, {},          first.weights};
  frame.firstSeason = first.firstSeason;
  frame.lightTerms = first.lightTerms;
  const std::string follow = "Follow " + degrees.front().file;
  int fewest = first.terms;
  for (const auto& [file, next] : degrees) {
    const std::string opening = degrees.front().file + " and " + file + " disagree on the ";
    if (next.termsPerYear != frame.termsPerYear) {
      report.repair("disagreement",
                    opening + "terms in a year" + against(frame.termsPerYear, next.termsPerYear), 0,
                    {"terms-per-year", follow});
    }
    if (next.firstSeason != frame.firstSeason) {
      report.repair("disagreement",
                    opening + "season of term 1" + against(frame.firstSeason, next.firstSeason), 0,
                    {"first-season", follow});
    }
    const int common = std::min(frame.terms, next.terms);
    const bool sameLimits = extend(frame.termLimits, frame.terms, next.termLimits, common);
    if (!sameLimits || next.weights != frame.weights) {
      report.repair(
          "disagreement",
          opening + "weights or the limits of single terms, which hold for every program.", 0,
          {"term-limits", follow});
    }
    if (!extend(frame.lightTerms, frame.terms, next.lightTerms, common)) {
      report.repair("disagreement",
                    opening + "summers and work terms, which hold for every program.", 0,
                    {"light-terms", follow});
    }
    frame.takesSuggestions = frame.takesSuggestions && next.takesSuggestions;
    fewest = std::min(fewest, next.terms);
    frame.terms = std::max(frame.terms, next.terms);
  }
  if (fewest < frame.terms && !report.options().terms) {
    report.notice("terms-differ", "The programs have from " + std::to_string(fewest) + " to " +
                                      std::to_string(frame.terms) +
                                      " terms. Every program gets the larger number.");
  }
  return frame;
}

}  // namespace firefly
