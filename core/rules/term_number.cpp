#include "rules/term_number.hpp"

#include <string>

#include "model/size_limits.hpp"

namespace firefly {

int termNumber(const Curriculum& curriculum, int term) {
  if (curriculum.termNames.empty() || !curriculum.termNames[0].starts_with("Term ")) return term;
  for (int first = 1; first <= kMaxTerms; ++first) {
    if (curriculum.termNames[0] == "Term " + std::to_string(first)) return first - 1 + term;
  }
  return term;
}

}  // namespace firefly
