#include "language/fold.hpp"

#include <doctest/doctest.h>

using namespace firefly;

TEST_CASE("folding drops case, accents and marks") {
  CHECK(foldWords("  Pré-Requisito  nº 1 ") == "pre requisito n 1");
  CHECK(foldWords("Cre\u0301ditos ŁÓDŹ Žižek") == "creditos lodz zizek");
  CHECK(foldWords("АЛГЕБРА") == "алгебра");
}

TEST_CASE("a code is the same however it is typed, and no other code is") {
  CHECK(foldCode("CS 0101") == foldCode("cs-101"));
  CHECK(foldCode("017") == foldCode("17"));
  CHECK(foldCode("101") != foldCode("11"));
  CHECK(foldCode("1.10") != foldCode("11.0"));
  CHECK(foldCode("C++") != foldCode("C"));
}

TEST_CASE("edit distance counts a swap as one, and stops at its bound") {
  CHECK(editDistance("math101", "math101", 2) == 0);
  CHECK(editDistance("math101", "maht101", 2) == 1);
  CHECK(editDistance("math101", "mth11", 2) == 2);
  CHECK(editDistance("math101", "biology", 2) == 3);
}

TEST_CASE("spellings that differ in case, accents or width fold alike") {
  for (const auto& [one, other] : {std::pair{"ΑΝΑΛΥΣΗ", "Ανάλυση"},
                                   {"ΚΩΔΙΚΟΣ", "κωδικός"},
                                   {"İSTATİSTİK", "istatistik"},
                                   {"YARIYIL", "yarıyıl"},
                                   {"MASSTHEORIE", "Maßtheorie"},
                                   {"STRAẞE", "strasse"},
                                   {"Știința", "stiinta"},
                                   {"ÖKOLOGIE Œuvre Ø", "okologie oeuvre o"},
                                   {"ＣＳ１０１", "cs101"},
                                   {"ﬁnance", "finance"},
                                   {"Mathe\u00ADmatik", "mathematik"},
                                   {"ЇЖА", "їжа"},
                                   {"ریاضی ۲", "رياضي ٢"},
                                   {"مُقَدِّمَة", "مقدمة"},
                                   {"ﻣﻘﺪﻣﺔ", "مقدمة"},
                                   {"⼯学", "工学"}}) {
    CHECK(foldWords(one) == foldWords(other));
  }
}

TEST_CASE("a mark that makes another letter is kept, however it is encoded") {
  CHECK(foldWords("データ") == "データ");
  CHECK(foldWords("テ\u3099ータ") == "データ");
  CHECK(foldWords("ﾃﾞｰﾀ") == "データ");
  CHECK(foldWords("학기") == "학기");
  CHECK(foldWords("\u1112\u1161\u11A8\u1100\u1175") == "학기");
  CHECK(foldWords("หน่วยกิต") == "หน่วยกิต");
  CHECK(foldWords("ВТОРОЙ") == "второй");
  CHECK(foldWords("ВТОРОИ\u0306") == "второй");
}

TEST_CASE("only decimal digits join the number before them") {
  CHECK(foldWords("۱۰٣ ๔") == "103 4");
  CHECK(foldWords("4¹ 3½ 2⁴") == "4 3 2");
  CHECK(foldWords("英語1②") == "英語1 2");
  CHECK(withAsciiDigits("Física ٣٫٥²") == "Física 3.5²");
}

TEST_CASE("bytes that are not UTF-8 pass through") {
  CHECK(foldWords("A\xE3 \x80\xF0\x9F") == "a\xE3 \x80\xF0\x9F");
}
