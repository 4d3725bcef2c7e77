#include "language/tables/table.hpp"

namespace firefly::language {
namespace {

using enum Meaning;

constexpr Entry kEntries[]{
    {Course, "ders,dersin,dersler"},
    {Code, "kodu"},
    {Name, "adı,ad,ismi"},
    {Credits, "akts,kredi*"},
    {Hours, "saat*"},
    {Term, "dönem*,yarıyıl*"},
    {Year, "yıl,sınıf"},
    {Program, "bölüm"},
    {Category, "tür,türü"},
    {Prerequisite, "ön koş*,önkoş*,ön şart*,önşart*"},
    {Corequisite, "yan koş*,eş koş*"},
    {Nothing, "yok"},
    {Yes, "evet"},
    {No, "hayır"},
    {Total, "toplam*"},
    {Required, "zorunlu"},
    {Elective, "seçmeli*"},
    {ChooseFrom, "havuz*"},
    {Season, "güz||bahar|yaz"},
    {Numeral,
     "birinci|ikinci|üçüncü|dördüncü|beşinci|altıncı|yedinci|sekizinci|dokuzuncu|onuncu|on "
     "birinci|on ikinci"},
    {And, "ve"},
    {Or, "veya"},
    {AtLeast, "en az"},
    {Or, "ya da"},
    {Concurrent, "eş zamanlı,eşzamanlı,aynı dönem*"},
    {Recommended, "önerilen,önerilir"},
    {FinalCourse, "bitirme,tez,mezuniyet projesi"},
    {Placement, "staj*"},
    {Lab, "laboratuvar*"},
};

}  // namespace

const Table kTurkish = kEntries;

}  // namespace firefly::language
