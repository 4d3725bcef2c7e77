#pragma once

#include <vector>

#include "formats/blocks/block.hpp"
#include "formats/courses/course_list.hpp"

namespace firefly {

/// What one block is, read by itself. The block must outlive it.
struct BlockReading {
  const Block* block = nullptr;
  std::string file;
  Table table;
  std::vector<SortedRow> rows;
  CourseList list;
  Report report;

  /// Whether it has ids, and something to say of them.
  [[nodiscard]] bool listsCourses() const;
  /// Whether it says only which course needs which.
  [[nodiscard]] bool listsLinks() const;
  /// What the user knows it by: its sheet or caption, or else its first row.
  [[nodiscard]] std::string name() const;
};

[[nodiscard]] BlockReading readBlock(const Block& block, const std::string& file,
                                     const GridChoices& choices, const ReadOptions& options);

}  // namespace firefly
