#pragma once

#include <string_view>

#include "formats/table/table.hpp"

namespace firefly {

/// What a heading says about its column, in English, Spanish, Portuguese, French or German.
struct HeadingGuess {
  enum Strength { None, Weak, Likely, Sure };
  Role role = Role::Ignore;
  Strength strength = None;  ///< With `Role::Ignore`, `Sure` marks a column never to be guessed at.
};

[[nodiscard]] HeadingGuess guessFromHeading(std::string_view heading);

/// The role of one of `heading::kAll`, or `Role::Ignore`.
[[nodiscard]] Role roleOfOwnHeading(std::string_view heading);

/// The heading under which an export holds a source's extra column, so that it gets no role.
[[nodiscard]] std::string escapeExtraHeading(const std::string& heading);
[[nodiscard]] std::string unescapeExtraHeading(const std::string& heading);

inline constexpr std::string_view kTermWords =
    "term,terms,semest*,sem,cuatrimestre*,quadrimest*,trimest*,quarter,qtr,period,periodo,periode,"
    "ciclo,fachsemester,studiensemester,regelsemester,session";
inline constexpr std::string_view kDoneWords =
    "complete,completed,done,pass,passed,taken,transfer,transferred,aprobad*,aprovad*,cursad*,"
    "completad*,concluid*,convalidad*,dispensad*,bestanden,abgeschlossen,acquis,valide,termine";
inline constexpr std::string_view kYearWords = "year,yr,ano,anio,annee,jahr,studienjahr";
inline constexpr std::string_view kCreditWords =
    "credit*,cr,crs,cred,creds,crd,ects,units,unidades,uv,uc,sct,cfu,cp,lp,leistungspunkt*,"
    "kredit*,points,punkte,sch";
inline constexpr std::string_view kHourWords =
    "hours,hrs,horas,heures,stunden,sws,carga,horaria,horaire,ch,h,workload,load,weight";

}  // namespace firefly
