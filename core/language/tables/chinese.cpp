#include "language/tables/table.hpp"

namespace firefly::language {
namespace {

using enum Meaning;

constexpr Entry kEntries[]{
    {Course, "课程,課程,科目,课,課"},
    {Filler, "建议,开课,開課,修读,总,總,数,數"},
    {Code, "代码,代碼,编号,編號,编码,代号,代號,课号,課號,课程号"},
    {Name, "名称,名稱,名"},
    {Description, "简介,描述"},
    {Number, "序号,序號"},
    {Credits, "学分,學分"},
    {Hours, "学时,學時,课时,時數"},
    {Part, "理论,实践,讲课,上机"},
    {Term, "学期,學期"},
    {Year, "学年,學年,年级,年級,年"},
    {Program, "专业,專業"},
    {Track, "方向"},
    {Category, "类别,類別,性质,类型,属性"},
    {Prerequisite, "先修,先行,前置,先导,预修,擋修"},
    {Corequisite, "同修,并修"},
    {Nothing, "无,無"},
    {Yes, "是"},
    {No, "否"},
    {Done, "已修,通过"},
    {FullYear, "全年"},
    {Total, "合计,合計,总计,總計,小计,小計"},
    {Required, "必修"},
    {Elective, "选修,選修,任选,限选"},
    {Season, "秋季,秋|冬季,冬|春季,春|夏季,夏,暑期"},
    {Numeral, "一,上|二,下|三|四|五|六|七|八|九|十|十一|十二"},
    {TermFiller, "第"},
    {And, "和,及,与"},
    {Or, "或,或者"},
    {Recommended, "建议,推荐"},
    {AtLeast, "至少"},
    {Either, "任选一门,任选其一,选一"},
    {Concurrent, "同时,同時"},
    {ProseFiller, "可,修读,修習"},
    {FinalCourse, "毕业设计,毕业论文,畢業論文,畢業專題"},
    {Placement, "实习,實習"},
    {FirstYear, "新生"},
    {Lab, "实验,實驗"},
    {Placeholder, "通识,通識"},
};

}  // namespace

const Table kChinese = kEntries;

}  // namespace firefly::language
