#pragma once

#include <map>
#include <string>
#include <vector>

#include "model/curriculum.hpp"

namespace firefly {

// Other people's benchmark files live outside the repository, in ../shared/data. Only a
// PUBLIC_DATA_CASE may read them: the functions below throw where that folder is absent.

[[nodiscard]] bool hasPublicData();

/// A test case that doctest reports as skipped where the public data is absent.
#define PUBLIC_DATA_CASE(name) TEST_CASE((name)*doctest::skip(!firefly::hasPublicData()))

[[nodiscard]] std::string publicText(const std::string& path);

/// Reads a file such as "csplib/bacp8.dat". Throws if it cannot be read.
[[nodiscard]] Curriculum publicCurriculum(const std::string& path);

/// The rows of a folder's expected.tsv, each by column name.
[[nodiscard]] std::vector<std::map<std::string, std::string>> expectedRows(
    const std::string& folder);

}  // namespace firefly
