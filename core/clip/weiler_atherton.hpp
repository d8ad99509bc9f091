// Weiler and Atherton, "Hidden Surface Removal Using Polygon Area Sorting" (1977).
//
// The paper labels each crossing as entering or leaving, and changes lists there. That fails when a vertex lies on
// an edge or edges are shared. Labelling the links between the entries instead gives the same walk in the ordinary
// case, and the right one in all others.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <set>
#include <vector>

#include "clip/vertex_lists.hpp"

namespace rasterlab {

struct SilentWeilerAtherton {
  void listed(const auto& /*lists*/, const auto& /*kept*/) {}
  void started(std::size_t /*node*/) {}
  void followed(const auto& /*link*/) {}
  void closed() {}
};

/// Which links bound the result: those inside the other polygon. A shared link does if both interiors lie on the
/// same side of it, and is then taken from the subject's list.
template <Number T>
std::vector<bool> label_links(const VertexLists<T>& lists) {
  const auto& links = lists.links();
  std::vector<bool> kept(links.size());
  for (std::size_t i = 0; i < links.size(); ++i) {
    const auto& link = links[i];
    const auto& meeting = lists.nodes()[link.from].links;
    const auto is_other = [&](std::size_t other) { return links[other].owner != link.owner; };
    const auto shared = std::find_if(meeting.begin(), meeting.end(), [&](std::size_t other) {
      return is_other(other) && (links[other].to == link.to || links[other].from == link.to);
    });

    if (shared != meeting.end()) {
      kept[i] = link.owner == Owner::kSubject && links[*shared].to == link.to;
    } else if (const auto beside = lists.first_clockwise(link.from, link.direction, is_other)) {
      kept[i] = links[*beside].from == link.from;  // To the left of a link that leaves here is inside.
    } else if (i > 0 && links[i - 1].owner == link.owner && links[i - 1].to == link.from) {
      kept[i] = kept[i - 1];  // Nothing was crossed.
    } else {
      const Owner other = link.owner == Owner::kSubject ? Owner::kWindow : Owner::kSubject;
      kept[i] = lists.crossings(lists.nodes()[link.from].point, other) % 2 == 1;
    }
  }
  return kept;
}

/// Where a walk comes back to a node, as around a hole that touches the outline, the loop is a ring of its own.
inline void split_at_repeats(const std::vector<std::size_t>& walk, std::vector<std::vector<std::size_t>>& rings) {
  std::vector<std::size_t> open;
  std::set<std::size_t> seen;
  for (const std::size_t node : walk) {
    const auto earlier = seen.insert(node).second ? open.end() : std::find(open.begin(), open.end(), node);
    if (earlier != open.end()) {
      rings.emplace_back(earlier, open.end());
      open.erase(earlier, open.end());
    }
    open.push_back(node);
  }
  rings.push_back(std::move(open));
}

/// The rings of the intersection, as nodes of the lists. Outer rings run the way the subject does, holes against it.
template <Number T, class Observer = SilentWeilerAtherton>
std::vector<std::vector<std::size_t>> weiler_atherton(const VertexLists<T>& lists, Observer&& observer = {}) {
  const auto& links = lists.links();
  const std::vector<bool> kept = label_links(lists);
  observer.listed(lists, kept);

  std::vector<std::vector<std::size_t>> rings;
  std::vector<bool> walked(links.size());
  const auto walk_from = [&](std::size_t start) {
    observer.started(links[start].from);
    std::vector<std::size_t> walk;
    for (std::optional link = start; link && !walked[*link];) {
      walked[*link] = true;
      walk.push_back(links[*link].from);
      observer.followed(links[*link]);
      // Of several ways on, the sharpest turn to the left keeps apart two parts that meet at a point.
      const std::size_t node = links[*link].to;
      const auto leads_on = [&](std::size_t next) { return kept[next] && links[next].from == node; };
      link = lists.first_clockwise(node, lists.away_from(node, *link), leads_on);
    }
    observer.closed();
    split_at_repeats(walk, rings);
  };

  // First from each point where the subject enters the window, and then the rings that nothing crosses.
  for (const bool only_entries : {true, false}) {
    for (std::size_t i = 0; i < links.size(); ++i) {
      const auto& meeting = lists.nodes()[links[i].from].links;
      const auto arrives_outside = [&](std::size_t j) {
        return links[j].owner == Owner::kSubject && links[j].to == links[i].from && !kept[j];
      };
      const bool enters =
          links[i].owner == Owner::kSubject && std::any_of(meeting.begin(), meeting.end(), arrives_outside);
      if (kept[i] && !walked[i] && (enters || !only_entries)) walk_from(i);
    }
  }
  return rings;
}

}  // namespace rasterlab
