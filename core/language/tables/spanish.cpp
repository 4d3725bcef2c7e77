#include "language/tables/table.hpp"

namespace firefly::language {
namespace {

using enum Meaning;

constexpr Entry kEntries[]{
    {Course, "curso,cursos,asignatura*,materia,materias,ramo,ramos,módulo,unidad"},
    {YearOrCourse, "curso"},
    {Filler, "de,del,la,el,es,totales,actual,recomendado,sugerido,aprendizaje,cantidad"},
    {Code, "código,cod,sigla,clave"},
    {Name, "nombre,título,denomina*"},
    {Number, "número,nro"},
    {Subject, "prefijo"},
    {Credits, "unidades,uv,uc,sct"},
    {Hours, "horas,hs,carga,horaria"},
    {Part, "teóri*,práctic*"},
    {Difficulty, "dificult*"},
    {Status, "estado"},
    {Term, "cuatrimestr*,cuatrimestre*,cuatri,cuat,periodo,ciclo"},
    {Quarter, "cuatrimestre*"},
    {Level, "nivel,fase,etapa,bloque"},
    {Year, "trayecto,año,anio"},
    {Program, "programa*,carrera*,titulación*"},
    {Track, "mención,especialidad,itinerario,énfasis"},
    {Category, "categoría,tipo,carácter,grupo"},
    {Offered, "se dicta,dictado,ofert*,ofrec*,disponib*,permitido*"},
    {Allowed, "permitido*"},
    {Undesired, "evitar,indesead*,deseado*"},
    {Pinned, "fijo,fijado"},
    {Prerequisite, "prerreq*,prelaci*,correlativ*,seriaci*,previa*,requiere,para cursar"},
    {Corequisite, "correq*"},
    {SameTerm, "mismo semestre"},
    {Strict, "estrict*"},
    {RequiredBy,
     "esreq*,esprer*,isprereq*,es req*,es prer*,es pre req*,requisito de,prerrequisito de,"
     "requisito para,habilita*,abre,desbloquea,sucesor*"},
    {Restriction, "restricci*,condici*"},
    {Remark, "observaci*,nota,notas,tipo"},
    {Duration, "duración"},
    {PassRate, "tasa de aprobación"},
    {Nothing,
     "ninguno,ninguna,ningún,nada,no tiene,no hay,no aplica,sin req*,sin pre*,sin co*,s "
     "r,ingreso,admisión,matrícula"},
    {All,
     "todas,todos,todo,todas las anteriores,todos los anteriores,todas las materias,"
     "todas las asignaturas,todos los cursos"},
    {Yes, "sí,s,verdadero"},
    {No, "falso,cursando,en curso,pendiente"},
    {Done, "aprobad*,cursad*,completad*,concluid*,convalidad*"},
    {Failed, "reprobad*,suspenso,desaprobad*"},
    {AnyTerm, "ambos,ambas,cualquier*,siempre,cada sem*,semestral"},
    {FullYear, "anual"},
    {AlternateYears,
     "bianual,bienal,años pares,años impares,años alternos,anos pares,anos ímpares"},
    {Common, "ambas,ambos,común,tronco común"},
    {Total, "totales,suma"},
    {Choose, "elegir,elija,escoger,cursar"},
    {Required, "obligatori*"},
    {Elective, "electiv*,optativ*,opcional*"},
    {Hardness, "fácil,baj*|medi*,moderad*|difícil*,alta,alto"},
    {Season, "otoño|invierno|primavera|verano|impar,impares|par,pares"},
    {Numeral,
     "uno,una,primer*|dos,segund*|tres,tercer*|cuatro,cuart*|quint*|sext*|séptim*|octav*|noven*|"
     "décimo,décima|undécim*,decimoprimer*,décimo primer*|duodécim*,decimosegund*,décimo segund*"},
    {TermFiller, "o,a,er,ro,do,to,mo,vo,no,de,del,en,y,solo"},
    {And, "y,e"},
    {Or, "o,u"},
    {Of, "de,de los siguientes,de las siguientes"},
    {Any, "cualquier*"},
    {OrBetter, "superior,más"},
    {Grade, "nota,calificación,promedio"},
    {Consent, "autorización,permiso,examen,consentimiento"},
    {Must, "debe*"},
    {Recommended, "recomend*,recomienda"},
    {Concurrent, "simultáne*,mismo semestre,en paralelo,correq*"},
    {AtLeast, "al menos,mínimo,mínimos,requeridos,necesarios"},
    {ProseFiller, "de,del,la,el,los,las,con,haber,tener,aprobad*,aprobar,cursad*,regular*,se"},
    {But, "pero"},
    {Either, "cualquiera de,alguno de,alguna de,ya sea"},
    {Both, "ambos,ambas"},
    {HowMany, "uno,una,un|dos|tres|cuatro"},
    {Of, "entre"},
    {TakenWith, "junto con,junto a"},
    {Concurrent, "al mismo tiempo,a la vez,paralel*,mismo período"},
    {Earlier, "antes,previamente,aprobad*"},
    {Plural, "pueden,son,todas,todos"},
    {SeeElsewhere, "ver,véase"},
    {May, "puede*"},
    {ProseFiller, "puede*,cursar*,ser,es,en,tomar*,inscri*,siguientes"},
    {FinalCourse,
     "tesis,tesina,trabajo de grado,proyecto de grado,fin de grado,fin de carrera,fin de máster,"
     "trabajo final,proyecto final,trabajo profesional,memoria de título,trabajo de título,"
     "titulación,tfg,tfm"},
    {Placement,
     "práctica profesional,prácticas profesionales,prácticas pre profesionales,"
     "prácticas externas,pasantía,internado,residencia profesional,proyecto integrador"},
    {FirstYear, "primer año,inducción,vida universitaria"},
    {Advanced, "avanzad*"},
    {OpenChoice, "libre,libres,general"},
    {ForeignLanguage, "idioma,lengua extranjera,segunda lengua"},
    {Lab, "laboratorio"},
    {Placeholder, "libre elección,libre configuración,formación general"},
};

}  // namespace

const Table kSpanish = kEntries;

}  // namespace firefly::language
