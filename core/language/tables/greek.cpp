#include "language/tables/table.hpp"

namespace firefly::language {
namespace {

using enum Meaning;

constexpr Entry kEntries[]{
    {Course, "μάθημα,μαθήματος,μαθημα,μαθηματοσ"},
    {Code, "κωδικ*"},
    {Name, "τίτλος,τιτλοσ"},
    {Credits, "μονάδες,μοναδεσ"},
    {Term, "εξάμηνο,εξαμηνο"},
    {Year, "έτος,ετοσ"},
    {Prerequisite, "προαπαιτ*"},
    {Total, "σύνολο,συνολο"},
    {Elective, "επιλογ*"},
    {TermFiller, "ο"},
    {And, "και"},
    {Or, "ή"},
    {FinalCourse, "πτυχιακ*,διπλωματικ*"},
};

}  // namespace

const Table kGreek = kEntries;

}  // namespace firefly::language
