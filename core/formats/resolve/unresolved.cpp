#include "formats/resolve/unresolved.hpp"

#include "language/strings.hpp"

namespace firefly {

std::string describe(const Course& course) {
  if (!isAllDigits(course.id) || course.label() == course.id) return abridged(course.id);
  return abridged(course.label()) + " (id " + abridged(course.id) + ")";
}

}  // namespace firefly
