#include "language/tables/table.hpp"

namespace firefly::language {
namespace {

using enum Meaning;

constexpr Entry kEntries[]{
    {Course, "předmět*,predmet*"},
    {Code, "zkratka,skratka"},
    {Name, "název,názov"},
    {Term, "semestr"},
    {Year, "ročník"},
    {Prerequisite, "prerekvizit*"},
    {Corequisite, "korekvizit*"},
    {Total, "celkem,spolu"},
    {Required, "povinný"},
    {Elective, "voliteln*"},
    {Season, "|zs,zimní||ls,letní"},
    {Or, "nebo,alebo"},
    {Concurrent, "současně,souběžně"},
    {Recommended, "doporučen*"},
    {FinalCourse, "bakalářská práce,diplomová práce"},
};

}  // namespace

const Table kCzech = kEntries;

}  // namespace firefly::language
