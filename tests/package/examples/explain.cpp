// Reads curriculum JSON that has no plan from the standard input, and says why, and what would
// help.

#include <analysis/explanation/explanation.hpp>
#include <formats/curriculum_json.hpp>
#include <iostream>

int main() {
  const std::string text(std::istreambuf_iterator<char>(std::cin), {});
  const firefly::Reading reading = firefly::readCurriculumJson(text);
  if (!reading.curriculum) return 2;
  const auto explanation = firefly::explainNoPlan({*reading.curriculum});
  if (!explanation) return 1;
  std::cout << explanation->summary << "\n";
  for (const firefly::Remedy& remedy : explanation->remedies) std::cout << remedy.text << "\n";
}
