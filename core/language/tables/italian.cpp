#include "language/tables/table.hpp"

namespace firefly::language {
namespace {

using enum Meaning;

constexpr Entry kEntries[]{
    {Course, "insegnament*,corso,attività formativa"},
    {Filler, "di,dell,della"},
    {Code, "codice"},
    {Credits, "cfu"},
    {Hours, "ore"},
    {Year, "anno"},
    {Program, "corso di laurea,corso di studio"},
    {Category, "tipologia"},
    {Prerequisite, "propedeutic*"},
    {Nothing, "nessuno,nessuna"},
    {Done, "superat*"},
    {FullYear, "annuale"},
    {Total, "totale,totali"},
    {Required, "obbligatori*"},
    {Elective, "a scelta,opzional*"},
    {Season, "autunno|||estate"},
    {Numeral, "primo,prima|due,secondo,seconda|terz*|quart*|quint*|sest*|settimo|ottav*"},
    {Or, "oppure"},
    {Of, "di,tra"},
    {Recommended, "consigliat*"},
    {AtLeast, "almeno"},
    {Either, "uno tra"},
    {HowMany, "uno|due|tre"},
    {Of, "fra"},
    {Concurrent, "contemporanea*,in parallelo"},
    {TakenWith, "insieme a"},
    {FinalCourse, "tesi,prova finale"},
    {Placement, "tirocinio"},
};

}  // namespace

const Table kItalian = kEntries;

}  // namespace firefly::language
