#include "model/fields.hpp"

#include <algorithm>
#include <cmath>
#include <type_traits>

namespace firefly {
namespace {

using Numbers = std::vector<double>;

const Course& newCourse() {
  static const Course kNew;
  return kNew;
}

template <typename Value>
Numbers numbersIn(const Value& value) {
  if constexpr (std::is_same_v<Value, Milli>) {
    return {toDouble(value)};
  } else if constexpr (std::is_arithmetic_v<Value>) {
    return {static_cast<double>(value)};
  } else if constexpr (std::is_same_v<Value, std::vector<int>>) {
    return Numbers(value.begin(), value.end());
  } else if constexpr (requires { value.has_value(); }) {
    return value.has_value() ? numbersIn(*value) : Numbers();
  } else {
    return {};
  }
}

template <typename Value>
void assign(Value& value, const Numbers& numbers) {
  if constexpr (std::is_same_v<Value, Milli>) {
    value = std::llround(numbers[0] * kOne);
  } else if constexpr (std::is_arithmetic_v<Value>) {
    value = static_cast<Value>(numbers[0]);
  } else if constexpr (std::is_same_v<Value, std::vector<int>>) {
    for (const double number : numbers) value.push_back(static_cast<int>(number));
  } else if constexpr (requires { value.has_value(); }) {
    assign(value.emplace(), numbers);
  }
}

}  // namespace

bool Field::isSet(const Course& course) const {
  return std::visit([&](auto held) { return course.*held != newCourse().*held; }, member);
}

Numbers Field::numbers(const Course& course) const {
  return std::visit([&](auto held) { return numbersIn(course.*held); }, member);
}

void Field::setNumbers(Course& course, const Numbers& numbers) const {
  const auto set = [&](auto held) {
    course.*held = newCourse().*held;
    if (!numbers.empty()) assign(course.*held, numbers);
  };
  std::visit(set, member);
}

const Field& fieldNamed(std::string_view key) {
  const std::vector<Field>& fields = courseFields();
  return *std::find_if(fields.begin(), fields.end(),
                       [&](const Field& field) { return field.key == key; });
}

}  // namespace firefly
