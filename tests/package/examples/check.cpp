// Builds a curriculum in code, checks a plan for it, measures it and writes it as JSON.

#include <analysis/metrics.hpp>
#include <formats/curriculum_json.hpp>
#include <iostream>
#include <model/checker.hpp>
#include <model/curriculum.hpp>

int main() {
  // Credits are in thousandths, and a requisite names its courses by their indices.
  const firefly::Curriculum curriculum{
      .terms = 2,
      .courses = {{.id = "A", .credits = 3 * firefly::kOne},
                  {.id = "B", .credits = 4500, .prerequisites = {{0}}}}};
  const firefly::Plan backwards{2, 1};
  for (const firefly::Violation& violation : firefly::checkPlan(curriculum, backwards)) {
    std::cout << violation.rule << "\n";
  }
  std::cout << firefly::measureStructure(curriculum).complexity << "\n";
  std::cout << firefly::writeCurriculumJson(curriculum) << "\n";
}
