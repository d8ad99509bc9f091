#include "visibility/uniform_grid.hpp"

#include <algorithm>
#include <cmath>

#include "geometry/input_error.hpp"

namespace rasterlab {

std::vector<GridCell> build_grid(std::span<const BoundingBox> boxes, int cells) {
  constexpr int kMaxCells = 1024;
  if (cells < 1 || cells > kMaxCells) throw InputError("culling.cells", "out-of-range");
  BoundingBox all;
  for (const BoundingBox& box : boxes) {
    const glm::dvec3 reach = box.half_size();
    const bool is_a_box = std::isfinite(reach.x + reach.y + reach.z) && std::min({reach.x, reach.y, reach.z}) >= 0;
    if (!is_a_box) throw InputError("boxes", "out-of-range");
    all.include(box);
  }
  const glm::dvec3 size = (all.max - all.min) / glm::dvec3{cells, 1, cells};

  std::vector<GridCell> grid(static_cast<std::size_t>(cells) * cells);
  for (int i = 0; i < cells * cells; ++i) {
    const int row = i / cells;
    const glm::dvec3 low = all.min + size * glm::dvec3{i % cells, 0, row};
    grid[i].box = {low, low + size};
  }

  const auto cell_of = [&](const glm::dvec3& point, int axis) {
    if (size[axis] == 0) return 0;
    return std::min(static_cast<int>((point[axis] - all.min[axis]) / size[axis]), cells - 1);
  };
  for (std::size_t object = 0; object < boxes.size(); ++object) {
    const auto& [low, high] = boxes[object];
    for (int row = cell_of(low, kZ); row <= cell_of(high, kZ); ++row) {
      for (int column = cell_of(low, kX); column <= cell_of(high, kX); ++column) {
        grid[row * cells + column].objects.push_back(object);
      }
    }
  }
  return grid;
}

}  // namespace rasterlab
