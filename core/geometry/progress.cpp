#include "geometry/progress.hpp"

#include <algorithm>
#include <utility>

namespace rasterlab {
namespace {

constexpr double kBetweenReports = 0.01;

thread_local Progress* innermost = nullptr;
thread_local Progress::Listener current_listener = nullptr;

}  // namespace

void Progress::listen(Listener listener) { current_listener = listener; }

Progress::Progress(std::size_t parts)
    : outer_(std::exchange(innermost, this)),
      done_(outer_ != nullptr ? outer_->done_ : 0),
      part_(parts == 0 ? 0 : (outer_ != nullptr ? outer_->part_ : 1) / static_cast<double>(parts)),
      next_report_(outer_ != nullptr ? outer_->next_report_ : kBetweenReports) {}

Progress::~Progress() {
  innermost = outer_;
  if (outer_ != nullptr) outer_->next_report_ = next_report_;
}

void Progress::report() {
  next_report_ = done_ + kBetweenReports;
  if (current_listener != nullptr) current_listener(std::min(done_, 1.0));
}

}  // namespace rasterlab
