#include "search/paper/movement.hpp"

#include <cmath>

namespace firefly::paper {
namespace {

/// Below every value of the sigmoid.
constexpr double kTried = -1;

/// Uses up `row`, and says whether the unit found a term.
bool placeByPreference(int unit, std::vector<double>& row, PartialPlan& partial,
                       std::vector<Fallback>& fallbacks) {
  for (std::size_t tried = 0; tried < row.size(); ++tried) {
    const auto term = static_cast<int>(std::max_element(row.begin(), row.end()) - row.begin());
    const Obstacle obstacle = partial.obstacle(unit, term);
    if (obstacle == Obstacle::None) {
      partial.place(unit, term);
      return true;
    }
    fallbacks.push_back({unit, term, obstacle});
    row[term] = kTried;
  }
  return false;
}

}  // namespace

double distance(const Matrix& from, const Matrix& to) {
  double squares = 0;
  for (std::size_t cell = 0; cell < from.cells.size(); ++cell) {
    const double difference = to.cells[cell] - from.cells[cell];
    squares += difference * difference;
  }
  return std::sqrt(squares);
}

double attraction(double distance, const Parameters& parameters) {
  return parameters.beta0 * exponential(-parameters.gamma * distance * distance);
}

void moveToward(Matrix& position, const Matrix& target, double beta, double alpha, Random& random) {
  for (std::size_t cell = 0; cell < position.cells.size(); ++cell) {
    double& value = position.cells[cell];
    value += beta * (target.cells[cell] - value) + alpha * (random.fraction() - 0.5);
  }
}

Matrix sigmoid(Matrix position) {
  for (double& value : position.cells) value = 1 / (1 + exponential(-value));
  return position;
}

Discretisation discretise(const Problem& problem, const Matrix& values) {
  Discretisation outcome;
  PartialPlan partial(problem);
  std::vector<double> row(problem.terms);
  for (int unit = 0; unit < problem.size() && !outcome.deadEnd; ++unit) {
    for (int term = 0; term < problem.terms; ++term) row[term] = values.at(unit, term);
    if (!placeByPreference(unit, row, partial, outcome.fallbacks)) outcome.deadEnd = unit;
  }
  outcome.assignment = partial.assignment();
  return outcome;
}

}  // namespace firefly::paper
