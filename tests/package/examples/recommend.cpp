// Reads a curriculum from the standard input, and prints the recommended plan.

#include <formats/read.hpp>
#include <iostream>
#include <search/run.hpp>
#include <search/settings.hpp>

int main() {
  const std::string text(std::istreambuf_iterator<char>(std::cin), {});
  const firefly::Reading reading = firefly::readText(text);
  for (const firefly::Message& message : reading.messages) std::cerr << message.text << "\n";
  if (!reading.curriculum) return 2;

  const firefly::Settings settings{.seed = 1};
  const firefly::Curriculum ruled = firefly::withSuggestedRules(*reading.curriculum, settings.goal);
  const firefly::Result result = firefly::solve(ruled, settings);
  if (!result.plan) return 1;
  for (std::size_t course = 0; course < ruled.courses.size(); ++course) {
    std::cout << ruled.courses[course].id << " " << (*result.plan)[course] << "\n";
  }
}
