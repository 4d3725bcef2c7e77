#include "formats/resolve/course_finder.hpp"

#include <algorithm>

#include "formats/cells/course_code.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

const std::string& keyOf(const UnresolvedCourse& unresolved) {
  return unresolved.key.empty() ? unresolved.course.id : unresolved.key;
}

/// CS102 is not a typing error for CS101, nor "Physics II" for "Physics I", since both may exist.
bool differsOnlyInNumber(std::string_view a, std::string_view b) {
  const auto stem = [](std::string_view code) {
    return code.substr(0, code.find_last_not_of("0123456789iv") + 1);
  };
  return stem(a) == stem(b) || a.starts_with(b) || b.starts_with(a);
}

/// Any letter of a name may be mistyped. In a code, only "O" for "0", "l" for "1" and swapped
/// letters count, because any other similar code may be a real course.
bool isTypo(std::string a, std::string b) {
  constexpr std::size_t kShortestName = 8;
  if (std::count_if(b.begin(), b.end(), isDigit) < 2 && b.size() >= kShortestName)
    return !differsOnlyInNumber(a, b);
  for (std::string* code : {&a, &b}) {
    std::sort(code->begin(), std::find_if(code->begin(), code->end(), isDigit));
    for (char& c : *code) c = c == 'o' ? '0' : c == 'l' || c == 'i' ? '1' : c;
  }
  return a == b;
}

bool looksLikeProse(const std::string& name) {
  const std::vector<std::string_view> words = split(name, " ");
  return words.size() > 1 && !hasDigit(words.back());
}

using Words = std::vector<std::string>;

/// The folded words that tell a name from others, with numerals as numbers.
Words tellingWords(std::string_view name) {
  using language::Meaning;
  const std::string folded = separateWords(name);
  const std::vector<std::string_view> all = split(folded, " ");
  Words words;
  for (const std::string_view& word : all) {
    const bool roman = word.find_first_not_of("ivx") == std::string_view::npos;
    if (roman && language::is(word, Meaning::Numeral)) {
      words.push_back(std::to_string(language::opening(word, Meaning::Numeral).value));
    } else if (word.size() > 3 || &word == &all.back() ||
               !language::hasAny(word, {Meaning::Of, Meaning::And, Meaning::ProseFiller})) {
      words.emplace_back(word);
    }
  }
  return words;
}

bool isNumber(const std::string& word) { return word.size() == 1 || isDigit(word.front()); }

Fit fitOfWords(std::string_view text, Words words, const Words& name) {
  constexpr std::size_t kShortestStem = 3;
  if (words.empty() || name.empty() || (words.size() > name.size() || words[0][0] != name[0][0]))
    return Fit::None;
  // A number or a letter that ends either must end both.
  const bool numbered = words.size() > 1 && isNumber(words.back());
  if (numbered && words.back() != name.back()) return Fit::None;
  if (numbered) words.pop_back();
  const auto rest = name.end() - static_cast<int>(numbered);
  std::string initials;
  for (auto word = name.begin(); word != rest; ++word) initials += word->front();
  const bool capitals = std::none_of(text.begin(), text.end(), [](char c) { return c >= 'a'; });
  if (capitals && words == Words{initials} &&
      initials.size() + static_cast<std::size_t>(numbered) >= kShortestStem)
    return Fit::Plain;
  const auto opens = [&](const std::string& stem, const std::string& word) {
    return stem == word ||
           (stem.size() >= kShortestStem && !isNumber(stem) && word.starts_with(stem));
  };
  if (!std::equal(words.begin(), words.end(), name.begin(), opens)) return Fit::None;
  const auto left = name.begin() + static_cast<int>(words.size());
  const auto setsApart = [](const std::string& word) {
    return isNumber(word) || language::is(word, language::Meaning::Lab);
  };
  const bool plain = left == rest ? numbered || words.size() > 1 ||
                                        words[0].size() > kShortestStem || words == name
                                  : words.size() > 1 && std::none_of(left, rest, setsApart);
  return plain ? Fit::Plain : Fit::Opening;
}

