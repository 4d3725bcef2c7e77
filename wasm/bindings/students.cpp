#include <emscripten/bind.h>

#include <array>
#include <cmath>

#include "analysis/students/cohort.hpp"
#include "analysis/students/fewest_terms.hpp"
#include "analysis/students/improvements.hpp"
#include "boundary.hpp"
#include "formats/curriculum_json.hpp"

namespace firefly::bindings {
namespace {

using namespace students;

constexpr std::array kChangeKinds{"seasons", "alongside", "credits"};

/// What `wasm/api/students` asks. It has checked the types, and the engine checks the ranges.
struct Question {
  const Curriculum& curriculum;
  JsonNode options;

  template <typename Value>
  void read(const char* key, Value& value) const {
    const JsonNode* given = findMember(options, key);
    if (given == nullptr) return;
    if constexpr (std::is_arithmetic_v<Value>) {
      value = static_cast<Value>(numberIn(*given));
    } else if constexpr (std::is_same_v<Value, std::string>) {
      value = textIn(*given);
    } else {
      value.clear();
      for (const JsonNode& item : given->items)
        value.push_back(static_cast<typename Value::value_type>(numberIn(item)));
    }
  }

  [[nodiscard]] Degree degree() const {
    Audience audience;
    Plan plan;
    double cap = -1;
    read("plan", plan);
    read("program", audience.program);
    read("maxCredits", cap);
    if (cap >= 0) audience.maxCredits = std::llround(cap * kOne);
    return {curriculum, plan, audience};
  }
};

Json capOf(const Degree& degree) {
  const std::optional<Milli> cap = degree.curriculum.limits.maxCredits;
  return cap ? Json(static_cast<double>(*cap) / kOne) : Json();
}

Json toJson(const FewestTermsSearch& search, const Curriculum& curriculum) {
  const FewestTerms& fewest = search.result();
  const auto statementToJson = [&](const Statement& statement) {
    return Json{{"text", statement.text}, {"courses", idsOf(curriculum, statement.courses)}};
  };
  Json reason;
  if (fewest.reason) {
    reason = {{"summary", fewest.reason->summary},
              {"conflict", arrayOf(fewest.reason->conflict, statementToJson)}};
  }
  return {{"terms", orNull(fewest.finish.term)},
          {"proved", fewest.finish.proved},
          {"curriculum", writeCurriculumJson(fewest.curriculum)},
          {"reason", std::move(reason)}};
}

Json riskToJson(const Risk& risk, const Curriculum& curriculum) {
  return {{"id", curriculum.courses[risk.course].id},
          {"delay", orNull(risk.delay)},
          {"proved", risk.proved}};
}

Json toJson(const RiskAnalysis& analysis, const Curriculum& curriculum) {
  const auto toEntry = [&](const Risk& risk) { return riskToJson(risk, curriculum); };
  return {{"courses", arrayOf(analysis.risks(), toEntry)},
          {"lastTerm", analysis.degree().end()},
          {"maxCredits", capOf(analysis.degree())}};
}

Json toJson(const ImprovementSearch& search, const Curriculum& editable) {
  return arrayOf(search.best(), [&](const Improvement& improvement) {
    Curriculum changed = editable;
    improvement.change.apply(changed);
    return Json{{"kind", kChangeKinds[static_cast<int>(improvement.change.kind)]},
                {"text", improvement.change.text},
                {"termsSaved", improvement.termsSaved},
                {"courses", idsOf(editable, improvement.courses)},
                {"curriculum", writeCurriculumJson(changed)}};
  });
}

Json toJson(const Cohort& cohort, const Curriculum& curriculum) {
  using experiment::Estimate;
  const std::vector<Estimate> shares = cohort.graduatedByTerm();
  const CohortSettings& settings = cohort.settings();
  const auto courseToJson = [&](int index) {
    const CourseOutcome& outcome = cohort.courses()[index];
    const std::optional<double> own = curriculum.courses[index].passRate;
    return Json{{"id", curriculum.courses[index].id},
                {"passRate", own.value_or(settings.passRate)},
                {"assumed", !own},
                {"failures", outcome.failures},
                {"dropouts", outcome.dropouts},
                {"termsHeld", outcome.termsHeld}};
  };
  return {{"graduatedByTerm", arrayOf(shares, [](const Estimate& it) { return it.value; })},
          {"low", arrayOf(shares, [](const Estimate& it) { return it.low; })},
          {"high", arrayOf(shares, [](const Estimate& it) { return it.high; })},
          {"students", cohort.done()},
          {"left", cohort.left()},
          {"attempts", settings.attempts},
          {"seed", settings.seed},
          {"lastTerm", cohort.degree().end()},
          {"maxCredits", capOf(cohort.degree())},
          {"courses", arrayOf(cohort.degree().plannedCourses(), courseToJson)}};
}

Transcript transcriptOf(const Question& question) {
  Transcript transcript{0, std::vector<bool>(question.curriculum.courses.size())};
  std::vector<int> passed;
  question.read("termsDone", transcript.termsDone);
  question.read("passed", passed);
  for (const int course : passed) transcript.passed.at(course) = true;
  return transcript;
}

CohortSettings cohortSettingsOf(const Question& question) {
  CohortSettings settings;
  question.read("students", settings.students);
  question.read("attempts", settings.attempts);
  question.read("passRate", settings.passRate);
  question.read("leavingRates", settings.leavingRates);
  question.read("seed", settings.seed);
  question.read("terms", settings.terms);
  return settings;
}

class StudentAnalysis {
 public:
  std::string start(const CurriculumHandle& handle, const std::string& name,
                    const std::string& options) {
    return answer([&] {
      const Question question{handle.get(), parseJson(options)};
      curriculum_ = handle.get();
      if (name == "fewestTerms") {
        adopt(std::make_unique<FewestTermsSearch>(
            Scenario{curriculum_, parseSettings(options).goal}));
      } else if (name == "restOfTheWay") {
        adopt(std::make_unique<FewestTermsSearch>(question.degree(), transcriptOf(question)));
      } else if (name == "risks") {
        adopt(std::make_unique<RiskAnalysis>(question.degree()));
      } else if (name == "simulate") {
        adopt(std::make_unique<Cohort>(question.degree(), cohortSettingsOf(question)));
      } else {
        std::string editable;
        question.read("editable", editable);
        if (!editable.empty()) curriculum_ = readCurriculumJson(editable).curriculum.value();
        adopt(std::make_unique<ImprovementSearch>(question.degree(), curriculum_));
      }
      return Json();
    });
  }

