#include <cstdlib>
#include <limits>
#include <random>
#include <string>

#include "exact_values.hpp"
#include "geometry/input_error.hpp"

namespace rasterlab {

TEST(Rational, ReadsDecimalsExactly) {
  EXPECT_EQ(Rational::parse("0.1"), fraction(1, 10));
  EXPECT_EQ(Rational::parse("-.5"), fraction(-1, 2));
  EXPECT_EQ(Rational::parse("2.5e-3"), fraction(1, 400));
  EXPECT_EQ(Rational::parse("1e+21").to_string(), "1000000000000000000000");
}

TEST(Rational, ReadsALeadingZeroAsDecimal) { EXPECT_EQ(Rational::parse("010/08"), fraction(5, 4)); }

TEST(Rational, WritesReducedFractionsWithTheSignInFront) {
  EXPECT_EQ(fraction(30, -14).to_string(), "-15/7");
  EXPECT_EQ(fraction(-6, 2).to_string(), "-3");
}

TEST(Rational, RoundsToTheNearestDouble) {
  EXPECT_EQ(fraction(1, 3).to_double(), 1.0 / 3);
  EXPECT_EQ(Rational::parse("-123.5006568260586").to_double(), -123.5006568260586);
}

TEST(Rational, RoundsLikeTheCLibraryAtEveryMagnitude) {
  std::mt19937_64 random{1974};
  for (int i = 0; i < 2000; ++i) {
    const std::string text = std::to_string(random()) + "e" + std::to_string(static_cast<int>(random() % 640) - 350);
    EXPECT_EQ(Rational::parse(text).to_double(), std::strtod(text.c_str(), nullptr)) << text;
  }
  EXPECT_EQ(Rational::parse("9007199254740993").to_double(), 9007199254740992.0);  // Ties go to the even neighbour.
  EXPECT_EQ(Rational::parse("9007199254740995").to_double(), 9007199254740996.0);
  EXPECT_EQ(Rational::parse("-1e400").to_double(), -std::numeric_limits<double>::infinity());
}

TEST(Rational, FloorsTowardsMinusInfinity) {
  EXPECT_EQ(fraction(-7, 2).floor(), -4);
  EXPECT_EQ(fraction(7, 2).floor(), 3);
  EXPECT_EQ(Rational{-4}.floor(), -4);
}

TEST(Rational, RefusesWhatIsNoNumber) {
  for (const char* text : {"", "-", "1/0", "1/2/3", "1,5", "1e999", ".-5", "0x10", "NaN"}) {
    EXPECT_THROW(Rational::parse(text), InputError) << text;
  }
}

TEST(Counted, CountsEachKindOfOperationExceptInsideUncounted) {
  const Tally tally;
  const Counted<double> two = 2;
  const bool below = (two + two - two) * two / two < 3;
  uncounted([&] { return two * two; });
  EXPECT_TRUE(below);
  EXPECT_EQ(tally.counts(), (OperationCounts{.comparisons = 1, .additions = 2, .multiplications = 1, .divisions = 1}));
}

}  // namespace rasterlab
