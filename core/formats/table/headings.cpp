#include "formats/table/headings.hpp"

#include <algorithm>

#include "formats/table/own_headings.hpp"
#include "formats/text/fold.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

using Strength = HeadingGuess::Strength;

constexpr std::size_t kLongestHeading = 80;
constexpr std::string_view kExtraMark = " (source)";

constexpr std::string_view kCourseWords =
    "course,courses,class,subject,module,modul,modulo,curso,cursos,cours,kurs,asignatura*,materia,"
    "materias,ramo,disciplina*,componente,matiere,ue,enseignement,fach,lehrveranstaltung,"
    "veranstaltung,unidad,unidade,unite,unit,paper";
constexpr std::string_view kFillerWords =
    "of,the,in,de,del,da,do,la,le,l,d,du,des,der,s,es,curricular,academic*,total,totales,current,"
    "actual,atual,plan,planned,ideal,recommended,recomendado,suggested,sugerido,empfohlenes,study,"
    "catalog*,is,list,hour,value,typically,aprendizaje";

struct Rule {
  Role role;
  Strength strength;
  std::string_view words;
  bool allowsOtherWords = false;  ///< "Lab credits" are credits; "Teacher name" is no name.
};

// The first rule with a word of the heading decides.
constexpr std::array kRules{
    Rule{Role::UndesiredTerms, Strength::Sure,
         "undesir*,avoid,evitar,eviter,indesej*,indesead*,deseado*,unerwunscht*", true},
    Rule{Role::PinnedTerm, Strength::Sure,
         "pinned,pin,fixed,locked,fijo,fijado,fixo,fixado,fixe,fest,festes,fixiert"},
    Rule{Role::AllowedTerms, Strength::Likely,
         "offer*,availab*,allowed,season*,ofert*,ofrec*,oferec*,disponib*,turnus,angebot*,"
         "permitido*",
         true},
    Rule{Role::Credits, Strength::Sure, kCreditWords, true},
    Rule{Role::Credits, Strength::Weak, kHourWords, true},
    Rule{Role::Difficulty, Strength::Sure, "difficult*,dificult*,dificuld*,schwierig*", true},
    Rule{Role::Completed, Strength::Sure, kDoneWords},
    Rule{Role::Completed, Strength::Weak, "status,estado,situacao,statut"},
    Rule{Role::Term, Strength::Sure, kTermWords, true},
    Rule{Role::Term, Strength::Weak, "level,nivel,niveau,fase,etapa,bloque,stage"},
    Rule{Role::Year, Strength::Sure, kYearWords},
    Rule{Role::Program, Strength::Sure,
         "program,programs,programme*,programa*,degree,degrees,major,majors,carrera*,titulacion*,"
         "studiengang*,filiere*"},
    Rule{Role::Prefix, Strength::Likely, "prefix,prefijo,prefixo,dept,department,subj"},
    Rule{Role::Id, Strength::Sure, "id,identif*"},
    Rule{Role::Code, Strength::Sure,
         "code,codes,codigo,cod,sigla,sigle,clave,key,kurzel,kennung,kennziffer,abbr*,ref"},
    Rule{Role::Name, Strength::Sure,
         "name,title,nombre,nome,nom,titulo,titre,titel,intitule,libelle,bezeichnung,denomina*,"
         "label"},
    Rule{Role::Number, Strength::Likely, "number,num,numero,nummer,no,nr,nro,nbr,n"},
    Rule{Role::Name, Strength::Weak, "descri*,beschreibung"},
};

bool contains(std::string_view text, std::string_view parts) {
  const std::vector<std::string_view> list = split(parts, ",");
  return std::any_of(list.begin(), list.end(), [&](std::string_view part) {
    return text.find(part) != std::string_view::npos;
  });
}

