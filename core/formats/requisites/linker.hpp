#pragma once

#include <vector>

#include "formats/cells/roles.hpp"
#include "formats/courses/course_list.hpp"
#include "formats/requisites/grammar.hpp"
#include "formats/resolve/clauses.hpp"

namespace firefly {

/// Turns what cells say into the rules of courses. Its arguments must outlive it.
class RequisiteLinker {
 public:
  /// An export has a column for corequisites, so a concurrent prerequisite there stays one.
  RequisiteLinker(std::vector<UnresolvedCourse>& courses, bool exported, CourseFinder& finder,
                  Report& report)
      : courses_(courses),
        exported_(exported),
        finder_(finder),
        report_(report),
        clauses_(finder, report),
        standings_(courses.size()) {}

  /// Adds a cell of one of the roles that name courses. A catalogue names the courses of other
  /// departments too, so there an unknown code is no fault.
  void add(int course, const Requisite& requisite, const RowCell& cell);
  /// Sums up the courses that were left out, and returns the year of standing of each course, or 0.
  std::vector<int> finish();

 private:
  /// Courses that are not in the degree, and the file that names the first of them.
  struct Outside {
    std::vector<Mention> mentions;
    std::string file;
  };

  void addTop(const Requisite& requisite);
  void addCondition(const Requisite& condition);
  bool addSomeOf(const Requisite& any);
  bool isConcurrent(const Requisite& course);
  void addClause(const AnyOf& clause);
  /// Each course is named by twice its index, plus 1 if it may be concurrent, or by -1 if unknown.
  Requirement encode(const Requisite& requisite, bool hasAlternative);
  int find(const std::string& name, bool hasAlternative);
  [[nodiscard]] std::string ownerName() const { return describe(courses_[owner_].course); }

  std::vector<UnresolvedCourse>& courses_;
  bool exported_;
  CourseFinder& finder_;
  Report& report_;
  ClauseResolver clauses_;
  std::vector<int> standings_;
  Milli degreeCredits_ = 0;  ///< Summed when first needed.
  Outside outside_;
  Outside outsideOptions_;

  // Of the cell being added.
  int owner_ = 0;
  Role role_ = Role::Prerequisites;
  std::string file_;
  int line_ = 0;
  bool fromCatalogue_ = false;
};

}  // namespace firefly
