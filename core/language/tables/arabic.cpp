#include "language/tables/table.hpp"

namespace firefly::language {
namespace {

using enum Meaning;

constexpr Entry kEntries[]{
    {Course, "المقرر,مقرر,المادة,مادة,المساق,مساق"},
    {Filler, "عدد,الدراسي,الدراسية"},
    {Code, "رمز,الرمز,كود,الكود,رقم المقرر,رقم المادة,رقم المساق"},
    {Name, "اسم,الاسم,عنوان"},
    {Number, "رقم,الرقم"},
    {Credits, "الساعات المعتمدة,ساعات معتمدة,الوحدات,وحدات,معتمدة"},
    {Hours, "الساعات,ساعات,ساعة"},
    {Part, "نظري,عملي"},
    {Term, "الفصل,فصل,المستوى"},
    {Year, "السنة,سنة"},
    {Program, "التخصص,البرنامج"},
    {Category, "نوع,النوع"},
    {Prerequisite, "المتطلب*,متطلب*"},
    {Corequisite, "المتزامن*,متزامن*,المرافق*,مرافق*"},
    {Nothing, "لا يوجد,بدون,لا"},
    {Yes, "نعم"},
    {Total, "المجموع,مجموع,الإجمالي"},
    {Required, "إجباري*"},
    {Elective, "اختياري*,الاختياري*"},
    {Season, "الخريف|الشتاء|الربيع|الصيف*"},
    {Numeral,
     "الأول*|الثاني*|الثالث*|الرابع*|الخامس*|السادس*|السابع*|الثامن*|التاسع*|العاشر*|الحادي "
     "عشر|الثاني عشر"},
    {TermFiller, "الدراسي,الدراسية"},
    {And, "و"},
    {Or, "أو"},
    {Either, "أحد,إحدى"},
    {Concurrent, "بالتزامن"},
    {FinalCourse, "مشروع التخرج,مشروع تخرج"},
    {Placement, "التدريب الميداني,تدريب ميداني"},
    {Lab, "مختبر"},
};

}  // namespace

const Table kArabic = kEntries;

}  // namespace firefly::language
