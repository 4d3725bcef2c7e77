#pragma once

namespace firefly::students {

/// Long work in bounded steps, so that its caller can report progress, or stop, in between.
class Analysis {
 public:
  Analysis() = default;
  Analysis(const Analysis&) = delete;
  Analysis& operator=(const Analysis&) = delete;
  virtual ~Analysis() = default;

  /// Only while it is not finished.
  virtual void step() = 0;
  /// In courses, changes, students or terms.
  [[nodiscard]] virtual int done() const = 0;
  /// It may grow as the work goes on.
  [[nodiscard]] virtual int total() const = 0;
  [[nodiscard]] bool finished() const { return done() >= total(); }
};

}  // namespace firefly::students