HeadingGuess guessRequisites(const std::string& words) {
  std::string joined = words;
  std::erase(joined, ' ');
  if (contains(joined, "antireq,antirreq,equivalen,exclusion,incompatib")) {
    return {Role::Ignore, Strength::Sure};
  }
  if (isListed(joined,
               "esreq*,esprer*,isprereq*,requiredby,requiredfor,neededfor,prerequisitefor,"
               "prerequisiteof,prereqfor,requisitode,prerrequisitode,requisitopara,"
               "voraussetzungfur,unlocks,leadsto,habilita*,abre,libera,desbloquea,"
               "successor*,sucesor*,postreq*,dependents")) {
    return {Role::RequiredBy, Strength::Likely};
  }
  const bool before = contains(joined,
                               "prereq,prerreq,preq,requisit,voraussetz,prealable,prelaci,"
                               "correlativ,seriaci,precedenc,antecedent") ||
                      hasListedWord(words, "requires,depend*,previa*,predecessor*,needs,req,reqs");
  const bool with = contains(joined, "coreq,correq,coprereq,concurren,concomitant,simultan");
  const bool strict = contains(joined, "sameterm,samesemester,mismosemestre,mesmosemestre") ||
                      ((before || with) && contains(joined, "strict,estrit,strikt"));
  if (!before && !with && !strict) {
    return hasListedWord(words, "requirement*,pre,after,vorkenntnisse")
               ? HeadingGuess{Role::Prerequisites, Strength::Weak}
               : HeadingGuess{};
  }
  // "Prerequisite credits" counts credits, and "Prerequisites (text)" repeats another column.
  if (hasListedWord(words, kCreditWords)) return {Role::Ignore, Strength::Sure};
  const bool aside =
      hasListedWord(words, "text*,descri*,note*,name*,nombre*,nome*,type,tipo,grade");
  const bool mixed = with && isListed(joined, "prereq*,prerreq*");
  const Role role = strict           ? Role::StrictCorequisites
                    : with && !mixed ? Role::Corequisites
                                     : Role::Prerequisites;
  return {role, aside ? Strength::Weak : Strength::Sure};
}

/// "coursecode" and "Modulname" are "code" and "name".
std::string_view withoutCoursePrefix(std::string_view word) {
  for (const std::string_view prefix : {"course", "module", "modul", "kurs", "subject"}) {
    if (word.starts_with(prefix) && word.size() > prefix.size() + 1) {
      return word.substr(prefix.size());
    }
  }
  return word;
}

}  // namespace

HeadingGuess guessFromHeading(std::string_view heading) {
  if (heading == "#") return {Role::Number, Strength::Weak};
  if (heading.size() > kLongestHeading) return {};
  if (const Role role = roleOfOwnHeading(heading); role > Role::Key) return {role, Strength::Sure};
  std::string folded = separateWords(heading);
  if (split(folded, " ").size() * 2 == folded.size() + 1) std::erase(folded, ' ');  // "U.V."
  if (const HeadingGuess guess = guessRequisites(folded); guess.strength != Strength::None) {
    return guess;
  }
  if (hasDigit(folded)) return {};  // "Semester 1" is a value.
  std::vector<std::string_view> words;
  for (const std::string_view word : split(folded, " ")) {
    if (!isListed(word, kCourseWords) && !isListed(word, kFillerWords)) {
      words.push_back(withoutCoursePrefix(word));
    }
  }
  for (const Rule& rule : kRules) {
    const auto inRule = [&](std::string_view word) { return isListed(word, rule.words); };
    const auto foreign = [&](std::string_view word) {
      return !inRule(word) && !isListed(word, kTermWords) && !isListed(word, kCreditWords) &&
             !isListed(word, "name,number,no,hours,horas");
    };
    if (std::none_of(words.begin(), words.end(), inRule)) continue;
    if (std::none_of(words.begin(), words.end(), foreign)) return {rule.role, rule.strength};
    if (rule.allowsOtherWords) return {rule.role, std::min(rule.strength, Strength::Likely)};
  }
  // A bare "Course" may hold codes or names: the cells will tell.
  return words.empty() && hasListedWord(folded, kCourseWords)
             ? HeadingGuess{Role::Name, Strength::Likely}
             : HeadingGuess{};
}

Role roleOfOwnHeading(std::string_view heading) {
  const std::string lower = lowerCase(heading);
  for (const OwnHeading& own : heading::kAll) {
    if (own.text.size() == lower.size() && lowerCase(own.text) == lower) return own.role;
  }
  return Role::Ignore;
}

std::string escapeExtraHeading(const std::string& heading) {
  const Role role = roleOfOwnHeading(heading);
  const bool misread = role != Role::Ignore && role != Role::Prefix && role != Role::Number;
  return misread ? heading + std::string(kExtraMark) : heading;
}

std::string unescapeExtraHeading(const std::string& heading) {
  if (!heading.ends_with(kExtraMark)) return heading;
  const std::string plain = heading.substr(0, heading.size() - kExtraMark.size());
  return escapeExtraHeading(plain) == heading ? plain : heading;
}

}  // namespace firefly
