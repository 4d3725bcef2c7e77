#include "language/tables/table.hpp"

namespace firefly::language {
namespace {

using enum Meaning;

constexpr Entry kEntries[]{
    {Course, "disciplina*,componente,unidade"},
    {Filler, "da,do,atual"},
    {Name, "nome"},
    {Subject, "prefixo"},
    {Hours, "ch"},
    {Part, "aula,trab,trabalho"},
    {Difficulty, "dificuld*"},
    {Status, "situação"},
    {Term, "quadrimest*"},
    {Track, "ênfase,habilitação"},
    {Category, "natureza"},
    {Offered, "oferec*"},
    {Undesired, "indesej*"},
    {Pinned, "fixo,fixado"},
    {SameTerm, "mesmo semestre"},
    {Strict, "estrit*"},
    {RequiredBy, "libera"},
    {Nothing, "nenhum,nenhuma,não,não há,não tem,não possui,não se aplica,sem req*,sem pre*"},
    {All, "todas as anteriores,todas as disciplinas"},
    {Yes, "sim,verdadeiro"},
    {No, "pendente"},
    {Not, "não"},
    {Done, "aprovad*,dispensad*"},
    {Failed, "reprovad*"},
    {AnyTerm, "qualquer*,sempre"},
    {Common, "comum"},
    {Total, "totais,soma"},
    {Overall, "geral"},
    {Choose, "escolher,escolha"},
    {Required, "obrigatóri*"},
    {Elective, "eletiv*"},
    {Season, "outono|inverno||verão"},
    {Numeral, "um,uma,primeir*|dois,duas|terceir*|quarto,quarta|||sétim*|oitav*|nono,nona"},
    {TermFiller, "e,ou,somente,apenas,ideal"},
    {And, "eh"},
    {Or, "ou"},
    {Of, "da,do"},
    {OrBetter, "mais"},
    {Concurrent, "conjunto,indicação de conjunto"},
    {AtLeast, "pelo menos"},
    {ProseFiller, "aprovad*,fraco,forte,em"},
    {Either, "qualquer um de,qualquer uma de"},
    {HowMany, "um,uma|dois,duas|três"},
    {Of, "dentre,dos seguintes,das seguintes"},
    {Nothing, "sem pré req*"},
    {TakenWith, "junto com,juntamente com"},
    {Concurrent, "ao mesmo tempo"},
    {Plural, "podem,são"},
    {Must, "deve,devem"},
    {May, "pode,podem"},
    {Consent, "autorização,permissão"},
    {ProseFiller, "pode,podem,com,ter,seguintes"},
    {FinalCourse,
     "trabalho de graduação,trabalho de conclusão,tcc,monografia,trabalho de formatura,"
     "projeto de formatura,dissertação"},
    {OpenChoice, "livre,livres"},
    {Placement, "estágio"},
    {Advanced, "avançad*"},
};

}  // namespace

const Table kPortuguese = kEntries;

}  // namespace firefly::language
