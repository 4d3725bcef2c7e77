#include "language/tables/table.hpp"

namespace firefly::language {
namespace {

using enum Meaning;

constexpr Entry kEntries[]{
    {Course, "授業科目,授業,講義"},
    {Filler, "配当,開講,履修,標準"},
    {Code, "コード,番号,ナンバリング"},
    {Credits, "単位"},
    {Hours, "時間"},
    {Term, "セメスター,ターム,クォーター"},
    {Quarter, "クォーター"},
    {Year, "年次"},
    {Program, "学科,専攻"},
    {Category, "区分,種別"},
    {Prerequisite, "前提,先修条件,履修条件,履修要件"},
    {Nothing, "なし,無し,特になし"},
    {FullYear, "通年"},
    {Total, "計"},
    {Elective, "選択"},
    {Season, "||||前期|後期"},
    {And, "および,及び,かつ"},
    {Or, "または,又は"},
    {Recommended, "推奨,望ましい"},
    {Either, "いずれか"},
    {Concurrent, "同時履修,並行履修"},
    {ProseFiller, "可"},
    {FinalCourse, "卒業研究,卒業論文,修士論文"},
    {Placement, "インターンシップ"},
    {FirstYear, "初年次"},
    {Lab, "実験"},
};

}  // namespace

const Table kJapanese = kEntries;

}  // namespace firefly::language