  std::string step() {
    return answer([&] {
      if (!analysis_->finished()) analysis_->step();
      return Json{{"done", analysis_->done()}, {"total", analysis_->total()}};
    });
  }

  std::string result() { return answer(result_); }

 private:
  template <typename Kind>
  void adopt(std::unique_ptr<Kind> analysis) {
    result_ = [this, &kept = *analysis] { return toJson(kept, curriculum_); };
    analysis_ = std::move(analysis);
  }

  Curriculum curriculum_;
  std::unique_ptr<Analysis> analysis_;
  std::function<Json()> result_;
};

std::string creditLimit(const CurriculumHandle& handle, const std::string& options) {
  return answer([&] { return capOf(Question{handle.get(), parseJson(options)}.degree()); });
}

std::string recovery(const CurriculumHandle& handle, int course, const std::string& options) {
  return answer([&] {
    const Degree degree = Question{handle.get(), parseJson(options)}.degree().withoutUnplanned();
    const Risk risk = riskOf(degree, course);
    Json json = riskToJson(risk, handle.get());
    json.set("plan", orNull(recoveryPlan(degree, risk)));
    json.set("failedIn", degree.endOf(course));
    return json;
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(students) {
  emscripten::class_<StudentAnalysis>("StudentAnalysis")
      .constructor()
      .function("start", &StudentAnalysis::start)
      .function("step", &StudentAnalysis::step)
      .function("result", &StudentAnalysis::result);
  emscripten::function("creditLimit", &creditLimit);
  emscripten::function("recovery", &recovery);
}

}  // namespace firefly::bindings
