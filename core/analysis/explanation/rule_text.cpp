#include "analysis/explanation/rule_text.hpp"

#include <algorithm>

#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"

namespace firefly {
namespace {

constexpr int kMostStatements = 12;

/// A plain prerequisite.
struct Step {
  int earlier;
  int later;
};

/// Takes out of `links` a chain that cannot be made longer at either end.
std::vector<int> takeChain(std::vector<Step>& links) {
  std::vector<int> chain{links.front().earlier, links.front().later};
  links.erase(links.begin());
  for (auto link = links.begin(); link != links.end();) {
    if (link->later == chain.front()) {
      chain.insert(chain.begin(), link->earlier);
    } else if (link->earlier == chain.back()) {
      chain.push_back(link->later);
    } else {
      ++link;
      continue;
    }
    links.erase(link);
    link = links.begin();
  }
  return chain;
}

Statement stateChain(const Curriculum& curriculum, const std::vector<int>& chain) {
  std::vector<std::string> labels;
  labels.reserve(chain.size());
  for (const int course : chain) labels.push_back(labelOf(curriculum, course));
  return {join(labels, " > ") + ": each needs the one before it.", chain};
}

/// Takes out of `links` the others that share an end with `link`, and states them as one.
Statement takeFan(const Curriculum& curriculum, const std::vector<int>& link,
                  std::vector<Step>& links) {
  std::vector<int> earlier{link[0]};
  std::vector<int> later{link[1]};
  std::erase_if(links, [&](const Step& other) {
    if (other.earlier == link[0]) later.push_back(other.later);
    return other.earlier == link[0];
  });
  if (later.size() == 1) {
    std::erase_if(links, [&](const Step& other) {
      if (other.later == link[1]) earlier.push_back(other.earlier);
      return other.later == link[1];
    });
  }
  Statement statement{labelsOf(curriculum, later) + (later.size() == 1 ? " needs " : " need ") +
                          labelsOf(curriculum, earlier) + " in an earlier term.",
                      earlier};
  statement.courses.insert(statement.courses.end(), later.begin(), later.end());
  return statement;
}

/// Adds the rules that cannot be lifted, such as a span, of the courses that `rules` name.
std::vector<Rule> withFixedRules(const Scenario& scenario, std::vector<Rule> rules) {
  std::vector<bool> named(scenario.curriculum.courses.size());
  for (const Rule& rule : rules) {
    if (rule.course >= 0) named[rule.course] = true;
    for (const Option& option : rule.others) named[option.course] = true;
  }
  for (const Rule& rule : allRules(scenario.curriculum, scenario.goal)) {
    if (rule.kind->remove == nullptr && named[rule.course]) rules.push_back(rule);
  }
  return rules;
}

}  // namespace

std::vector<Statement> stateRules(const Scenario& scenario, const std::vector<Rule>& rules) {
  std::vector<Statement> statements;
  std::vector<Step> links;
  std::size_t unstated = 0;
  for (const Rule& rule : withFixedRules(scenario, rules)) {
    if (rule.kind == &kPrerequisiteRule && rule.others.size() == 1) {
      links.push_back({rule.others[0].course, rule.course});
    } else if (statements.size() == kMostStatements) {
      ++unstated;
    } else {
      const std::string text = rule.kind->state(rule, {scenario.curriculum, scenario.goal});
      Statement& statement = statements.emplace_back(Statement{text + ".", rule.otherCourses()});
      if (rule.course >= 0) statement.courses.push_back(rule.course);
    }
  }
  while (!links.empty() && statements.size() < kMostStatements) {
    const std::vector<int> chain = takeChain(links);
    statements.push_back(chain.size() > 2 ? stateChain(scenario.curriculum, chain)
                                          : takeFan(scenario.curriculum, chain, links));
  }
  unstated += links.size();
  if (unstated > 0) statements.push_back({"And " + counted(unstated, "more rule") + "."});
  return statements;
}

}  // namespace firefly
