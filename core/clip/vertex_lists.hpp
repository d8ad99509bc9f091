// Weiler–Atherton's two vertex lists: each polygon's vertices, with every point where it meets an edge put in.
#pragma once

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "clip/segment_intersection.hpp"
#include "geometry/allowance.hpp"
#include "geometry/area_sign.hpp"
#include "geometry/exact.hpp"
#include "geometry/input_error.hpp"
#include "geometry/near_pairs.hpp"
#include "geometry/simple_polygon.hpp"

namespace rasterlab {

enum class Owner { kSubject, kWindow };

/// Both polygons run the way the subject does, and their holes against it. So each has its interior on the same
/// hand, called "left" here; for a clockwise subject everything is mirrored.
template <Number T>
class VertexLists {
 public:
  /// From one entry of a list to the next.
  struct Link {
    std::size_t from;
    std::size_t to;
    Owner owner;
    std::size_t ring;
    std::size_t edge;     ///< The number of the polygon's edge that it is a part of.
    Vector<T> direction;  ///< That of the whole edge, whose numbers are smaller than the part's.
  };

  /// A point in either list or both, and the links that start or end there.
  struct Node {
    Point<T> point;
    std::vector<std::size_t> links{};
  };

  /// Throws `InputError` if a polygon crosses itself or has a misplaced hole. It may touch itself.
  VertexLists(const Rings<T>& subject, const Rings<T>& window)
      : counter_clockwise_(runs_counter_clockwise(subject.empty() ? window : subject)) {
    std::vector<Span> edges;
    add_edges(subject, Owner::kSubject, edges);
    add_edges(window, Owner::kWindow, edges);
    // Each ring is placed by a ray, which is tested against every edge.
    Allowance::expect(kWorkForARay * static_cast<double>(subject.size() + window.size()) *
                      static_cast<double>(edges.size()));
    find_meetings(edges);
    split_into_links(edges);
    for (std::size_t node = 0; node < nodes_.size(); ++node) check_not_crossing_at(node);
    for (const Owner owner : {Owner::kSubject, Owner::kWindow}) check_nesting(owner);
  }

  const std::vector<Node>& nodes() const { return nodes_; }
  /// In list order: the subject's rings, and then the window's.
  const std::vector<Link>& links() const { return links_; }

  /// Of the links at a node that `counts` accepts, the first that is met turning clockwise from `reference`.
  template <class Counts>
  std::optional<std::size_t> first_clockwise(std::size_t node, const Vector<T>& reference, Counts counts) const {
    std::optional<std::size_t> first;
    for (const std::size_t link : nodes_[node].links) {
      if (!counts(link)) continue;
      if (!first || comes_before(away_from(node, link), away_from(node, *first), reference)) first = link;
    }
    return first;
  }

  Vector<T> away_from(std::size_t node, std::size_t link) const {
    const Vector<T>& direction = links_[link].direction;
    return links_[link].from == node ? direction : Vector<T>{-direction[kX], -direction[kY]};
  }

  /// How many of the owner's links a ray from the point crosses. `except` is left out.
  std::size_t crossings(const Point<T>& point, Owner owner, const Link* except = nullptr) const {
    return std::count_if(links_.begin(), links_.end(), [&](const Link& link) {
      return link.owner == owner && &link != except && ray_crosses(point, segment_of(link));
    });
  }

  Segment<T> segment_of(const Link& link) const { return {nodes_[link.from].point, nodes_[link.to].point}; }

 private:
  /// A whole edge, and the nodes found on it so far.
  struct Span {
    Link link;
    std::vector<std::size_t> stops{};
  };

  static bool runs_counter_clockwise(const Rings<T>& rings) { return !rings.empty() && area_sign(rings.front()) > 0; }

  [[noreturn]] static void refuse(Owner owner, const char* cause, std::vector<std::size_t> places) {
    std::sort(places.begin(), places.end());
    throw InputError(owner == Owner::kWindow ? "window" : "shapes", cause, std::move(places));
  }

  std::size_t node_at(const Point<T>& point) {
    const auto [entry, is_new] = index_.try_emplace({point[kX], point[kY]}, nodes_.size());
    if (is_new) nodes_.push_back({point});
    return entry->second;
  }

  void add_edges(const Rings<T>& rings, Owner owner, std::vector<Span>& edges) {
    std::size_t first_number = 0;
    for (std::size_t r = 0; r < rings.size(); first_number += rings[r++].size()) {
      const auto& ring = rings[r];
      if (!encloses_area(ring)) continue;
      const bool leads = r == 0 && edges.empty();  // The ring that set the direction.
      const bool reversed = !leads && (area_sign(ring) > 0) != (counter_clockwise_ == (r == 0));
      const std::size_t n = ring.size();
      for (std::size_t k = 0; k < n; ++k) {
        const std::size_t i = reversed ? n - 1 - k : k;
        const Point<T>& from = ring[reversed ? (i + 1) % n : i];
        const Point<T>& to = ring[reversed ? i : (i + 1) % n];
        if (from != to) edges.push_back({{node_at(from), node_at(to), owner, r, first_number + i, to - from}});
      }
    }
  }

  void find_meetings(std::vector<Span>& edges) {
    std::vector<Point<double>> rounded;
    rounded.reserve(nodes_.size());
    for (const Node& node : nodes_) rounded.push_back({to_double(node.point[kX]), to_double(node.point[kY])});
    std::vector<Segment<double>> segments;
    segments.reserve(edges.size());
    for (const Span& edge : edges) segments.push_back({rounded[edge.link.from], rounded[edge.link.to]});
    for_each_near_pair(segments, [&](std::size_t i, std::size_t j) { meet(edges[i], edges[j]); });
  }

