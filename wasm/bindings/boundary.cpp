#include "boundary.hpp"

#include <emscripten/bind.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <unordered_map>

#include "formats/curriculum_json.hpp"
#include "formats/json/read_json.hpp"
#include "language/strings.hpp"
#include "shapes.hpp"

namespace firefly::bindings {

class Call {
 public:
  std::vector<std::string_view> parameters;
  std::vector<std::string_view> arguments;  ///< Each is JSON, or empty where it was left out.
};

namespace {

using Kind = JsonNode::Kind;
using SharedCurriculum = std::shared_ptr<const Curriculum>;

/// Carries all the faults of an argument to `call`.
struct Faults : std::exception {
  explicit Faults(std::vector<Message> faults) : messages(std::move(faults)) {}
  std::vector<Message> messages;
};

struct KeptJob {
  SharedCurriculum subject;  ///< First, so that it is freed after the job that refers to it.
  Job<Json, Json> job;
};

std::map<std::string, std::string> declarations;
std::map<int, KeptJob> jobs;
int jobsBegun = 0;
SharedCurriculum currentSubject;
SharedCurriculum lastParsed;
std::string lastText;

/// Embind fills it before the variables above are initialised.
std::map<std::string, Function>& functions() {
  static std::map<std::string, Function> all;
  return all;
}

Curriculum usable(Reading reading) {
  if (!reading.curriculum) throw Faults(std::move(reading.messages));
  return std::move(*reading.curriculum);
}

void takeSubject(std::string_view text) {
  if (!lastParsed || text != lastText) {
    lastParsed = std::make_shared<const Curriculum>(usable(readCurriculumJson(text)));
    lastText = text;
  }
  currentSubject = lastParsed;
}

const Job<Json, Json>& resume(int job) {
  const auto found = jobs.find(job);
  if (found == jobs.end()) throw InputError("disposed", "This work has been disposed of.");
  currentSubject = found->second.subject;
  return found->second.job;
}

std::string comment(const std::string& doc) { return doc.empty() ? "" : "\n/** " + doc + " */\n"; }

std::string declareAll() {
  std::string methods;
  for (const auto& [name, function] : functions()) {
    std::vector<std::string> parameters;
    for (const std::string_view parameter : split(function.parameters, ","))
      parameters.push_back(std::string(parameter) + ": " + function.types[parameters.size()]());
    methods += comment(function.doc) + name + "(" + join(parameters, ", ") +
               "): " + function.types.back()() + ";";
  }
  std::string all;
  for (const auto& [name, declaration] : declarations) all += declaration + "\n\n";
  return all + "/** The engine's functions. */\nexport interface Bindings {\n" + methods + "}";
}

Json run(const std::string& name, std::string_view lines) {
  const Function& function = functions().at(name);
  Call call{split(function.parameters, ",")};
  for (std::size_t start = 0; call.arguments.size() < call.parameters.size();) {
    const std::size_t end = std::min(lines.find('\n', start), lines.size());
    call.arguments.push_back(lines.substr(start, end - start));
    start = std::min(end + 1, lines.size());
  }
  if (!call.arguments.empty() && function.types.front() == &Codec<Curriculum>::type)
    takeSubject(call.arguments.front().empty() ? "null" : call.arguments.front());
  return function.run(call);
}

/// Takes a line for each argument, and gives `{"value": ...}` or `{"errors": [...]}`. An exception
/// that reached JavaScript would leak its memory and a part of the stack.
std::string call(const std::string& name, const std::string& lines) {
  JsonMembers reply;
  const auto fail = [&](const std::vector<Message>& errors) {
    reply.emplace_back("errors", toJson(errors));
  };
  try {
    reply.emplace_back("value", run(name, lines));
  } catch (const InputError& error) {
    fail({error.message()});
  } catch (const Faults& faults) {
    fail(faults.messages);
  } catch (const std::exception& error) {
    fail({{Severity::Error, "engine-fault", std::string("The engine failed: ") + error.what()}});
  }
  return toText(objectOf(std::move(reply)));
}

}  // namespace

void Input::refuse(const std::string& expected) const {
  const std::string given = node.kind() == Kind::List     ? "a list"
                            : node.kind() == Kind::Object ? "an object"
                                                          : abridged(toText(node.value()));
  throw InputError("bad-setting", "The " + std::string(noun == nullptr ? "value of" : noun) + " " +
                                      std::string(name) + " must be " + expected + ", not " +
                                      given + ".");
}

void Input::expect(Kind kind, const char* expected) const {
  if (node.kind() != kind) refuse(expected);
}

double Input::whole(double least, double most) const {
  // No setting or option is negative, and JavaScript's whole numbers end at 2^53.
  least = std::max(least, noun == nullptr ? -0x1p53 : 0);
  most = std::min(most, 0x1p53);
  const double given = node.kind() == Kind::Number ? node.value().get<double>() : std::nan("");
  if (given >= least && given <= most && given == std::floor(given)) return given;
  refuse("a whole number from " + std::to_string(std::llround(least)) + " to " +
         std::to_string(std::llround(most)));
}

std::string Shape::type() const {
  std::string members;
  for (const Key& key : keys) {
    std::string type = key.type();
    if (key.lacksForNull) type.erase(type.rfind(" | null"));
    members += comment(key.doc) + key.name + (key.mayLack ? "?: " : ": ") + type + ";";
  }
  if (*name == '\0') return "{" + members + "}";
  declarations[name] = comment(doc) + "export interface " + name + " {" + members + "}";
  return name;
}

Json Shape::write(const void* object) const {
  JsonMembers members;
  for (const Key& key : keys) {
    // A key's one expression serves both directions, and so cannot take a constant.
    Json value = key.write(const_cast<void*>(object));
    if (!key.lacksForNull || !value.is_null()) members.emplace_back(key.name, std::move(value));
  }
  return objectOf(std::move(members));
}

void Shape::read(void* object, const Input& input) const {
  input.expect(Kind::Object, "an object");
  for (const JsonNode& member : input.node.items()) {
    const auto key = std::find_if(keys.begin(), keys.end(),
                                  [&](const Key& known) { return member.key() == known.name; });
    if (key != keys.end() && key->read != nullptr) {
      key->read(object, {member, key->name, noun, !key->lacksForNull});
    } else if (key == keys.end() && noun != nullptr) {
      std::vector<std::string> names;
      for (const Key& known : keys) names.emplace_back(known.name);
      throw InputError("bad-setting", "There is no " + std::string(noun) + " " + member.key() +
                                          ". There are " + join(names, ", ") + ".");
    }
  }
  for (const Key& key : keys) {
    if (!key.mayLack && key.read != nullptr && !input.node.value().contains(key.name))
      input.refuse("an object with the key " + std::string(key.name));
  }
}

std::string Names::type() const {
  std::string all;
  for (const std::string_view text : texts) {
    const std::string option = " | \"" + std::string(text) + '"';
    if (all.find(option) == std::string::npos) all += option;
  }
  if (*name == '\0') return all;
  declarations[name] = comment(doc) + "export type " + name + " =" + all + ";";
  return name;
}

int Names::placeOf(std::string_view text) const {
  return static_cast<int>(std::find(texts.begin(), texts.end(), text) - texts.begin());
}

int Names::read(const Input& input) const {
  const int place = placeOf(input.node.text());
  if (place == texts.size()) input.refuse("one of " + join({texts.begin(), texts.end()}, ", "));
  return place;
}

Json Codec<Curriculum>::write(const Curriculum& curriculum) { return curriculumToJson(curriculum); }

void Codec<Curriculum>::read(Curriculum& curriculum, const Input& input) {
  curriculum = usable(curriculumFromJson(input.node));
}

void Codec<Programs>::read(Programs& programs, const Input& input) {
  input.expect(Kind::List, "a list");
  requireInRange("The number of programs", static_cast<int>(input.node.size()), 0, kMaxPrograms);
  for (const JsonNode& program : input.node.items()) {
    Reading reading = curriculumFromJson(program);
    if (!reading.curriculum) {
      const Message& fault = reading.messages.front();
      throw InputError(fault.code,
                       "Program " + std::to_string(programs.size() + 1) + ": " + fault.text);
    }
    programs.push_back(std::move(*reading.curriculum));
  }
}

void Codec<PlanById>::read(PlanById& plan, const Input& input) {
  if (input.node.kind() != Kind::Null) input.expect(Kind::Object, "a plan");
  for (const JsonNode& entry : input.node.items()) {
    const Json& term = entry.value();
    if (!term.is_number_integer() ||
        std::abs(term.get<double>()) > std::numeric_limits<int>::max()) {
      throw InputError("bad-plan", "The plan puts " + entry.key() + " in " + toText(term) +
                                       ", which is no term number.");
    }
    plan.terms.emplace_back(entry.key(), term.get<int>());
  }
}

const Curriculum& subject() { return *currentSubject; }

std::string idOf(int course) { return subject().courses[course].id; }

std::vector<std::string> idsOf(const std::vector<int>& courses) { return each(courses, idOf); }

int indexOf(const std::string& id) {
  for (int course = 0; course < subject().courses.size(); ++course) {
    if (subject().courses[course].id == id) return course;
  }
  throw InputError("unknown-course", "There is no course " + id + ".");
}

PlanById byId(const Plan& plan, const Curriculum& curriculum) {
  PlanById named;
  for (std::size_t course = 0; course < plan.size(); ++course) {
    if (plan[course] != kNoTerm)
      named.terms.emplace_back(curriculum.courses[course].id, plan[course]);
  }
  return named;
}

std::optional<PlanById> byId(const std::optional<Plan>& plan, const Curriculum& curriculum) {
  return plan ? std::optional(byId(*plan, curriculum)) : std::nullopt;
}

Plan byIndex(const PlanById& plan) {
  std::unordered_map<std::string_view, int> terms(plan.terms.begin(), plan.terms.end());
  return each(subject().courses, [&](const Course& course) { return terms[course.id]; });
}

int keepJob(Job<Json, Json> job) {
  jobs[++jobsBegun] = {currentSubject, std::move(job)};
  return jobsBegun;
}

void readArgument(const Call& call, std::size_t at, void* value,
                  void (*read)(void*, const Input&)) {
  const std::string_view text = call.arguments[at].empty() ? "null" : call.arguments[at];
  std::string_view name = call.parameters[at];
  if (name.ends_with('?')) {
    if (text == "null") return;
    name.remove_suffix(1);
  }
  Report report;
  const JsonFile file(text, report, std::numeric_limits<std::size_t>::max());
  if (!file) throw Faults(report.messages());
  read(value, {file.root(), name});
}

void add(const char* name, Function function) { functions()[name] = std::move(function); }

EMSCRIPTEN_BINDINGS(engine) {
  bindAnalysis();
  bindClassroom();
  bindFiles();
  bindRevision();
  bindSolving();
  bindStudents();
  bindUniversity();
  expose(
      "stepJob", "job, work", +[](int job, double work) { return resume(job).step(work); });
  expose(
      "resultOfJob", "job", +[](int job) { return resume(job).result(); });
  expose(
      "disposeJob", "job", +[](int job) { return jobs.erase(job) > 0; });
  expose("declareAll", "", declareAll, "The text of these declarations, for `scripts/generate`.");
  emscripten::function("call", &call);
}

}  // namespace firefly::bindings
