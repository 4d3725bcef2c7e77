#pragma once

#include <array>
#include <memory>
#include <vector>

#include "proof/terms/fillings.hpp"
#include "proof/terms/lookahead.hpp"

namespace firefly::proof {

/// `BothEnds` fills next whichever end of the open terms has fewer candidates.
enum class Direction { Forward, Backward, BothEnds };

/// What filling terms from one end takes.
struct End {
  End(const Problem& problem, const Ranges& ranges, const Relaxation& relaxation, bool backward)
      : model(problem, ranges, relaxation, backward), lookahead(model), fillings(model) {}

  TermModel model;
  Lookahead lookahead;
  Fillings fillings;
  TermOptions next;
};

/// The order in which a search fills the terms. The first partial plan of each length settles it
/// for all of that length, so that they can be compared.
class Layers {
 public:
  Layers(const Problem& problem, const Ranges& ranges, const Relaxation& relaxation,
         Direction direction);

  /// The end from which a plan with `depth` filled terms goes on, with `next` set. Null if the
  /// plan cannot be completed. Sets `plan.open`, and adds its effort to `steps`.
  End* examine(int depth, PartialPlan plan, std::int64_t& steps);

 private:
  struct Layer {
    Window open;
    End* end = nullptr;
  };

  End& end(bool backward, std::int64_t& steps);

  const Problem& problem_;
  const Ranges& ranges_;
  Relaxation relaxation_;
  Direction direction_;
  std::array<std::unique_ptr<End>, 2> ends_;
  std::vector<Layer> layers_;
};

}  // namespace firefly::proof
