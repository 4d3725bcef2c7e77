#include "language/tables/table.hpp"

namespace firefly::language {
namespace {

using enum Meaning;

constexpr Entry kEntries[]{
    {Course, "tanegység,tárgy,tantárgy"},
    {Code, "tárgykód,tantárgykód"},
    {Name, "tárgynév,neve,megnevezés*"},
    {Term, "félév*"},
    {Prerequisite, "előkövetelmény*,előfeltétel*,előtanulmány*"},
    {Nothing, "nincs"},
    {Total, "összes,összesen"},
    {Required, "kötelező"},
    {Elective, "választható"},
    {Or, "vagy"},
    {And, "és"},
    {Concurrent, "gyenge,párhuzamos*"},
    {FinalCourse, "szakdolgozat*,diplomamunka"},
    {Filler, "ajánlott"},
};

}  // namespace

const Table kHungarian = kEntries;

}  // namespace firefly::language
