#include "analysis/revision/carry_over.hpp"

#include <map>
#include <set>

#include "analysis/revision/difference.hpp"
#include "formats/curriculum_json.hpp"
#include "formats/json/read_json.hpp"
#include "language/strings.hpp"
#include "model/fields.hpp"
#include "model/renumber.hpp"

namespace firefly {
namespace {

using Ids = std::set<std::string>;

/// One value in the original, in the user's version and in the new reading.
struct Versions {
  const Json& original;
  const Json& edited;
  const Json& read;
};

/// Where a value lies: `id` tells questions apart, and `owner` is its course or group in words.
struct Place {
  std::string id;
  std::string owner;
  std::string key;
};

/// Whether the items of this list stand alone, so that both sides can add and remove some. A list
/// of terms does not: an empty one allows every term.
bool isCollection(const std::string& key) {
  using Type = Field::Type;
  for (const Field& field : courseFields()) {
    if (field.key != key) continue;
    return field.type == Type::Requisites || field.type == Type::Waivers ||
           field.type == Type::Codes || (field.type == Type::Course && field.isList());
  }
  return key == "courses" || key == "programs" || key == "electives" || key == "termLimits" ||
         key == "additionalCourses";
}

/// A text without its quotes, and nothing for an absent value.
std::string plainText(const Json& value) {
  return value.is_string() ? value.get<std::string>() : value.is_null() ? "" : toText(value);
}

/// What makes an item the same one in another version of its list.
std::string identityOf(const Json& item) {
  for (const char* key : {"id", "name", "term"}) {
    if (item.contains(key)) return plainText(item[key]);
  }
  return toText(item);
}

/// The items of a list as the members of an object. Namesakes are told apart by their order.
class Items {
 public:
  explicit Items(const Json& list) {
    for (const Json& item : list) {
      std::string key = identityOf(item);
      while (!byKey_.emplace(key, &item).second) key += '\n';
      keys_.push_back(std::move(key));
    }
  }
  [[nodiscard]] const std::vector<std::string>& keys() const { return keys_; }
  [[nodiscard]] const Json& operator[](const std::string& key) const {
    const auto found = byKey_.find(key);
    return found == byKey_.end() ? absent_ : *found->second;
  }

 private:
  std::vector<std::string> keys_;
  std::map<std::string, const Json*> byKey_;
  Json absent_;
};

/// "maxCredits" gives "max credits".
std::string keyInWords(const std::string& key) {
  std::string words;
  for (const char letter : key) {
    if (letter >= 'A' && letter <= 'Z') words += ' ';
    words += letter;
  }
  return lowerCase(words);
}

std::string ownerOf(const Json& item) {
  const auto text = [&](const char* key) { return plainText(memberOf(item, key)); };
  if (item.contains("term")) return "term " + text("term");
  return abridged(Course{text("id"), text("name"), text("code")}.label());
}

std::string inWords(const Json& value) {
  if (value.is_null()) return "none";
  if (value.is_string()) return inQuotes(plainText(value));
  if (value.is_boolean()) return value.get<bool>() ? "yes" : "no";
  if (value.is_object()) return "a changed one";
  if (value.is_number()) return toText(value);
  std::vector<std::string> items;
  for (const Json& item : value) items.push_back(inWords(item));
  return listed(items);
}

class Merger {
 public:
  explicit Merger(const ReadOptions& options) : options_(options) {}

  /// Asks, and says whether the edit is the one to keep.
  bool keepsEdit(const std::string& id, std::string text, const std::string& keep,
                 const std::string& take) {
    Question question{
        "edit:" + id, "edit-conflict", std::move(text), {{"edited", keep}, {"read", take}}};
    for (const auto& [asked, answer] : options_.answers) {
      if (asked == question.id) question.answer = answer;
    }
    questions_.push_back(std::move(question));
    return questions_.back().answer != "read";
  }

  Json merge(const Versions& value, const Place& place) {
    if (value.read == value.original || value.read == value.edited) return value.edited;
    if (value.edited == value.original) return value.read;
    const Json& present = value.edited.is_null() ? value.read : value.edited;
    if (present.is_array() && isCollection(place.key)) return mergeItems(value, place);
    // An item that one side removed is not the same as an item whose keys were all cleared.
    const bool isRemoved = value.edited.type() != value.read.type() && isCollection(place.key);
    if (present.is_object() && !isRemoved) return mergeMembers(value, place);
    const std::string subject = keyInWords(place.key) + (place.owner.empty() ? "" : " of ");
    const bool kept = keepsEdit(place.id,
                                "You changed the " + subject + place.owner + " to " +
                                    inWords(value.edited) + ", and the new reading gives " +
                                    inWords(value.read) + ". Yours stays unless you say otherwise.",
                                "Keep mine", "Use the reading");
    return kept ? value.edited : value.read;
  }

  [[nodiscard]] std::vector<Question> questions() && { return std::move(questions_); }

 private:
  Json mergeMembers(const Versions& object, const Place& place) {
    JsonMembers merged;
    for (const std::string& key : keysOf(object.read, object.edited)) {
      Json member = merge({memberOf(object.original, key), memberOf(object.edited, key),
                           memberOf(object.read, key)},
                          {place.id + '/' + key, place.owner, key});
      if (!member.is_null()) merged.emplace_back(key, std::move(member));
    }
    return objectOf(std::move(merged));
  }

