#include "language/tables/table.hpp"

namespace firefly::language {
namespace {

using enum Meaning;

constexpr Entry kEntries[]{
    {Course, "교과목,과목,강좌"},
    {Filler, "개설,권장,이수"},
    {Code, "코드,학수번호,번호"},
    {Name, "명,이름"},
    {Credits, "학점"},
    {Hours, "시간,시수"},
    {Part, "이론,실습"},
    {Term, "학기"},
    {Year, "학년"},
    {Program, "학과"},
    {Track, "트랙"},
    {Category, "구분"},
    {Prerequisite, "선수,선이수"},
    {Corequisite, "동시수강,병수"},
    {Nothing, "없음"},
    {Total, "합계,소계,총계,계"},
    {Required, "필수,전공필수,교양필수"},
    {Elective, "선택"},
    {Season, "가을|겨울|봄|여름"},
    {TermFiller, "제"},
    {And, "및,그리고"},
    {Or, "또는"},
    {Either, "택일"},
    {Recommended, "권장"},
    {ProseFiller, "가능"},
    {FinalCourse, "졸업논문,졸업작품,캡스톤,종합설계"},
    {Placement, "현장실습,인턴십"},
    {FirstYear, "신입생"},
    {Lab, "실험"},
};

}  // namespace

const Table kKorean = kEntries;

}  // namespace firefly::language
