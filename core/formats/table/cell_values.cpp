#include "formats/table/cell_values.hpp"

#include "formats/resolve/unresolved.hpp"
#include "formats/table/headings.hpp"
#include "formats/text/fold.hpp"
#include "language/strings.hpp"

namespace firefly {

bool meansNothing(std::string_view cell) {
  const std::string folded = foldWords(cell);
  return (folded.empty() && cell.find('?') == std::string_view::npos) ||
         isListed(
             folded,
             "none,null,nil,nan,na,n a,no,0,false,no prereq*,no pre req*,no coreq*,not applicable,"
             "ninguno,ninguna,ningun,nada,no tiene,no hay,no aplica,sin req*,sin pre*,sin co*,s r,"
             "nenhum,nenhuma,nao,nao ha,nao tem,nao possui,nao se aplica,sem req*,sem pre*,"
             "aucun,aucune,neant,sans,sans objet,keine,kein,entfallt,ohne");
}

bool meansAll(std::string_view cell) {
  return isListed(foldWords(cell),
                  "all,all courses,all previous*,all other*,todas,todos,todo,todas las*,todos los*,"
                  "todas as*,tous,toutes,tous les*,alle,alle module");
}

std::optional<bool> parseYesNo(std::string_view cell) {
  const std::string folded = foldWords(cell);
  if (cell == "✓" || cell == "✔" || isListed(folded, kDoneWords) ||
      isListed(folded, "yes,y,x,1,1 0,true,si,sim,s,oui,ja,j,verdadero,verdadeiro,vrai,wahr")) {
    return true;
  }
  if (meansNothing(cell) ||
      isListed(folded,
               "n,0 0,non,nein,falso,faux,falsch,not *,no *,nao *,pending,planned,to do,todo,"
               "in progress,enrolled,cursando,en "
               "curso,pendiente,pendente,offen,failed,reprobad*,reprovad*")) {
    return false;
  }
  return std::nullopt;
}

std::string_view withoutPointZero(std::string_view cell) {
  const std::size_t point = cell.find('.');
  const bool whole = point != std::string_view::npos && isAllDigits(cell.substr(0, point)) &&
                     (cell.substr(point) == ".0" || cell.substr(point) == ".00");
  return whole ? cell.substr(0, point) : cell;
}

Milli readCredits(const std::string& cell, const std::string& course, int line, Report& report) {
  const std::string what = "the credits of " + abridged(course);
  const auto value = [&](std::string_view text) {
    return readDecimal({text, what, line}, kCreditRange, report).value_or(0);
  };
  if (parseNumber(cell)) return value(cell);
  if (meansNothing(cell) || isListed(foldWords(cell), ",tbd,tba")) {
    report.repair("blank-credits", "The credits of " + abridged(course) + " are blank.", line,
                  {abridged(course), "Count it as 0 credits"});
    return 0;
  }
  const std::string leading = cell.substr(0, cell.find_first_not_of("0123456789.,"));
  const bool startsWithNumber = parseNumber(leading).has_value();
  const std::string_view rest = trim(std::string_view(cell).substr(leading.size()));
  const std::string unit = foldWords(rest);
  Milli credits = startsWithNumber ? value(leading) : 0;
  if (startsWithNumber && !hasDigit(unit) &&
      (hasListedWord(unit, kCreditWords) || hasListedWord(unit, kHourWords))) {
    return credits;
  }
  if (rest.starts_with('+') && parseNumber(trim(rest.substr(1)))) {
    credits = std::min(credits + value(trim(rest.substr(1))), kMaxCourseCredits);
  }
  report.repair("unclear-credits",
                "Expected one number for " + what + ", but found " + inQuotes(cell) + ".", line,
                {abridged(course), "Count it as " + formatDecimal(credits)});
  return credits;
}

}  // namespace firefly