/// "Mathematics 53" for the code "MATH 53".
bool spellsOutCode(const Words& words, const std::string& code) {
  if (words.size() != 2 || !isDigit(words[1].front()) || !code.ends_with(words[1]) || !isCode(code))
    return false;
  const Words own = tellingWords(code);
  return own.size() == 2 && own[1] == words[1] && own[0].size() > 2 && words[0].starts_with(own[0]);
}

}  // namespace

Fit fitOf(std::string_view text, std::string_view name) {
  return fitOfWords(text, tellingWords(text), tellingWords(name));
}

CourseFinder::CourseFinder(const std::vector<UnresolvedCourse>& courses) : courses_(courses) {
  for (int i = 0; i < courses.size(); ++i) byId_[keyOf(courses[i])].push_back(i);
}

std::optional<int> CourseFinder::exact(const Mention& mention) const {
  if (mention.index) return mention.index;
  const auto found = byId_.find(mention.name);
  if (found == byId_.end()) return std::nullopt;
  return found->second.front();
}

bool CourseFinder::knows(const std::string& name) { return exact({name}) || matches(name); }

bool CourseFinder::opensName(const std::string& text) {
  if (spellings_.empty()) indexSpellings();
  if (sorted_.empty()) {
    for (const Index& index : loose_) {
      for (const auto& entry : index) sorted_.push_back(entry.first);
    }
    std::sort(sorted_.begin(), sorted_.end());
  }
  const std::string folded = foldCode(text);
  const auto next = std::lower_bound(sorted_.begin(), sorted_.end(), folded);
  return next != sorted_.end() && next->starts_with(folded);
}

bool CourseFinder::isSpelt(const std::string& name) {
  const Course* course = courseNamed(name);
  const std::string words = foldWords(name);
  return course != nullptr && words.find_first_not_of("0123456789 ") != std::string::npos &&
         (words == foldWords(course->id) || words == foldWords(course->code) ||
          words == foldWords(course->name));
}

const Course* CourseFinder::courseNamed(const std::string& name) {
  if (const std::optional<int> course = exact({name})) return &courses_[*course].course;
  const std::vector<int>* found = matches(name);
  return found == nullptr ? nullptr : &courses_[found->front()].course;
}

std::optional<std::string> CourseFinder::shortenedAs(std::string_view text,
                                                     std::optional<int> asker) {
  if (text.size() > kMaxIdBytes ||
      (shorteningsLeft_ -= static_cast<long long>(courses_.size())) < 0)
    return std::nullopt;
  for (std::size_t c = nameWords_.size(); c < courses_.size(); ++c) {
    const Course& course = courses_[c].course;
    nameWords_.push_back(
        tellingWords(course.name.empty() && !isCode(course.id) ? course.id : course.name));
  }
  const Words words = tellingWords(text);
  std::optional<std::string> only;
  for (int c = 0; c < courses_.size(); ++c) {
    const Course& course = courses_[c].course;
    const Fit fit = spellsOutCode(words, course.code.empty() ? course.id : course.code)
                        ? Fit::Plain
                        : fitOfWords(text, words, nameWords_[c]);
    if (fit == Fit::None || c == asker) continue;
    if (only || fit != Fit::Plain) return std::nullopt;
    only = keyOf(courses_[c]);
  }
  return only;
}

std::optional<int> CourseFinder::find(const std::string& name) {
  if (const std::optional<int> course = exact({name})) return course;
  const std::vector<int>* found = matches(name);
  return found != nullptr && found->size() == 1 ? std::optional(found->front()) : std::nullopt;
}

std::vector<std::string> CourseFinder::idsStartingWith(const std::string& opening) {
  if (opening.empty()) return {};
  if (spellings_.empty()) indexSpellings();
  const std::string folded = foldCode(opening);
  std::vector<std::string> ids;
  if (folded.empty() || (comparisonsLeft_ -= static_cast<long long>(courses_.size())) < 0)
    return ids;
  for (std::size_t s = 0; s < spellings_.size(); s += 3) {
    const std::string& id = spellings_[s].first;
    if (id.starts_with(folded) && isDigit(id[folded.size()]))
      ids.push_back(keyOf(courses_[spellings_[s].second]));
  }
  return ids;
}

