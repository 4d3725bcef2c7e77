#include "language/tables/table.hpp"

namespace firefly::language {
namespace {

using enum Meaning;

constexpr Entry kEntries[]{
    {Course, "mata kuliah,matakuliah,matkul,mk"},
    {Code, "kode"},
    {Name, "nama"},
    {Number, "nomor"},
    {Credits, "sks,bobot"},
    {Hours, "jam"},
    {Part, "teori,praktek,praktik"},
    {Term, "smt"},
    {Year, "tahun"},
    {Program, "prodi,program studi,jurusan"},
    {Track, "peminatan,konsentrasi"},
    {Category, "jenis,sifat,kelompok"},
    {Prerequisite, "prasyarat,pra syarat,syarat"},
    {Nothing, "tidak ada"},
    {Yes, "ya"},
    {No, "tidak"},
    {Done, "lulus"},
    {Total, "jumlah"},
    {Overall, "keseluruhan"},
    {Required, "wajib"},
    {Elective, "pilihan"},
    {Season, "||||ganjil,gasal|genap"},
    {Numeral,
     "pertama,satu|kedua,dua|ketiga,tiga|keempat|kelima|keenam|ketujuh|kedelapan|kesembilan|"
     "kesepuluh|kesebelas|kedua belas"},
    {And, "dan"},
    {Or, "atau"},
    {AtLeast, "minimal"},
    {Either, "salah satu dari,salah satu"},
    {Concurrent, "bersamaan"},
    {Recommended, "disarankan,dianjurkan"},
    {Earlier, "lulus"},
    {FinalCourse, "skripsi,tugas akhir"},
    {Placement, "magang,kerja praktek,kerja praktik"},
    {Season, "|||semester pendek,semester antara"},
    {TermFiller, "ke"},
};

}  // namespace

const Table kIndonesian = kEntries;

}  // namespace firefly::language
