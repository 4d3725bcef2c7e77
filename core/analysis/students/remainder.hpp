#pragma once

#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "analysis/students/degree.hpp"
#include "analysis/trials.hpp"

namespace firefly::students {

/// How far one student has come.
struct Transcript {
  int termsDone = 0;
  /// By course. A long course that the plan has under way is taken to be under way.
  std::vector<bool> passed;
};

/// The transcript of a student who follows the plan to the end of `failed`, and fails only it.
[[nodiscard]] Transcript afterFailing(const Degree& degree, int failed);

/// Whether the course has started by the plan, and goes on in the next term.
[[nodiscard]] bool isUnderWay(const Degree& degree, const Transcript& transcript, int course);

/// How many of the degree's terms come before the first of `remainderOf`: those that are done, up
/// to the start of any course that is under way.
[[nodiscard]] int termsSkipped(const Degree& degree, const Transcript& transcript);

/// What is left to plan, up to the degree's term `lastTerm`, as an ordinary curriculum. Its current
/// plan is the degree's. It has no minimums, which a student who is off the plan need not fill.
[[nodiscard]] Curriculum remainderOf(const Degree& degree, const Transcript& transcript,
                                     int lastTerm);

/// `remainderOf`, for one transcript after another.
class Remainder {
 public:
  /// `degree` must outlive it.
  Remainder(const Degree& degree, Transcript transcript, int lastTerm);

  /// Where as many terms are done as before, this rewrites only the courses that differ.
  void follow(const Transcript& transcript);
  [[nodiscard]] const Curriculum& curriculum() const& { return rest_; }
  [[nodiscard]] Curriculum curriculum() && { return std::move(rest_); }
  /// As `termsSkipped`.
  [[nodiscard]] int skipped() const { return skipped_; }

 private:
  void build();
  void adapt(int index);
  [[nodiscard]] bool followsAtOnce(const Course& course) const;
  void carryOver(Course& course, int index) const;

  const Degree& degree_;
  Transcript transcript_;
  int lastTerm_;
  int skipped_ = 0;
  Curriculum rest_;
};

/// A plan for what is left which moves the courses least, in the degree's own terms.
[[nodiscard]] std::optional<Plan> planOfRemainder(const Degree& degree,
                                                  const Transcript& transcript, int lastTerm,
                                                  Trials trials);

struct Finish {
  std::optional<int> term;  ///< Absent if no plan was found.
  bool proved = true;       ///< No plan ends earlier; or, without a term, none ends at all.
};

/// Tries one last term after another, until one has a plan. Minimums can rule out a longer plan
/// where a shorter one exists, so a bisection would not do.
class EarliestFinish {
 public:
  using ScenarioUpTo = std::function<Scenario(int lastTerm)>;

  /// `whole` is the curriculum that the scenarios are made from.
  EarliestFinish(ScenarioUpTo upTo, const Curriculum& whole, int firstTry, Trials trials);

  void step();
  [[nodiscard]] bool finished() const { return finished_; }
  [[nodiscard]] int nextTry() const { return term_; }
  [[nodiscard]] const Finish& result() const { return finish_; }

 private:
  [[nodiscard]] bool isHopeless();

  ScenarioUpTo upTo_;
  int term_;
  int lastTry_;
  int usualEnd_;  ///< At this term, it checks whether any number of terms would do.
  Trials trials_;
  Finish finish_;
  bool finished_ = false;
};

}  // namespace firefly::students
