#include "clip/weiler_atherton.hpp"

#include <vector>

#include "exact_values.hpp"

namespace rasterlab {
namespace {

using Ring = std::vector<Point<Rational>>;

Ring square(int low, int high) { return {{low, low}, {high, low}, {high, high}, {low, high}}; }

/// The signed area of each ring of the result, in ascending order.
std::vector<Rational> areas(const Rings<Rational>& subject, const Rings<Rational>& window) {
  const VertexLists<Rational> lists{subject, window};
  std::vector<Rational> found;
  for (const auto& nodes : weiler_atherton(lists)) {
    Ring ring;
    for (const std::size_t node : nodes) ring.push_back(lists.nodes()[node].point);
    found.push_back(twice_signed_area(ring) / 2);
  }
  std::sort(found.begin(), found.end());
  return found;
}

using Areas = std::vector<Rational>;

}  // namespace

TEST(WeilerAtherton, EqualAndNestedPolygonsGiveTheSmaller) {
  EXPECT_EQ(areas({square(0, 4)}, {square(0, 4)}), Areas{16});
  EXPECT_EQ(areas({square(1, 2)}, {square(0, 4)}), Areas{1});
  EXPECT_EQ(areas({square(0, 4)}, {square(0, 2)}), Areas{4});
}

TEST(WeilerAtherton, PolygonsThatOnlyTouchGiveNothing) {
  EXPECT_EQ(areas({square(0, 2)}, {square(2, 4)}), Areas{});
  EXPECT_EQ(areas({square(0, 2)}, {Ring{{2, -1}, {4, 1}, {2, 3}}}), Areas{});
}

TEST(WeilerAtherton, NoRingsGiveNothing) { EXPECT_EQ(areas({}, {}), Areas{}); }

TEST(WeilerAtherton, PartsThatMeetAtAPointAreSeparateRings) {
  const Ring notched{{0, 0}, {4, 0}, {4, 4}, {2, 1}, {0, 4}};
  EXPECT_EQ(areas({notched}, {Ring{{-1, 1}, {5, 1}, {5, 5}, {-1, 5}}}), (Areas{3, 3}));
}

TEST(WeilerAtherton, HolesRunAgainstAClockwiseSubject) {
  const Ring clockwise{{0, 0}, {0, 6}, {6, 6}, {6, 0}};
  EXPECT_EQ(areas({clockwise, square(2, 3)}, {square(1, 9), square(4, 5)}), (Areas{-25, 1, 1}));
}

TEST(WeilerAtherton, AHoleThatTouchesTheOutlineStaysARingOfItsOwn) {
  EXPECT_EQ(areas({square(0, 6), Ring{{1, 3}, {3, 2}, {3, 4}}}, {square(1, 9)}), (Areas{-2, 25}));
}

TEST(WeilerAtherton, ASpikeAddsNothing) {
  EXPECT_EQ(areas({Ring{{0, 0}, {2, 0}, {7, 0}, {2, 0}, {2, 2}, {0, 2}}}, {square(-1, 5)}), Areas{4});
}

TEST(VertexLists, NamesTwoEdgesThatCrossEvenAtAVertex) {
  const auto edges_at_fault = [](const Ring& ring) {
    try {
      const VertexLists<Rational> lists{Rings<Rational>{ring}, {}};
    } catch (const InputError& error) {
      return error.places;
    }
    return std::vector<std::size_t>{};
  };
  EXPECT_EQ(edges_at_fault({{0, 0}, {2, 2}, {2, 0}, {0, 2}}), (std::vector<std::size_t>{0, 2}));
  EXPECT_EQ(edges_at_fault({{0, 0}, {1, 1}, {3, 3}, {3, -1}, {1, 1}, {0, 2}}), (std::vector<std::size_t>{1, 4}));
}

TEST(VertexLists, RefusesAHoleOutsideItsPolygon) {
  EXPECT_THROW(areas({square(0, 2), square(5, 6)}, {square(0, 9)}), InputError);
}

}  // namespace rasterlab
