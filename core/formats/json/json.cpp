#include "formats/json/json.hpp"

#include <cmath>
#include <iterator>
#include <nlohmann/json.hpp>

#include "language/strings.hpp"

namespace firefly {
namespace {

const std::string kNoKey;

struct Position {
  int line = 1;
  int tokenLine = 1;  ///< Of the last character that was not blank: the parser reads ahead.
};

/// Hands the parser its characters and counts lines, which the parser does not tell.
struct CountingIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  const char* at;
  Position* position;

  reference operator*() const { return *at; }
  bool operator==(const CountingIterator& other) const { return at == other.at; }
  CountingIterator& operator++() {
    if (*at == '\n') ++position->line;
    if (!isSpace(*at)) position->tokenLine = position->line;
    ++at;
    return *this;
  }
};

/// Builds the values as the library's own parser would, but notes the source of each, keeps
/// repeated keys for the reader to report, and stops at the limits.
class SourceKeeper final : public Json::json_sax_t {
 public:
  SourceKeeper(const Position& position, std::size_t mostValues, Report& report)
      : position_(position), mostValues_(mostValues), report_(report) {}

  std::vector<JsonSource> sources;

  Json takeRoot() { return std::move(open_.front().items.front()); }

  bool null() override { return add(nullptr, "null"); }
  bool boolean(bool value) override { return add(value, value ? "true" : "false"); }
  bool number_integer(number_integer_t value) override { return add(value, std::to_string(value)); }
  bool number_unsigned(number_unsigned_t value) override {
    return add(value, std::to_string(value));
  }
  bool number_float(number_float_t value, const string_t& text) override {
    return add(value, text);
  }
  bool string(string_t& text) override { return add(text, {}); }
  bool binary(binary_t& /*bytes*/) override { return false; }
  bool key(string_t& key) override {
    open_.back().members.emplace_back(key, nullptr);
    return true;
  }
  bool start_object(std::size_t /*size*/) override { return open(); }
  bool end_object() override { return close(objectOf(std::move(open_.back().members))); }
  bool start_array(std::size_t /*size*/) override { return open(); }
  bool end_array() override { return close(std::move(open_.back().items)); }

  bool parse_error(std::size_t /*offset*/, const std::string& token,
                   const Json::exception& error) override {
    // The library words it "[id] parse error at ... - cause; last read: 'token'; expected ...".
    std::string cause = error.what();
    const std::size_t dash = cause.find(" - ");
    cause = dash == std::string::npos ? "a number is too large" : cause.substr(dash + 3);
    const std::string_view near = token.size() > 80 ? std::string_view() : trim(token);
    if (near.empty()) cause = cause.substr(0, cause.find("; last read"));
    report_.error("syntax", "This is not valid JSON: " + cause + ".", position_.tokenLine);
    return false;
  }

 private:
  /// A list or an object whose end is yet to come.
  struct Open {
    std::size_t source = 0;
    Json::array_t items;
    JsonMembers members;

    Json& last() { return members.empty() ? items.back() : members.back().second; }
  };

  bool add(Json value, std::string spelling) {
    if (sources.size() >= mostValues_)
      return refuse("has more than " + counted(mostValues_, "value"));
    sources.push_back({position_.tokenLine, 1, std::move(spelling)});
    if (open_.back().members.empty()) open_.back().items.emplace_back();
    open_.back().last() = std::move(value);
    return true;
  }

  bool open() {
    if (open_.size() > kMaxNesting) {
      return refuse("is nested more than " + counted(kMaxNesting, "level") + " deep");
    }
    if (!add(nullptr, {})) return false;
    open_.push_back({sources.size() - 1});
    return true;
  }

  bool close(Json whole) {
    sources[open_.back().source].values = sources.size() - open_.back().source;
    open_.pop_back();
    open_.back().last() = std::move(whole);
    return true;
  }

  bool refuse(const std::string& excess) {
    report_.error("too-large", "The JSON " + excess + ", which is the limit.", position_.tokenLine);
    return false;
  }

  const Position& position_;
  std::size_t mostValues_;
  Report& report_;
  std::vector<Open> open_{1};
};

}  // namespace

Json objectOf(JsonMembers members) {
  Json object = Json::object();
  object.get_ref<Json::object_t&>() = Json::object_t(std::make_move_iterator(members.begin()),
                                                     std::make_move_iterator(members.end()));
  return object;
}

Json numberOf(double number) {
  const bool isWhole = std::abs(number) < 1e15 && number == std::floor(number);
  return isWhole ? Json(static_cast<std::int64_t>(number)) : Json(number);
}

std::string toText(const Json& value) {
  return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

JsonNode::Kind JsonNode::kind() const {
  if (value_->is_string()) return Kind::Text;
  if (value_->is_number()) return Kind::Number;
  if (value_->is_structured()) return value_->is_array() ? Kind::List : Kind::Object;
  return value_->is_boolean() ? Kind::Boolean : Kind::Null;
}

const std::string& JsonNode::text() const {
  return value_->is_string() ? value_->get_ref<const std::string&>() : source_->spelling;
}

std::vector<JsonNode> JsonNode::items() const {
  std::vector<JsonNode> items;
  if (size() == 0) return items;
  items.reserve(size());
  const JsonSource* source = source_ + 1;
  for (auto item = value_->begin(); item != value_->end(); ++item, source += source->values) {
    items.emplace_back(*item, value_->is_object() ? item.key() : kNoKey, *source);
  }
  return items;
}

std::size_t JsonNode::size() const { return value_->is_structured() ? value_->size() : 0; }

JsonFile::JsonFile(std::string_view text, Report& report, std::size_t mostValues) {
  Position position;
  SourceKeeper keeper(position, mostValues, report);
  const CountingIterator first{text.data(), &position};
  const CountingIterator last{text.data() + text.size(), &position};
  if (!Json::sax_parse(first, last, &keeper)) return;
  root_ = std::make_shared<const Json>(keeper.takeRoot());
  sources_ = std::move(keeper.sources);
}

JsonNode JsonFile::root() const { return {*root_, kNoKey, sources_.front()}; }

}  // namespace firefly
