#pragma once

// The boundary with JavaScript. A binding declares each shape that crosses with SHAPE or NAMES, and
// each function with `expose`. Their JSON follows from that, and so do the types that
// the build writes to build/types/api. wasm/api/engine is the other side.

#include <functional>
#include <limits>
#include <nlohmann/json.hpp>
#include <optional>
#include <span>
#include <string>
#include <type_traits>
#include <variant>
#include <vector>

#include "formats/json/json.hpp"
#include "model/curriculum.hpp"

namespace firefly::bindings {

/// A value from JavaScript, and what to call it if it is refused.
struct Input {
  JsonNode node;
  std::string_view name;
  const char* noun = nullptr;  ///< "setting" or "option", for what a user writes by hand.
  bool mayBeNull = true;

  [[noreturn]] void refuse(const std::string& expected) const;
  void expect(JsonNode::Kind kind, const char* expected) const;
  [[nodiscard]] double whole(double least, double most) const;
};

/// For each type that crosses: its `type` in TypeScript, and how to `write` it and `read` it.
template <typename Value>
struct Codec;

template <typename Value>
[[nodiscard]] Json toJson(const Value& value) {
  return Codec<Value>::write(value);
}

struct Key {
  const char* name;
  const char* doc;
  bool mayLack;
  bool lacksForNull;
  std::string (*type)();
  Json (*write)(void* object);
  void (*read)(void* object, const Input& input);  ///< Null for a key that is worked out.
};

/// A shape without a name is spelled out wherever it is used, and is no type of the package.
struct Shape {
  const char* name;
  const char* doc;
  const char* noun;  ///< As in `Input`. With one, an unknown key is refused.
  std::span<const Key> keys;

  [[nodiscard]] std::string type() const;
  [[nodiscard]] Json write(const void* object) const;
  void read(void* object, const Input& input) const;
};

/// The texts that stand for the values of an enumeration, in its order.
struct Names {
  const char* name;
  const char* doc;
  std::vector<std::string_view> texts;

