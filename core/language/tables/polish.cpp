#include "language/tables/table.hpp"

namespace firefly::language {
namespace {

using enum Meaning;

constexpr Entry kEntries[]{
    {Course, "przedmiot*,zajęć,moduł,modułu,moduły"},
    {Code, "kod"},
    {Name, "nazwa"},
    {Part, "wykład*,ćwiczeni*"},
    {Credits, "punkty,punktów"},
    {Hours, "godzin*"},
    {Filler, "liczba"},
    {Year, "rok"},
    {Program, "kierunek"},
    {Track, "specjalność"},
    {Category, "rodzaj"},
    {Prerequisite, "wymagania wstępne,wymagania,prerekwizyt*,poprzedzając*"},
    {Nothing, "brak"},
    {Yes, "tak"},
    {No, "nie"},
    {Done, "zaliczon*"},
    {Total, "razem,łącznie,ogółem"},
    {Required, "obowiązkow*"},
    {Elective, "obieraln*,do wyboru,fakultatywn*"},
    {Season, "|zimowy||letni"},
    {Numeral, "pierwsz*|drug*|trzeci*|czwart*|piąt*|szóst*|siódm*|ósm*|dziewiąt*|dziesiąt*"},
    {And, "oraz"},
    {Or, "lub,albo"},
    {AndBetweenCodes, "i"},
    {Recommended, "zalecan*"},
    {AtLeast, "co najmniej"},
    {HowMany, "jeden,jedno|dwa|trzy"},
    {Of, "spośród"},
    {Concurrent, "równolegle,jednocześnie"},
    {FinalCourse,
     "praca dyplomowa,praca inżynierska,praca magisterska,praca licencjacka,seminarium dyplomowe"},
    {Placement, "praktyk*"},
    {Lab, "laboratorium"},
};

}  // namespace

const Table kPolish = kEntries;

}  // namespace firefly::language
