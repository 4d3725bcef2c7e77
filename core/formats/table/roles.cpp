#include "formats/table/roles.hpp"

namespace firefly {
namespace {

constexpr std::array<std::string_view, 4> kLaterNames{"termMark", "track", "electiveGroup", "take"};

constexpr int number(Role role) { return static_cast<int>(role); }

}  // namespace

Role roleOfField(std::string_view key) {
  return static_cast<Role>(number(Role::FirstField) + (&fieldNamed(key) - courseFields().data()));
}

const Field* fieldOf(Role role) {
  const int index = number(role) - number(Role::FirstField);
  return index < 0 ? nullptr : &courseFields()[index];
}

const std::vector<Role>& choosableRoles() {
  static const std::vector<Role> kRoles = [] {
    std::vector<Role> roles;
    for (int role = 0; role < number(Role::FirstField); ++role) {
      if (role < number(Role::Key) || role > number(Role::Remark))
        roles.push_back(static_cast<Role>(role));
    }
    for (const Field& field : courseFields()) {
      if (field.version > 1) roles.push_back(roleOfField(field.key));
    }
    return roles;
  }();
  return kRoles;
}

std::string_view roleName(Role role) {
  if (const Field* field = fieldOf(role)) return field->key;
  return role > Role::Remark ? kLaterNames[number(role) - number(Role::TermMark)]
                             : kRoleNames[number(shownRole(role))];
}

std::optional<Role> roleNamed(std::string_view name) {
  for (const Role role : choosableRoles()) {
    if (roleName(role) == name) return role;
  }
  return std::nullopt;
}

}  // namespace firefly
