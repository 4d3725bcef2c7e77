#include "support/public_data.hpp"

#include <filesystem>
#include <fstream>
#include <sstream>
#include <utility>

#include "formats/read.hpp"

namespace firefly {
namespace {

constexpr const char* kRoot = "../shared/data/";

}  // namespace

bool hasPublicData() { return std::filesystem::exists(kRoot); }

std::string publicText(const std::string& path) {
  const std::ifstream file(kRoot + path, std::ios::binary);
  if (!file) throw std::runtime_error("Cannot open " + path + ". Is this a PUBLIC_DATA_CASE?");
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

Curriculum publicCurriculum(const std::string& path) {
  Reading reading = readText(publicText(path));
  if (!reading.curriculum) throw std::runtime_error(path + ": " + reading.messages.front().text);
  return std::move(*reading.curriculum);
}

std::vector<std::map<std::string, std::string>> expectedRows(const std::string& folder) {
  std::istringstream lines(publicText(folder + "/expected.tsv"));
  std::string header;
  std::getline(lines, header);
  std::vector<std::map<std::string, std::string>> rows;
  for (std::string line; std::getline(lines, line);) {
    std::istringstream names(header);
    std::istringstream cells(line);
    auto& row = rows.emplace_back();
    for (std::string name; std::getline(names, name, '\t');) std::getline(cells, row[name], '\t');
  }
  return rows;
}

}  // namespace firefly
