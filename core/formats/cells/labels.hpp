#pragma once

// Words such as "Prerequisites:" within a paragraph, which say what the text after them is about.

#include <string>
#include <string_view>
#include <vector>

#include "formats/cells/roles.hpp"

namespace firefly {

struct LabelledText {
  Role role = Role::Ignore;
  std::string text;  ///< Empty where the paragraph ends in the label.
};

struct Paragraph {
  std::string opening;  ///< What stands before the first label that has a role.
  std::vector<LabelledText> labelled;
};

/// Requisites, credits or offered terms. Any other label has no role.
[[nodiscard]] Role roleLabelled(std::string_view label);

/// Finds the labels, and the sentences that need none, such as "Offered every fall" or "Students
/// must have passed A".
[[nodiscard]] Paragraph splitAtLabels(std::string_view raw);

}  // namespace firefly