std::optional<int> CourseFinder::slipFor(const std::string& name, std::optional<int> asker) {
  return typoAmong(name, nearest(name, asker));
}

std::optional<int> CourseFinder::typoAmong(const std::string& name,
                                           const std::vector<int>& near) const {
  for (const int c : near) {
    const Course& course = courses_[c].course;
    for (const std::string* text : {&course.id, &course.code, &course.name}) {
      const std::string folded = foldCode(*text);
      if (editDistance(foldCode(name), folded, 2) <= 2 && isTypo(foldCode(name), folded) &&
          (near.size() == 1 || hasDigit(folded)))
        return c;
    }
  }
  return std::nullopt;
}

void CourseFinder::indexSpellings() {
  for (int i = 0; i < courses_.size(); ++i) {
    const Course& course = courses_[i].course;
    int level = 0;
    for (const std::string* text : {&keyOf(courses_[i]), &course.code, &course.name}) {
      spellings_.emplace_back(foldCode(*text), i);
      loose_[level++][spellings_.back().first].push_back(i);
    }
    for (const std::string& code : isCode(course.id) && course.id.find('/') == std::string::npos
                                       ? std::vector<std::string>{}
                                       : codesIn(course.id)) {
      std::vector<int>& same = loose_[level][foldCode(code)];
      if (same.empty()) same.push_back(i);
    }
  }
}

const std::vector<int>* CourseFinder::matches(const std::string& name) {
  if (spellings_.empty()) indexSpellings();
  const std::string folded = foldCode(name);
  for (const Index& index : loose_) {
    const auto found = index.find(folded);
    if (!folded.empty() && found != index.end()) return &found->second;
  }
  return nullptr;
}

std::vector<int> CourseFinder::nearest(const std::string& name, std::optional<int> asker) {
  const std::string folded = foldCode(name);
  std::vector<int> best;
  if (folded.size() < 3 || comparisonsLeft_ < 0) return best;
  comparisonsLeft_ -= static_cast<long long>(spellings_.size() * (1 + folded.size() / 32));
  int least = folded.size() < 9 ? 1 : 2;
  for (const auto& [spelling, course] : spellings_) {
    if (course == asker) continue;
    const int distance = editDistance(folded, spelling, least);
    if (distance < least) best.clear();
    least = std::min(least, distance);
    if (distance == least && (best.empty() || best.back() != course)) best.push_back(course);
  }
  return best;
}

std::optional<int> CourseFinder::resolve(const Mention& mention, const std::string& context,
                                         Report& report, std::optional<int> asker) {
  if (const std::optional<int> course = exact(mention)) return course;
  const std::string opening = context + " " + inQuotes(mention.name);
  const std::vector<int>* found = matches(mention.name);
  if (found != nullptr && found->size() == 1) {
    if (report.isNew("loose-match")) {
      report.notice("loose-match",
                    "Read " + inQuotes(mention.name) + " as " +
                        describe(courses_[found->front()].course) +
                        ". Courses are matched by id, code or name, whatever the case and spacing.",
                    mention.line);
    }
    return found->front();
  }
  Fix fix{abridged(mention.name), "Leave out " + inQuotes(mention.name)};
  if (found != nullptr) {
    report.repair("ambiguous-course",
                  opening + ", which fits " + counted(found->size(), "course") + ". Use its id.",
                  mention.line, fix);
    return std::nullopt;
  }
  const std::vector<int> near = nearest(mention.name, asker);
  if (near.empty() && looksLikeProse(mention.name)) {
    report.repair("not-a-course", opening + ", which is not a course in the list.", mention.line,
                  fix);
    return std::nullopt;
  }
  std::vector<std::string> labels;
  labels.reserve(near.size());
  for (const int course : near) labels.push_back(describe(courses_[course].course));
  const std::optional<int> meant = typoAmong(mention.name, near);
  if (meant)
    fix.label = "Read " + inQuotes(mention.name) + " as " + describe(courses_[*meant].course);
  const std::string hint = near.empty() ? "" : " Did you mean " + listed(labels, "or") + "?";
  report.repair("unknown-course", opening + ", an unknown course." + hint, mention.line, fix);
  return meant;
}

}  // namespace firefly
