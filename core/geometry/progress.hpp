#pragma once

#include <cstddef>

namespace rasterlab {

/// A task in equal parts, such as the shapes of a Scene. One that is made inside another divides that one's current
/// part.
class Progress {
 public:
  /// Hears how much of the outermost task is done, from 0 to 1, about once for each percent.
  using Listener = void (*)(double done);

  /// For this thread. Null listens no more.
  static void listen(Listener listener);

  /// With no parts, nothing inside it counts as progress.
  explicit Progress(std::size_t parts);
  ~Progress();
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  /// One more part is done.
  void advance() {
    done_ += part_;
    if (done_ >= next_report_) report();
  }

 private:
  void report();

  Progress* outer_;
  double done_;  ///< Like the next two, a share of the outermost task.
  double part_;
  double next_report_;
};

}  // namespace rasterlab
