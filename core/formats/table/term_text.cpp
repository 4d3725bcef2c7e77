#include "formats/table/term_text.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "formats/table/cell_values.hpp"
#include "formats/table/headings.hpp"
#include "formats/text/fold.hpp"
#include "formats/text/numbers.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

constexpr std::size_t kLongestText = 100;
constexpr int kFirstCalendarYear = 1900;
constexpr double kLargestNumber = 1'000'000;

constexpr std::array<std::string_view, 16> kNumberWords{
    "i,one,first,primer*,primeir*,premier*,erst*,freshman",
    "ii,two,second,seconde,segund*,deuxieme,zweit*,sophomore",
    "iii,three,third,tercer*,terceir*,troisieme,dritt*,junior",
    "iv,four,fourth,cuart*,quarto,quarta,quatrieme,viert*,senior",
    "v,five,fifth,quint*,cinquieme,funft*",
    "vi,six,sixth,sext*,sixieme,sechst*",
    "vii,seven,seventh,septim*,setim*,septieme,siebt*",
    "viii,eight,eighth,octav*,oitav*,huitieme,acht*",
    "ix,nine,ninth,noven*,nono,nona,neuvieme,neunt*",
    "x,ten,tenth,decimo,decima,dixieme,zehnt*",
    "xi,eleventh,undecim*,decimoprimer*",
    "xii,twelfth,duodecim*,decimosegund*",
    "xiii",
    "xiv",
    "xv",
    "xvi"};

constexpr std::array<std::string_view, 6> kSeasonWords{
    "fall,fa,f,autumn,au,aut,otono,outono,automne,herbst*",
    "winter*,wi,win,w,ws,wise,invierno,inverno,hiver",
    "spring,sp,spr,primavera,printemps,fruhling*,fruhjahr*",
    "summer,su,sum,sommer*,ss,sose,so,verano,verao,ete",
    "odd,impar,impares,impair*,ungerade*",
    "even,par,pares,pair,pairs,gerade*"};

constexpr std::string_view kIdleWords =
    "st,nd,rd,th,o,a,er,ro,do,to,mo,vo,no,e,eme,ere,re,de,del,of,the,in,im,en,and,or,y,ou,et,und,"
    "oder,"
    "only,solo,somente,apenas,nur,seulement,every,each,jedes,se,t,q,p,c,academic*";

template <std::size_t Size>
std::optional<int> indexIn(const std::array<std::string_view, Size>& lists, std::string_view word) {
  for (std::size_t i = 0; i < Size; ++i) {
    if (isListed(word, lists[i])) return static_cast<int>(i);
  }
  return std::nullopt;
}

std::optional<int> numberIn(std::string_view word) {
  if (isAllDigits(word)) return static_cast<int>(std::min(*parseNumber(word), kLargestNumber));
  const std::optional<int> index = indexIn(kNumberWords, word);
  return index ? std::optional(*index + 1) : std::nullopt;
}

}  // namespace

TermText parseTermText(std::string_view text) {
  if (text.size() > kLongestText) return {0, {}, {}, false, true};
  const std::string folded = separateWords(withoutPointZero(text));
  const std::vector<std::string_view> words = split(folded, " ");
  TermText term;
  bool yearComes = false;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string_view word = words[i];
    const bool beforeDigits = i + 1 < words.size() && isAllDigits(words[i + 1]);
    if (const std::optional<int> number = numberIn(word)) {
      const bool isYear = yearComes ||
                          (*number >= kFirstCalendarYear && *number < kFirstCalendarYear + 300) ||
                          isListed(word, "freshman,sophomore,junior,senior");
      if (!isYear) term.numbers.push_back(*number);
      if (isYear && term.year == 0) term.year = *number;
      yearComes = false;
    } else if (isListed(word, kYearWords) || (word == "y" && i == 0 && beforeDigits)) {
      // "2nd year" has its number already; "Semester 1, year 2" has one that is not the year's.
      yearComes = term.year == 0 && (term.numbers.empty() || (term.namesTerm && beforeDigits));
      if (yearComes || term.year != 0) continue;
      term.year = term.numbers.back();
      term.numbers.pop_back();
    } else if (const std::optional<int> season = indexIn(kSeasonWords, word)) {
      term.seasons.push_back(static_cast<Season>(*season));
    } else if (word == "s" && !hasDigit(folded)) {
      term.seasons.push_back(Season::Spring);
    } else if (isListed(word, kTermWords) || isListed(word, "nivel,level,fase,etapa")) {
      term.namesTerm = true;
    } else if (word != "s" && !isListed(word, kIdleWords)) {
      term.otherWords = true;
    }
  }
  return term;
}

void Calendar::add(Season season, bool plansSummer) {
  used_ |= 1U << static_cast<int>(season);
  plansSummer_ = plansSummer_ || (plansSummer && season == Season::Summer);
}

std::vector<Season> Calendar::year(int termsPerYear) const {
  const bool german = !uses(Season::Fall) && !uses(Season::Spring) && uses(Season::Winter);
  if (german && termsPerYear < 3) return {Season::Winter, Season::Summer};
  std::vector<Season> seasons{Season::Fall, Season::Winter, Season::Spring};
  if (plansSummer_) seasons.push_back(Season::Summer);
  for (const Season spare : {Season::Winter, Season::Spring}) {
    if (!uses(spare) &&
        seasons.size() > std::max(termsPerYear, 2 + static_cast<int>(plansSummer_))) {
      std::erase(seasons, spare);
    }
  }
  return seasons;
}

int Calendar::termsPerYear() const { return static_cast<int>(year(2).size()); }

int Calendar::position(Season season, int termsPerYear) const {
  if (season == Season::Odd || season == Season::Even) return season == Season::Odd ? 1 : 2;
  const std::vector<Season> seasons = year(termsPerYear);
  const auto at = std::find(seasons.begin(), seasons.end(), season) - seasons.begin();
  return at < seasons.size() && at < termsPerYear ? static_cast<int>(at) + 1 : 0;
}

}  // namespace firefly
