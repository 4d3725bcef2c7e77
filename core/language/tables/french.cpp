#include "language/tables/table.hpp"

namespace firefly::language {
namespace {

using enum Meaning;

constexpr Entry kEntries[]{
    {Course, "cours,matière,ue,enseignement,unité"},
    {Filler, "le,l,d,du,des,court"},
    {Code, "sigle"},
    {Name, "nom,titre,intitulé,libellé"},
    {Hours, "heures,horaire"},
    {Status, "statut"},
    {Term, "période"},
    {Level, "niveau"},
    {Year, "année"},
    {Program, "filière*"},
    {Track, "parcours"},
    {Category, "catégorie"},
    {Undesired, "éviter"},
    {Pinned, "fixe"},
    {Prerequisite, "préalable*"},
    {Corequisite, "concomitant*"},
    {Duration, "durée"},
    {Nothing, "aucun,aucune,néant,sans,sans objet"},
    {All, "tous,toutes,tous les cours"},
    {Yes, "oui,vrai"},
    {No, "non,faux"},
    {Done, "acquis,validé,terminé"},
    {Failed, "échoué,échec"},
    {AnyTerm, "chaque sem*,les deux"},
    {FullYear, "annuel*"},
    {Common, "tronc commun"},
    {Total, "sous total,totaux,somme"},
    {Choose, "choisir"},
    {Required, "obligatoire*"},
    {Elective, "optionnel*,à option,au choix"},
    {Hardness, "facile|moyen*|difficile"},
    {Season, "automne|hiver|printemps|été|impair*|pair,pairs"},
    {Numeral,
     "un,une,premier*|deux,seconde,deuxième|trois,troisième|quatrième|cinquième|sixième|"
     "septième|huitième|neuvième|dixième|onzième|douzième"},
    {TermFiller, "ème,ère,re,et,seulement"},
    {And, "et"},
    {Of, "parmi"},
    {OrBetter, "plus"},
    {Grade, "résultat,note"},
    {Consent, "autorisation,formation,préuniversitaire"},
    {Recommended, "recommand*,conseillé*"},
    {Concurrent, "concomitan*"},
    {AtLeast, "au moins,exigés"},
    {ProseFiller, "le,les,avoir,réussi*,nécessaire,s il y a lieu"},
    {Either, "soit,l'un de,l'un des"},
    {Both, "les deux"},
    {HowMany, "un,une|deux|trois"},
    {Of, "des"},
    {TakenWith, "suivi avec"},
    {Concurrent, "en même temps,en parallèle"},
    {Plural, "peuvent,sont"},
    {Must, "doit,doivent"},
    {May, "peut,peuvent"},
    {Required, "requis"},
    {SeeElsewhere, "voir"},
    {ProseFiller, "l,peut,peuvent,être,suivi*,avec,que,suivants"},
    {FinalCourse, "mémoire,projet de fin,thèse,pfe"},
    {Placement, "stage"},
    {Placeholder, "ue libre"},
    {Advanced, "avancé*"},
    {Lab, "laboratoire,travaux pratiques"},
};

}  // namespace

const Table kFrench = kEntries;

}  // namespace firefly::language
