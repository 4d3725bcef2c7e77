#include "language/tables/table.hpp"

namespace firefly::language {
namespace {

using enum Meaning;

constexpr Entry kEntries[]{
    {Course, "vak,vakken,cursus,onderdeel,opleidingsonderdeel"},
    {Filler, "van,het"},
    {Name, "naam"},
    {Credits, "studiepunt*,stp"},
    {Hours, "uren"},
    {Term, "kwartaal,kwartiel,blok"},
    {Quarter, "kwartaal,kwartiel"},
    {Year, "jaar,studiejaar"},
    {Program, "opleiding"},
    {Prerequisite, "voorkennis*,ingangseis*,volgtijdelijkheid,vereiste voorkennis"},
    {Nothing, "geen"},
    {No, "nee"},
    {Done, "behaald"},
    {Total, "totaal"},
    {Required, "verplicht*"},
    {Elective, "keuze*,vrije ruimte"},
    {Season, "najaar,herfst||voorjaar,lente|zomer"},
    {Numeral, "eerste|twee,tweede|derde|vierde|vijfde|zesde|zevende|achtste"},
    {AndBetweenCodes, "en"},
    {OrBetweenCodes, "of"},
    {Recommended, "aanbevolen"},
    {AtLeast, "minimaal,ten minste"},
    {HowMany, "één|twee|drie"},
    {Of, "van,uit"},
    {Concurrent, "gelijktijdig,tegelijk*"},
    {TakenWith, "samen met"},
    {FinalCourse, "scriptie,bachelorscriptie,masterscriptie,afstudeer*,bachelorproef,masterproef"},
};

}  // namespace

const Table kDutch = kEntries;

}  // namespace firefly::language
