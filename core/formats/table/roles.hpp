#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "formats/table/table.hpp"
#include "model/fields.hpp"

namespace firefly {

/// The role of a column that holds a field, by its key in JSON.
[[nodiscard]] Role roleOfField(std::string_view key);
/// Null for a role that the readers know by name.
[[nodiscard]] const Field* fieldOf(Role role);

/// Every role that a user can choose.
[[nodiscard]] const std::vector<Role>& choosableRoles();
[[nodiscard]] std::string_view roleName(Role role);
[[nodiscard]] std::optional<Role> roleNamed(std::string_view name);

/// Whether several columns may have the role, and add up.
[[nodiscard]] constexpr bool addsUp(Role role) {
  return namesCourses(role) || role == Role::Remark || role == Role::TermMark;
}

}  // namespace firefly