  void meet(Span& a, Span& b) {
    const bool adjacent = a.link.to == b.link.from || b.link.to == a.link.from;
    if (adjacent && a.link.direction[kX] * b.link.direction[kY] != a.link.direction[kY] * b.link.direction[kX]) return;
    const Segment<T> segment = segment_of(a.link);
    const auto shared = intersect_parametric(segment, segment_of(b.link));
    if (!shared) return;
    const auto stop_at = [&](const T& t) {
      const std::size_t known = nodes_.size();
      const std::size_t node = node_at(segment.from + t * a.link.direction);
      if (node == known && a.link.owner == b.link.owner)
        refuse(a.link.owner, "self-crossing", {a.link.edge, b.link.edge});
      a.stops.push_back(node);
      b.stops.push_back(node);
    };
    stop_at(shared->enter);
    if (shared->leave != shared->enter) stop_at(shared->leave);
  }

  void split_into_links(std::vector<Span>& edges) {
    std::vector<Link> parts;
    for (auto& [whole, stops] : edges) {
      const Axis axis = whole.direction[kX] != 0 ? kX : kY;
      const bool forwards = whole.direction[axis] > 0;
      stops.insert(stops.end(), {whole.from, whole.to});
      std::sort(stops.begin(), stops.end(), [&](std::size_t a, std::size_t b) {
        return nodes_[forwards ? a : b].point[axis] < nodes_[forwards ? b : a].point[axis];
      });
      stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
      for (std::size_t i = 1; i < stops.size(); ++i) {
        parts.push_back({stops[i - 1], stops[i], whole.owner, whole.ring, whole.edge, whole.direction});
      }
    }

    // Where a polygon runs out and back along one path, the two links bound nothing and cancel.
    std::vector<std::vector<std::size_t>> leaving(nodes_.size());
    std::vector<bool> cancelled(parts.size());
    for (std::size_t i = 0; i < parts.size(); ++i) {
      for (const std::size_t j : leaving[parts[i].to]) {
        const bool returns = parts[j].to == parts[i].from && parts[j].owner == parts[i].owner;
        if (returns && !cancelled[i] && !cancelled[j]) cancelled[i] = cancelled[j] = true;
      }
      leaving[parts[i].from].push_back(i);
    }
    for (std::size_t i = 0; i < parts.size(); ++i) {
      if (cancelled[i]) continue;
      nodes_[parts[i].from].links.push_back(links_.size());
      nodes_[parts[i].to].links.push_back(links_.size());
      links_.push_back(std::move(parts[i]));
    }
  }

  /// Around a point where a polygon only touches itself, its links leave and arrive in turn.
  void check_not_crossing_at(std::size_t node) const {
    for (const std::size_t out : nodes_[node].links) {
      const Link& link = links_[out];
      if (link.from != node) continue;
      const auto is_sibling = [&](std::size_t other) { return other != out && links_[other].owner == link.owner; };
      for (const std::size_t other : nodes_[node].links) {
        if (is_sibling(other) && links_[other].to == link.to)
          refuse(link.owner, "self-crossing", {link.edge, links_[other].edge});
      }
      const auto next = first_clockwise(node, link.direction, is_sibling);
      if (next && links_[*next].from == node) refuse(link.owner, "self-crossing", {link.edge, links_[*next].edge});
    }
  }

  /// Each stretch of links must have the interior on its left. One that has not is a hole outside the polygon or
  /// inside another hole, or a loop that runs the wrong way.
  void check_nesting(Owner owner) const {
    bool checked = false;
    for (std::size_t i = 0; i < links_.size(); ++i) {
      const Link& link = links_[i];
      if (i == 0 || links_[i - 1].owner != owner || links_[i - 1].ring != link.ring || links_[i - 1].to != link.from)
        checked = false;
      if (link.owner != owner || checked || link.direction[kY] == 0) continue;
      checked = true;
      const bool inside_to_the_east = crossings(segment_of(link).at(T{1} / 2), owner, &link) % 2 == 1;
      const bool left_is_east = (link.direction[kY] < 0) == counter_clockwise_;
      if (inside_to_the_east == left_is_east) continue;
      if (link.ring > 0) refuse(owner, "misplaced-hole", {link.ring});
      refuse(owner, "inside-out", {link.edge});
    }
  }

  /// Whether u is met before v, turning clockwise from `reference`. The reference itself comes last.
  bool comes_before(const Vector<T>& u, const Vector<T>& v, const Vector<T>& reference) const {
    const auto is_right_of = [&](const Vector<T>& a, const Vector<T>& b) {
      const T side = cross(b, a);
      return side == 0 ? std::nullopt : std::optional{(side < 0) == counter_clockwise_};
    };
    const auto stage = [&](const Vector<T>& w) {
      if (const auto right = is_right_of(w, reference)) return *right ? 0 : 2;
      return dot(w, reference) < 0 ? 1 : 3;
    };
    const int u_stage = stage(u);
    const int v_stage = stage(v);
    return u_stage != v_stage ? u_stage < v_stage : is_right_of(v, u).value_or(false);
  }

  bool counter_clockwise_;
  std::vector<Node> nodes_;
  std::vector<Link> links_;
  std::map<std::pair<T, T>, std::size_t> index_;
};

}  // namespace rasterlab
