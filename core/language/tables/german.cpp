#include "language/tables/table.hpp"

namespace firefly::language {
namespace {

using enum Meaning;

constexpr Entry kEntries[]{
    {Course, "modul,kurs,fach,lehrveranstaltung,veranstaltung"},
    {Filler, "der,empfohlenes"},
    {Code, "kürzel,kennung,kennziffer"},
    {Name, "titel,bezeichnung"},
    {Description, "beschreibung"},
    {Number, "nummer"},
    {Credits, "cp,lp,leistungspunkt*,kredit*,punkte"},
    {Hours, "stunden,sws"},
    {Workload, "arbeitsaufwand"},
    {Difficulty, "schwierig*"},
    {Term, "fachsemester,studiensemester,regelsemester,wintersemester,sommersemester"},
    {Year, "jahr,studienjahr"},
    {Program, "studiengang*"},
    {Track, "vertiefung*,schwerpunkt*"},
    {Category, "art,typ"},
    {Offered, "turnus,angebot*"},
    {Undesired, "unerwünscht*"},
    {Pinned, "fest,festes,fixiert"},
    {Prerequisite, "voraussetz*,teilnahmevoraussetz*,zulassungsvoraussetz*"},
    {Requirement, "vorkenntnisse"},
    {Strict, "strikt*"},
    {RequiredBy, "voraussetzung für"},
    {Duration, "dauer"},
    {Nothing, "keine,kein,entfällt,ohne"},
    {All, "alle,alle module"},
    {Yes, "ja,j,wahr"},
    {No, "nein,falsch,offen"},
    {Not, "nicht"},
    {Done, "bestanden,abgeschlossen,anerkannt"},
    {Failed, "nicht bestanden"},
    {AnyTerm, "jedes semester,beide*,immer"},
    {FullYear, "ganzjährig,zweisemestrig"},
    {Choose, "wähle*"},
    {Total, "summe,gesamt*,insgesamt"},
    {Required, "pflicht*"},
    {Elective, "wahl*,freifach"},
    {Hardness, "leicht|mittel|schwer,hoch"},
    {Season, "herbst*|ws,wise|frühling*,frühjahr*|sommer*,ss,sose,so|ungerade*|gerade*"},
    {Numeral,
     "eins,erst*|zwei,zweit*|drei,dritt*|viert*|fünft*|sechst*|siebt*|acht*|neunt*|zehnt*|elft*|"
     "zwölft*"},
    {TermFiller, "im,und,oder,nur,jedes,se"},
    {And, "und"},
    {Or, "oder"},
    {Of, "aus,von,zu,zur"},
    {OrBetter, "besser"},
    {Recommended, "empfohlen*"},
    {Concurrent, "gleichzeitig,parallel"},
    {AtLeast, "mindestens,mind"},
    {But, "aber"},
    {Either, "entweder"},
    {Both, "beide,sowohl"},
    {And, "sowie,als auch"},
    {HowMany, "eins,eines,eine,einer|zwei|drei"},
    {TakenWith, "zusammen mit"},
    {Concurrent, "zeitgleich,im selben semester"},
    {Earlier, "vorher,bestanden*"},
    {Plural, "können,sind"},
    {Must, "muss,müssen"},
    {May, "kann,können"},
    {Required, "erforderlich"},
    {Consent, "zustimmung,genehmigung"},
    {SeeElsewhere, "siehe"},
    {ProseFiller, "kann,können,belegt,werden,mit,der,folgenden,auch,wird"},
    {FinalCourse, "bachelorarbeit,masterarbeit,abschlussarbeit,diplomarbeit"},
    {Placement, "berufspraktikum,praxissemester,industriepraktikum"},
    {Advanced, "fortgeschritten*"},
    {Lab, "labor,praktikum"},
};

}  // namespace

const Table kGerman = kEntries;

}  // namespace firefly::language
