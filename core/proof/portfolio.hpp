#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "proof/terms/term_search.hpp"

namespace firefly::proof {

/// Decides whether some plan meets a target, by giving several exact searches turns. Which of them
/// answers quickly cannot be told in advance.
class Portfolio final : public ExactSearch {
 public:
  /// `ranges` are for the target's peak, and must outlive it.
  Portfolio(const Problem& problem, const Ranges& ranges, const Target& target);

  /// A solution keeps every rule.
  Outcome resume(Work& work, Work deadline) override;
  bool tighten(const Target& target) override;

  /// Whether no search is left that could answer, as when the problem is too large.
  [[nodiscard]] bool isIdle() const { return members_.empty(); }
  [[nodiscard]] Work spent() const { return spent_; }

 private:
  enum class Method { Terms, Units, Patterns };
  struct Member {
    Method method;
    Work delay;     ///< Its first turn comes when this much has gone into the target.
    int share = 1;  ///< How long its turns are, compared with the others'.
    Relaxation relaxation;
    Direction direction = Direction::Forward;
    std::unique_ptr<ExactSearch> search;
  };

  void addTermSearches(Work delay, bool coarse);
  [[nodiscard]] bool hasShortestBacklog(const Member& member) const;
  Outcome takeTurn(Member& member, Work& work);

  const Problem& problem_;
  const Ranges& ranges_;
  Target target_;
  std::vector<Member> members_;
  std::vector<Member> retired_;  ///< Until the target is lowered.
  std::size_t turn_ = 0;
  Work spent_ = 0;
};

}  // namespace firefly::proof