  Json mergeItems(const Versions& list, const Place& place) {
    const Items original(list.original);
    const Items edited(list.edited);
    const Items read(list.read);
    std::vector<std::string> keys = read.keys();
    for (const std::string& key : edited.keys()) {
      if (read[key].is_null()) keys.push_back(key);
    }
    Json merged = Json::array();
    for (const std::string& key : keys) {
      const Json& present = edited[key].is_null() ? read[key] : edited[key];
      Json item = merge({original[key], edited[key], read[key]},
                        {place.id + '/' + key, ownerOf(present), place.key});
      if (!item.is_null()) merged.push_back(std::move(item));
    }
    return merged;
  }

  const ReadOptions& options_;
  std::vector<Question> questions_;
};

/// The three curricula, on their way to naming each course alike.
struct Sides {
  Curriculum original;
  Curriculum edited;
  Curriculum read;
};

/// The courses of the original that the user has removed, and those that the reading lacks. Their
/// ids end in `kLost` for now, since another course may have taken over such an id.
struct Losses {
  Ids byUser;
  Ids byReading;
};
constexpr char kLost = '\n';

/// Gives each course one id on all sides: the user's if they changed it, and else the reading's.
Losses unifyIds(Sides& sides) {
  const std::vector<int> inEdited = matchCourses(sides.original, sides.edited);
  const std::vector<int> inRead = matchCourses(sides.original, sides.read);
  Losses losses;
  for (int course = 0; course < inEdited.size(); ++course) {
    std::string& id = sides.original.courses[course].id;
    Course* edited =
        inEdited[course] == kNoMatch ? nullptr : &sides.edited.courses[inEdited[course]];
    Course* read = inRead[course] == kNoMatch ? nullptr : &sides.read.courses[inRead[course]];
    if (edited == nullptr) {
      losses.byUser.insert(id += kLost);
    } else if (read == nullptr) {
      losses.byReading.insert(id = edited->id + kLost);
    } else {
      id = edited->id == id ? read->id : edited->id;
    }
    if (edited != nullptr) edited->id = id;
    if (read != nullptr) read->id = id;
  }
  return losses;
}

void leaveOut(Curriculum& curriculum, const Ids& ids) {
  std::vector<int> kept;
  for (int course = 0; course < curriculum.courses.size(); ++course) {
    if (ids.count(curriculum.courses[course].id) == 0) kept.push_back(course);
  }
  if (kept.size() == curriculum.courses.size()) return;
  curriculum = keepCourses(std::move(curriculum), kept, LeftOut::NotTaken);
}

/// Takes the lost courses out of the original and the reading, so that no merged rule can name one,
/// and gives those that the user's version loses too. One that is kept then counts as added.
Ids settleLosses(Sides& sides, const Losses& losses, Merger& merger) {
  leaveOut(sides.original, losses.byUser);
  leaveOut(sides.read, losses.byUser);
  const Json originalTree = curriculumToJson(sides.original);
  const Json editedTree = curriculumToJson(sides.edited);
  const Items original(memberOf(originalTree, "courses"));
  const Items edited(memberOf(editedTree, "courses"));
  leaveOut(sides.original, losses.byReading);
  Ids taken;
  for (const Course& course : sides.read.courses) taken.insert(course.id);
  Ids gone;
  for (Course& course : sides.edited.courses) {
    const std::string lost = course.id;
    if (losses.byReading.count(lost) == 0) continue;
    course.id.pop_back();
    const bool kept = original[lost] != edited[lost] &&
                      merger.keepsEdit(course.id,
                                       "You changed " + abridged(course.label()) +
                                           ", which the new reading does not have. It stays "
                                           "unless you say otherwise.",
                                       "Keep it", "Remove it");
    if (!kept) gone.insert(course.id = lost);
    while (taken.count(course.id) != 0) course.id += " (kept)";
  }
  return gone;
}

}  // namespace

Reading carryOver(const Curriculum& original, const Curriculum& edited, const Plan& plan,
                  const Curriculum& reading, const ReadOptions& options) {
  Sides sides{original, edited, reading};
  Merger merger(options);
  const Ids gone = settleLosses(sides, unifyIds(sides), merger);
  std::map<std::string, int> movedTo;
  for (int course = 0; course < plan.size(); ++course) {
    const Course& planned = sides.edited.courses[course];
    if (plan[course] != planned.currentTerm.value_or(kNoTerm)) movedTo[planned.id] = plan[course];
  }
  leaveOut(sides.edited, gone);
  const Json merged = merger.merge({curriculumToJson(sides.original),
                                    curriculumToJson(sides.edited), curriculumToJson(sides.read)},
                                   {});

  Reading carried = readCurriculumJson(toText(merged));
  carried.questions = std::move(merger).questions();
  for (Message& message : carried.messages) {
    // Its line and its fix are those of the merged JSON, which nobody sees.
    message = {message.severity, "edit-misfit",
               "Your edits do not fit this reading. " + message.text +
                   " Undo the correction, or close the review and change the edit first."};
  }
  std::erase_if(carried.messages, [](const Message& it) { return it.severity != Severity::Error; });
  carried.warnings.clear();
  if (!carried.curriculum) return carried;
  Plan& terms = carried.plan.emplace();
  for (const Course& course : carried.curriculum->courses) {
    const auto moved = movedTo.find(course.id);
    terms.push_back(moved == movedTo.end() ? course.currentTerm.value_or(kNoTerm) : moved->second);
  }
  return carried;
}

}  // namespace firefly
