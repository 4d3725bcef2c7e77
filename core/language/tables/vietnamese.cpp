#include "language/tables/table.hpp"

namespace firefly::language {
namespace {

using enum Meaning;

constexpr Entry kEntries[]{
    {Course, "học phần,môn học,môn,hp,mh"},
    {Filler, "số"},
    {Code, "mã,mã số"},
    {Name, "tên"},
    {Number, "stt,tt"},
    {Credits, "tín chỉ,tc,số tc,stc"},
    {Hours, "tiết,giờ"},
    {Part, "lý thuyết,thực hành"},
    {Term, "học kỳ,học kì,hk,kỳ"},
    {Year, "năm,năm học"},
    {Program, "ngành"},
    {Track, "chuyên ngành"},
    {Category, "loại"},
    {Prerequisite, "tiên quyết,học trước"},
    {Corequisite, "song hành"},
    {Nothing, "không,không có"},
    {Total, "tổng,tổng cộng,tổng số"},
    {Required, "bắt buộc"},
    {Elective, "tự chọn"},
    {And, "và"},
    {Or, "hoặc"},
    {Either, "một trong"},
    {Concurrent, "song song"},
    {FinalCourse, "khóa luận,đồ án tốt nghiệp,luận văn"},
    {Placement, "thực tập"},
    {Lab, "thí nghiệm"},
};

}  // namespace

const Table kVietnamese = kEntries;

}  // namespace firefly::language
