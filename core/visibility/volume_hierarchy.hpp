// A bounding volume hierarchy: a binary tree of boxes, each around those below it, with an object in each leaf.
#pragma once

#include <vector>

#include "visibility/culling_observer.hpp"

namespace rasterlab {

class VolumeHierarchy {
 public:
  /// Parts the objects at the middle of their box's longer side on the ground, again and again.
  explicit VolumeHierarchy(std::span<const BoundingBox> boxes);

  /// For each object, whether it may be in view.
  template <class Observer = SilentCulling>
  std::vector<bool> cull(const ViewFrustum& frustum, Observer&& observer = {}) const {
    std::vector<bool> kept(leaves_.size());
    visit(nodes_.front(), 0, frustum, kept, observer);
    return kept;
  }

 private:
  struct Node {
    BoundingBox box{};
    std::size_t first = 0;  ///< Its objects are a run of `leaves_`.
    std::size_t count = 0;
    std::size_t left = 0;
    std::size_t right = 0;
  };

  template <class Observer>
  void visit(const Node& node, int depth, const ViewFrustum& frustum, std::vector<bool>& kept,
             Observer& observer) const {
    const auto objects = std::span{leaves_}.subspan(node.first, node.count);
    const BoxTest test = frustum.test(node.box);
    observer.tested({TestedVolume::Kind::kNode, node.box, objects, depth, node.first}, test);

    if (test.verdict == Containment::kOutside) return;
    if (test.verdict == Containment::kInside || node.count == 1) {
      for (const std::size_t object : objects) kept[object] = true;
      return;
    }
    visit(nodes_[node.left], depth + 1, frustum, kept, observer);
    visit(nodes_[node.right], depth + 1, frustum, kept, observer);
  }

  /// Adds the node for a run of leaves and all below it, and returns its index.
  std::size_t build(std::span<const BoundingBox> boxes, std::size_t first, std::size_t count);

  std::vector<std::size_t> leaves_;
  std::vector<Node> nodes_;
};

}  // namespace rasterlab
