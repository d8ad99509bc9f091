#include "geometry/rational.hpp"

#include <boost/config.hpp>
#ifdef __EMSCRIPTEN__
// WASM only emulates 128-bit integers. Without them Boost uses 32-bit limbs, whose products are native.
#undef BOOST_HAS_INT128
#endif

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <cstdlib>
#include <utility>

#include "geometry/allowance.hpp"
#include "geometry/input_error.hpp"

namespace rasterlab {
namespace {

namespace mp = boost::multiprecision;
using Integer = mp::number<mp::cpp_int_backend<>, mp::et_off>;
using Fraction = mp::number<mp::cpp_rational_backend, mp::et_off>;

constexpr int kMaxExponent = 400;  // Past every double, yet cheap to raise ten to.

[[noreturn]] void refuse() { throw InputError("number", "not-a-number"); }

bool take_minus(std::string_view& text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  return negative;
}

/// By hand, because Boost would read a leading zero as octal. Nine digits fit in a word.
Integer parse_digits(std::string_view text) {
  constexpr std::size_t kDigitsInAWord = 9;
  if (text.empty()) refuse();
  Integer value = 0;
  for (std::size_t at = 0; at < text.size(); at += kDigitsInAWord) {
    std::uint32_t word = 0;
    std::uint32_t scale = 1;
    for (const char digit : text.substr(at, kDigitsInAWord)) {
      if (digit < '0' || digit > '9') refuse();
      word = word * 10 + (digit - '0');
      scale *= 10;
    }
    value *= scale;
    value += word;
  }
  return value;
}

Fraction parse_decimal(std::string_view text) {
  const bool negative = take_minus(text);
  int exponent = 0;
  if (const auto e = text.find_first_of("eE"); e != std::string_view::npos) {
    std::string_view written = text.substr(e + 1);
    const int sign = take_minus(written) ? -1 : 1;
    const Integer size = parse_digits(written);
    if (size > kMaxExponent) refuse();
    exponent = sign * size.convert_to<int>();
    text = text.substr(0, e);
  }
  std::string digits{text};
  if (const auto point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    exponent -= static_cast<int>(digits.size() - point);
  }
  const Integer scale = pow(Integer{10}, std::abs(exponent));
  Integer mantissa = parse_digits(digits);
  if (negative) mantissa = -mantissa;
  return exponent < 0 ? Fraction{mantissa, scale} : Fraction{mantissa * scale};
}

/// The double nearest to a positive fraction, or the even one of two. Boost's own conversion would bring iostreams
/// and locales into the WASM, a quarter of its size.
double nearest_double(Integer dividend, Integer divisor) {
  constexpr int kFractionBits = 52;
  constexpr int kLowestBit = -1074;
  const auto scale_down = [](Integer& above, Integer& below, int bits) {
    (bits < 0 ? above : below) <<= std::abs(bits);
  };
  int highest_bit = static_cast<int>(msb(dividend)) - static_cast<int>(msb(divisor));
  scale_down(dividend, divisor, highest_bit);
  const int scaled_by = highest_bit;
  if (dividend < divisor) --highest_bit;
  const int last_bit = std::max(highest_bit - kFractionBits, kLowestBit);
  scale_down(dividend, divisor, last_bit - scaled_by);

  Integer quotient;
  Integer remainder;
  divide_qr(dividend, divisor, quotient, remainder);
  auto mantissa = quotient.convert_to<std::uint64_t>();
  remainder <<= 1;
  if (remainder > divisor || (remainder == divisor && mantissa % 2 == 1)) ++mantissa;
  return std::ldexp(static_cast<double>(mantissa), last_bit);
}

/// The length of a fraction, in words of 32 bits.
std::int64_t words_in(const Fraction& fraction) {
  const auto& parts = fraction.backend();
  return static_cast<std::int64_t>((parts.num().size() + parts.denom().size()) * sizeof(mp::limb_type) / 4);
}

/// Every operation draws on the `Allowance`. Reducing a fraction takes time that grows with the square of its length.
void charge_arithmetic(const Fraction& a, const Fraction& b) {
  const std::int64_t words = words_in(a) + words_in(b);
  Allowance::spend(16 * words + words * words / 4);
}

void charge_comparison(const Fraction& a, const Fraction& b) { Allowance::spend(4 * (words_in(a) + words_in(b))); }

}  // namespace

struct Rational::Value {
  Fraction fraction;
};

Rational::Rational(Value value) : value_(std::make_shared<const Value>(std::move(value))) {}

Rational::Rational() : Rational(0) {}

Rational Rational::from_integer(std::int64_t whole) {
  static const Rational zero{Value{}};  // Every sign test and default value asks for it.
  return whole == 0 ? zero : Rational{Value{Fraction{whole}}};
}

Rational Rational::parse(std::string_view text) {
  const auto slash = text.find('/');
  Rational dividend{Value{parse_decimal(text.substr(0, slash))}};
  if (slash == std::string_view::npos) return dividend;
  return dividend / Rational{Value{parse_decimal(text.substr(slash + 1))}};
}

std::string Rational::to_string() const {
  charge_arithmetic(value_->fraction, value_->fraction);
  const Integer divisor = denominator(value_->fraction);
  const std::string dividend = numerator(value_->fraction).str();
  return divisor == 1 ? dividend : dividend + "/" + divisor.str();
}

double Rational::to_double() const {
  const Fraction& fraction = value_->fraction;
  if (fraction.is_zero()) return 0;
  return fraction.sign() * nearest_double(abs(numerator(fraction)), denominator(fraction));
}

Rational Rational::floor() const {
  const Rational truncated{Value{Fraction{numerator(value_->fraction) / denominator(value_->fraction)}}};
  return truncated > *this ? truncated - 1 : truncated;
}

Rational operator+(const Rational& a, const Rational& b) {
  charge_arithmetic(a.value_->fraction, b.value_->fraction);
  return Rational{Rational::Value{a.value_->fraction + b.value_->fraction}};
}

Rational operator-(const Rational& a, const Rational& b) {
  charge_arithmetic(a.value_->fraction, b.value_->fraction);
  return Rational{Rational::Value{a.value_->fraction - b.value_->fraction}};
}

Rational operator*(const Rational& a, const Rational& b) {
  charge_arithmetic(a.value_->fraction, b.value_->fraction);
  return Rational{Rational::Value{a.value_->fraction * b.value_->fraction}};
}

Rational operator/(const Rational& a, const Rational& b) {
  if (b.value_->fraction.is_zero()) throw InputError("number", "division-by-zero");
  charge_arithmetic(a.value_->fraction, b.value_->fraction);
  return Rational{Rational::Value{a.value_->fraction / b.value_->fraction}};
}

Rational operator-(const Rational& a) { return Rational{Rational::Value{-a.value_->fraction}}; }

bool operator==(const Rational& a, const Rational& b) { return a.value_->fraction == b.value_->fraction; }

std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
  charge_comparison(a.value_->fraction, b.value_->fraction);
  return a.value_->fraction.compare(b.value_->fraction) <=> 0;
}

}  // namespace rasterlab
