#include "language/tables/table.hpp"

namespace firefly::language {
namespace {

using enum Meaning;

constexpr Entry kEntries[]{
    {Course, "дисциплин*,предмет*,модул*,курса,практик,практики"},
    {Filler, "в,и,по,количество,объем,старта,изучения"},
    {Code, "код,шифр,индекс"},
    {Name, "наименование,название"},
    {Description, "описание"},
    {Number, "номер"},
    {Credits, "з е,зе,зет,зачетн*,зачеты,единиц*,кредит*"},
    {Hours, "час*,трудоемкость"},
    {Part, "лекци*,практическ*,лабораторн*"},
    {Term, "семестр*,сем"},
    {Year, "год,курс"},
    {Program, "направление,программа"},
    {Track, "профиль,специализация"},
    {Category, "тип,вид"},
    {Prerequisite, "пререквизит*,предшествующ*,предварительн*"},
    {Corequisite, "кореквизит*"},
    {RequiredBy, "постреквизит*"},
    {Nothing, "нет"},
    {Yes, "да"},
    {Done, "сдан*,зачтено"},
    {Total, "итого,всего"},
    {Required, "обязательн*"},
    {Elective, "по выбору,выборн*,электив*,факультатив*"},
    {Season, "осен*|зимн*|весен*|летн*|нечетн*|четн*"},
    {Numeral, "перв*|втор*|трет*|четверт*|пят*|шест*|седьм*|восьм*"},
    {TermFiller, "й,ый,ой"},
    {And, "и"},
    {Or, "или"},
    {Of, "из"},
    {Recommended, "рекоменд*"},
    {AtLeast, "не менее"},
    {FinalCourse, "вкр,выпускн*,дипломн*,диссертаци*"},
    {Placement, "практика"},
    {Lab, "лабораторн*"},
};

}  // namespace

const Table kRussian = kEntries;

}  // namespace firefly::language