  [[nodiscard]] std::string type() const;
  [[nodiscard]] int read(const Input& input) const;
  [[nodiscard]] int placeOf(std::string_view text) const;
};

template <typename Value>
struct Tag {};

template <typename Value>
inline constexpr bool kIsOptional = false;
template <typename Value>
inline constexpr bool kIsOptional<std::optional<Value>> = true;

template <typename It, typename Get>
constexpr Key key(const char* name, const char* doc, bool mayLack, Get /*get*/) {
  using Value = std::remove_cvref_t<std::invoke_result_t<Get, It&>>;
  Key made{name, doc, mayLack, mayLack && kIsOptional<Value>, &Codec<Value>::type};
  made.write = [](void* it) { return toJson(Get()(*static_cast<It*>(it))); };
  if constexpr (requires(It & it, Input input) { Codec<Value>::read(Get()(it), input); }) {
    made.read = [](void* it, const Input& input) {
      Codec<Value>::read(Get()(*static_cast<It*>(it)), input);
    };
  }
  return made;
}

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types and texts.

/// Declares the keys of `Type`. Write `const Type` for one that only leaves the engine.
#define SHAPE(Type, name, doc, ...) SHAPE_OF_USER(Type, name, doc, nullptr, __VA_ARGS__)
/// The same for what users write by hand, which is checked strictly.
#define SHAPE_OF_USER(Type, name, doc, noun, ...)                  \
  inline Shape describe(Tag<std::remove_const_t<Type>> /*type*/) { \
    using It = Type;                                               \
    static constexpr Key kKeys[]{__VA_ARGS__};                     \
    return {name, doc, noun, kKeys};                               \
  }
// The engine has one thread, so its statics need no guard.
// NOLINTBEGIN(bugprone-dynamic-static-initializers)
#define NAMES(Type, name, doc, ...)                    \
  inline const Names& describe(Tag<Type> /*type*/) {   \
    static const Names kNames{name, doc, __VA_ARGS__}; \
    return kNames;                                     \
  }
// NOLINTEND(bugprone-dynamic-static-initializers)

// A key is a member of that name, or with _AS an expression in `it`. A doc comment may follow.
// A MAYBE key can be absent, which is also how an empty optional is written.
#define GETTER(value) []([[maybe_unused]] It& it) -> decltype(auto) { return (value); }
#define KEY_AS(name, value, ...) key<It>(#name, "" __VA_ARGS__, false, GETTER(value))
#define MAYBE_AS(name, value, ...) key<It>(#name, "" __VA_ARGS__, true, GETTER(value))
#define KEY(name, ...) KEY_AS(name, it.name, __VA_ARGS__)
#define MAYBE(name, ...) MAYBE_AS(name, it.name, __VA_ARGS__)

// NOLINTEND(bugprone-macro-parentheses)

template <typename Value>
struct Codec {
  static std::string type() { return describe(Tag<Value>()).type(); }
  static Json write(const Value& value) {
    if constexpr (std::is_enum_v<Value>) {
      return describe(Tag<Value>()).texts.at(static_cast<int>(value));
    } else {
      return describe(Tag<Value>()).write(&value);
    }
  }
  static void read(Value& value, const Input& input) {
    if constexpr (std::is_enum_v<Value>) {
      value = static_cast<Value>(describe(Tag<Value>()).read(input));
    } else {
      describe(Tag<Value>()).read(&value, input);
    }
  }
};

/// The value that has this name, for core's texts that are one of a few.
template <typename Enumeration>
[[nodiscard]] Enumeration named(std::string_view text) {
  return static_cast<Enumeration>(describe(Tag<Enumeration>()).placeOf(text));
}

template <typename Number>
requires std::is_arithmetic_v<Number>
struct Codec<Number> {
  static std::string type() { return std::is_same_v<Number, bool> ? "boolean" : "number"; }
  static Json write(Number number) { return number; }
  static void read(Number& number, const Input& input) {
    using Limits = std::numeric_limits<Number>;
    if constexpr (std::is_same_v<Number, bool>) {
      input.expect(JsonNode::Kind::Boolean, "true or false");
      number = input.node.value().get<bool>();
    } else if constexpr (std::is_integral_v<Number>) {
      number = input.whole(Limits::min(), static_cast<double>(Limits::max()));
    } else {
      input.expect(JsonNode::Kind::Number, "a number");
      number = input.node.value().get<double>();
    }
  }
};

template <typename Text>
requires std::is_same_v<Text, std::string> || std::is_same_v<Text, std::string_view> ||
    std::is_same_v<Text, const char*>
struct Codec<Text> {
  static std::string type() { return "string"; }
  static Json write(std::string_view text) { return text; }
  static void read(std::string& text, const Input& input) {
    input.expect(JsonNode::Kind::Text, "a text");
    text = input.node.text();
  }
};

template <typename Item>
struct Codec<std::vector<Item>> {
  static std::string type() { return "(" + Codec<Item>::type() + ")[]"; }
  static Json write(const std::vector<Item>& items) {
    Json::array_t list;
    for (const Item& item : items) list.push_back(toJson(item));
    return list;
  }
  static void read(std::vector<Item>& items, const Input& input) {
    input.expect(JsonNode::Kind::List, "a list");
    for (const JsonNode& item : input.node.items())
      Codec<Item>::read(items.emplace_back(), {item, input.name, input.noun});
  }
};

/// An object whose keys are users' text, such as ids.
template <typename Value>
using Record = std::vector<std::pair<std::string, Value>>;

template <typename Value>
struct Codec<Record<Value>> {
  static std::string type() { return "Record<string, " + Codec<Value>::type() + ">"; }
  static Json write(const Record<Value>& record) {
    JsonMembers members;
    for (const auto& [name, value] : record) members.emplace_back(name, toJson(value));
    return objectOf(std::move(members));
  }
  static void read(Record<Value>& record, const Input& input) {
    input.expect(JsonNode::Kind::Object, "an object");
    for (const JsonNode& item : input.node.items())
      Codec<Value>::read(record.emplace_back(item.key(), Value()).second, {item, item.key()});
  }
};

template <typename Value>
struct Codec<std::optional<Value>> {
  static std::string type() { return Codec<Value>::type() + " | null"; }
  static Json write(const std::optional<Value>& value) { return value ? toJson(*value) : Json(); }
  static void read(std::optional<Value>& value, const Input& input) {
    if (!input.mayBeNull || !input.node.value().is_null())
      Codec<Value>::read(value.emplace(), input);
  }
};

/// A member that is null unless it is known.
template <typename Value>
struct When {
  bool isKnown;
  Value& value;
};
template <typename Value>
When(bool, Value&) -> When<Value>;

template <typename Value>
struct Codec<When<Value>> {
  static std::string type() { return Codec<std::remove_const_t<Value>>::type() + " | null"; }
  static Json write(When<Value> when) { return when.isKnown ? toJson(when.value) : Json(); }
  static void read(When<Value> when, const Input& input) requires(!std::is_const_v<Value>) {
    if (!input.node.value().is_null()) Codec<Value>::read(when.value, input);
  }
};

template <typename Other>
struct Codec<std::variant<bool, Other>> {
  using Either = std::variant<bool, Other>;
  static std::string type() { return "boolean | " + Codec<Other>::type(); }
  static Json write(const Either& either) {
    return std::visit([](const auto& value) { return toJson(value); }, either);
  }
  static void read(Either& either, const Input& input) {
    if (input.node.value().is_boolean()) {
      either = input.node.value().get<bool>();
    } else {
      Codec<Other>::read(either.template emplace<Other>(), input);
    }
  }
};

template <>
struct Codec<Json> {
  static std::string type() { return "unknown"; }
  static Json write(const Json& json) { return json; }
};

template <>
struct Codec<Curriculum> {
  static std::string type() { return "Curriculum"; }
  static Json write(const Curriculum& curriculum);
  static void read(Curriculum& curriculum, const Input& input);
};

/// A plan as JavaScript has it: the term of each planned course, by its id.
struct PlanById {
  Record<int> terms;
};

template <>
struct Codec<PlanById> {
  static std::string type() { return "Plan"; }
  static Json write(const PlanById& plan) { return toJson(plan.terms); }
  static void read(PlanById& plan, const Input& input);
};

/// The curriculum that the current call is about, which is its first argument. It is parsed only
/// when it is another than the last one, and it lives as long as any `Job` that began on it.
[[nodiscard]] const Curriculum& subject();

// Core names the subject's courses by their indices, and JavaScript by their ids.
[[nodiscard]] std::string idOf(int course);
[[nodiscard]] std::vector<std::string> idsOf(const std::vector<int>& courses);
/// Throws InputError for an id that no course has.
[[nodiscard]] int indexOf(const std::string& id);
[[nodiscard]] PlanById byId(const Plan& plan, const Curriculum& curriculum = subject());
[[nodiscard]] std::optional<PlanById> byId(const std::optional<Plan>& plan,
                                           const Curriculum& curriculum = subject());
/// Ids that the subject lacks are left out.
[[nodiscard]] Plan byIndex(const PlanById& plan);

template <typename Item, typename Convert>
[[nodiscard]] auto each(const std::vector<Item>& items, Convert convert) {
  std::vector<std::remove_cvref_t<std::invoke_result_t<Convert, const Item&>>> converted;
  converted.reserve(items.size());
  for (const Item& item : items) converted.push_back(std::invoke(convert, item));
  return converted;
}

template <typename Value>
[[nodiscard]] std::optional<Value> onlyIf(bool condition, Value value) {
  return condition ? std::optional(std::move(value)) : std::nullopt;
}

/// Work that JavaScript does in steps. It stays in the engine, and only its number crosses.
template <typename Progress, typename Answer>
struct Job {
  std::function<Progress(double work)> step;
  std::function<Answer()> result;
};

[[nodiscard]] int keepJob(Job<Json, Json> job);

template <typename Progress, typename Answer>
struct Codec<Job<Progress, Answer>> {
  static std::string type() {
    return "Job<" + Codec<Progress>::type() + ", " + Codec<Answer>::type() + ">";
  }
  static Json write(const Job<Progress, Answer>& job) {
    return keepJob({[step = job.step](double work) { return toJson(step(work)); },
                    [result = job.result] { return toJson(result()); }});
  }
};

/// The arguments of one call.
class Call;
/// Does not call `read` for an argument that may be left out, and is.
void readArgument(const Call& call, std::size_t at, void* value, void (*read)(void*, const Input&));

struct Function {
  const char* parameters;
  const char* doc;
  std::vector<std::string (*)()> types;  ///< Of the parameters, and then of the answer.
  std::function<Json(const Call&)> run;
};

void add(const char* name, Function function);

template <typename Value, std::size_t kAt>
decltype(auto) argument(const Call& call) {
  if constexpr (kAt == 0 && std::is_same_v<Value, Curriculum>) {
    return subject();
  } else {
    Value value{};
    readArgument(call, kAt, &value, [](void* it, const Input& input) {
      Codec<Value>::read(*static_cast<Value*>(it), input);
    });
    return value;
  }
}

/// `parameters` names them, as in "curriculum, settings?". One with a "?" may be left out.
template <typename Answer, typename... Parameters>
void expose(const char* name, const char* parameters, Answer (*function)(Parameters...),
            const char* doc = "") {
  const auto run = [function]<std::size_t... kAt>([[maybe_unused]] const Call& call,
                                                  std::index_sequence<kAt...> /*places*/) {
    return toJson(function(argument<std::remove_cvref_t<Parameters>, kAt>(call)...));
  };
  add(name,
      {parameters,
       doc,
       {&Codec<std::remove_cvref_t<Parameters>>::type..., &Codec<Answer>::type},
       [run](const Call& call) { return run(call, std::index_sequence_for<Parameters...>()); }});
}

// Each is the file of that name.
void bindAnalysis();
void bindClassroom();
void bindFiles();
void bindRevision();
void bindSolving();
void bindStudents();
void bindUniversity();

}  // namespace firefly::bindings
