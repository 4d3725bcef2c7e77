#include "language/tables/table.hpp"

namespace firefly::language {
namespace {

using enum Meaning;

constexpr Entry kEntries[]{
    {Code, "kurskod"},
    {Name, "kursnamn,namn"},
    {Credits, "högskolepoäng,poäng"},
    {Term, "termin,läsperiod"},
    {Quarter, "läsperiod"},
    {Year, "årskurs"},
    {Prerequisite, "förkunskap*,behörighet"},
    {Nothing, "inga"},
    {Total, "summa,totalt"},
    {Required, "obligatorisk*"},
    {Elective, "valbar*,valfri*"},
    {And, "och,samt"},
    {Or, "eller"},
    {Either, "antingen"},
    {HowMany, "ett|två"},
    {Of, "av"},
    {Concurrent, "samtidigt,parallellt"},
    {Recommended, "rekommender*"},
    {FinalCourse, "examensarbete,kandidatarbete"},
};

}  // namespace

const Table kSwedish = kEntries;

}  // namespace firefly::language
