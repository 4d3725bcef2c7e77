#include "analysis/university/catalogue.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "analysis/university/course_keys.hpp"
#include "formats/export/catalogue_text.hpp"
#include "language/fold.hpp"
#include "model/contains.hpp"
#include "rules/phrases.hpp"

namespace firefly {
namespace {

using Subject = CourseDisagreement::Subject;

/// A listing, with all that its file says of the course.
struct Entry {
  CourseListing listing;
  const CourseKeys* keys;
  CodeAndTitle name;
  std::vector<KeyedRequisite> requisites;
  std::map<Subject, std::string> says;  ///< Empty where it is silent.
};

/// A file may name a strict corequisite at either of the two courses.
std::vector<Course> withPartnersAtBoth(std::vector<Course> courses) {
  for (int index = 0; index < courses.size(); ++index) {
    for (const int partner : courses[index].strictCorequisites) {
      std::vector<int>& back = courses[partner].strictCorequisites;
      if (partner != index && !contains(back, index)) back.push_back(index);
    }
  }
  return courses;
}

void addEntries(const Curriculum& curriculum, int file, const CourseKeys& keys,
                std::map<std::string, std::vector<Entry>>& byKey) {
  const std::vector<Course> courses = withPartnersAtBoth(curriculum.courses);
  const std::vector<CodeAndTitle> names = codesAndTitles(curriculum);
  const std::vector<bool> isOptional = curriculum.optionalCourses();
  for (const Program& program : curriculum.effectivePrograms()) {
    for (const int index : program.courses) {
      if (keys[index].empty()) continue;
      const Course& course = courses[index];
      const std::optional<int> term = course.completed ? std::nullopt : course.currentTerm;
      const std::string season = term ? seasonName(curriculum, curriculum.seasonOf(*term)) : "";
      const std::string requisites = join(requisiteLines(course, names), "; ");
      // Terms are a program's own, so only seasons can be held against another's.
      const Course seasonal{.allowedSeasons = course.allowedSeasons};
      Entry entry{{file, curriculum.programs.empty() ? curriculum.name : program.name, course.id,
                   term, season, course.credits, !isOptional[index]},
                  &keys,
                  names[index],
                  keys.requisitesOf(course)};
      entry.says[Subject::Credits] = countedExactly(course.credits, "credit");
      entry.says[Subject::Title] = names[index].title;
      entry.says[Subject::Requisites] = requisites.empty() ? "None" : requisites;
      entry.says[Subject::Seasons] = offeredText(curriculum, seasonal);
      entry.says[Subject::Length] = counted(course.span, "term");
      byKey[keys[index]].push_back(std::move(entry));
    }
  }
}

/// Whether `one` has a requisite among the courses of both programs which `other` lacks.
bool asksForMore(const Entry& one, const Entry& other) {
  const auto inBoth = [&](const KeyedRequisite& requisite) {
    return one.keys->narrowed(other.keys->narrowed(requisite));
  };
  return std::any_of(one.requisites.begin(), one.requisites.end(), [&](const KeyedRequisite& own) {
    const KeyedRequisite asked = inBoth(own);
    return asked.atLeast > 0 &&
           std::none_of(other.requisites.begin(), other.requisites.end(),
                        [&](const KeyedRequisite& theirs) { return inBoth(theirs) == asked; });
  });
}

/// Titles that differ only in case, accents or marks are one version.
std::vector<CourseVersion> versionsOf(const std::vector<Entry>& entries, Subject subject) {
  std::vector<CourseVersion> versions;
  std::map<std::string, std::size_t> places;
  for (const Entry& entry : entries) {
    const std::string& text = entry.says.at(subject);
    if (text.empty()) continue;
    const auto [place, isNew] =
        places.emplace(subject == Subject::Title ? foldWords(text) : text, versions.size());
    if (isNew) versions.push_back({text});
    std::vector<std::string>& programs = versions[place->second].programs;
    if (programs.empty() || programs.back() != entry.listing.program)
      programs.push_back(entry.listing.program);
  }
  std::multimap<std::size_t, CourseVersion, std::greater<>> byCount;
  for (const CourseVersion& version : versions) byCount.emplace(version.programs.size(), version);
  versions.clear();
  for (auto& [count, version] : byCount) versions.push_back(std::move(version));
  return versions;
}

/// A course that one file lists several times, such as an ensemble, may well differ each time. So
/// two files disagree only if one says what none of the other's listings does.
bool isDisputed(const std::vector<Entry>& entries, Subject subject) {
  const auto agree = [&](const Entry& one, const Entry& other) {
    if (subject == Subject::Requisites) return !asksForMore(one, other);
    const std::string& own = one.says.at(subject);
    const std::string& theirs = other.says.at(subject);
    return own.empty() || theirs.empty() || own == theirs ||
           (subject == Subject::Title && foldWords(own) == foldWords(theirs));
  };
  for (const Entry& one : entries) {
    std::map<int, bool> agreesWithFile;
    for (const Entry& other : entries) agreesWithFile[other.listing.file] |= agree(one, other);
    for (const auto& [file, agrees] : agreesWithFile) {
      if (!agrees) return true;
    }
  }
  return false;
}

CatalogueCourse courseOf(const std::vector<Entry>& entries) {
  const std::vector<CourseVersion> titles = versionsOf(entries, Subject::Title);
  CatalogueCourse course{entries.front().name.label(), titles.empty() ? "" : titles.front().text};
  for (const Entry& entry : entries) course.listings.push_back(entry.listing);
  for (const auto& [subject, text] : entries.front().says) {
    std::vector<CourseVersion> versions = versionsOf(entries, subject);
    if (versions.size() > 1 && isDisputed(entries, subject))
      course.disagreements.push_back({subject, std::move(versions)});
  }
  return course;
}

}  // namespace

std::vector<CatalogueCourse> catalogueOf(const std::vector<Curriculum>& files) {
  const std::vector<CourseKeys> keys(files.begin(), files.end());
  std::map<std::string, std::vector<Entry>> byKey;
  for (int file = 0; file < files.size(); ++file) addEntries(files[file], file, keys[file], byKey);
  std::vector<CatalogueCourse> courses;
  courses.reserve(byKey.size());
  for (const auto& [key, entries] : byKey) courses.push_back(courseOf(entries));
  return courses;
}

}  // namespace firefly
