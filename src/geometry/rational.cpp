#include "geometry/rational.hpp"

#include <fmt/core.h>
#include <gmp.h>

#include <algorithm>
#include <cstring>
#include <limits>
#include <numeric>
#include <stdexcept>

namespace rasterscope {

struct Rational::Big {
    Big() { mpq_init(value); }
    Big(const Big& other) : Big() { mpq_set(value, other.value); }
    Big& operator=(const Big&) = delete;
    ~Big() { mpq_clear(value); }

    mpq_t value;
};

namespace {

// GMP's own conversions take a long, which has only 32 bits in a browser.

void assign(mpz_ptr integer, Wide value) {
    const auto small = static_cast<long>(value);
    if (small == value)
        return mpz_set_si(integer, small);
    assign(integer, value >> 16);
    mpz_mul_2exp(integer, integer, 16);
    mpz_add_ui(integer, integer, static_cast<std::uint16_t>(value));
}

/// Its sign, and its lowest 63 bits.
Coord to_coord(mpz_srcptr integer) {
    std::uint64_t magnitude = 0;
    for (std::size_t bit = 0, limb = 0; bit < 64; bit += 8 * sizeof(mp_limb_t), ++limb)
        magnitude |= std::uint64_t{mpz_getlimbn(integer, static_cast<mp_size_t>(limb))} << bit;
    return mpz_sgn(integer) * static_cast<Coord>(magnitude & std::numeric_limits<Coord>::max());
}

} // namespace

void Rational::make_big(Wide numerator, Wide denominator) {
    if (denominator == 0)
        throw std::domain_error("a fraction has the denominator 0");
    auto big = std::make_shared<Big>();
    assign(mpq_numref(big->value), numerator);
    assign(mpq_denref(big->value), denominator);
    mpq_canonicalize(big->value);
    *this = from_big(std::move(big));
}

Rational Rational::from_big(std::shared_ptr<Big> big) {
    Rational result;
    if (mpz_sizeinbase(mpq_numref(big->value), 2) < 63 && mpz_sizeinbase(mpq_denref(big->value), 2) < 63) {
        result.numerator_ = to_coord(mpq_numref(big->value));
        result.denominator_ = to_coord(mpq_denref(big->value));
    } else {
        result.big_ = std::move(big);
    }
    return result;
}

std::shared_ptr<const Rational::Big> Rational::as_big() const {
    if (big_)
        return big_;
    auto big = std::make_shared<Big>();
    assign(mpq_numref(big->value), numerator_);
    assign(mpq_denref(big->value), denominator_);
    mpq_canonicalize(big->value);
    return big;
}

template <class Operation>
Rational Rational::in_gmp(Operation operation, const Rational& a, const Rational& b) {
    auto result = std::make_shared<Big>();
    operation(result->value, a.as_big()->value, b.as_big()->value);
    return from_big(std::move(result));
}

Rational Rational::from_decimal(double value) {
    if (rasterscope::is_whole(value) && std::abs(value) < 0x1p53)
        return static_cast<Coord>(value);

    auto big = std::make_shared<Big>();
    if (rasterscope::is_whole(value) && std::isfinite(value)) {
        mpq_set_d(big->value, value);
        return from_big(std::move(big));
    }

    // This is the shortest decimal that reads back as `value`: 12.5, or 1.25e-07.
    std::string digits = fmt::format("{}", value);
    const std::size_t mark = std::min(digits.find('e'), digits.size());
    std::size_t places = mark < digits.size() ? std::stoul(digits.substr(mark + 2)) : 0;
    digits.erase(mark);
    if (const std::size_t point = digits.find('.'); point != std::string::npos)
        places += digits.erase(point, 1).size() - point;
    mpz_set_str(mpq_numref(big->value), digits.c_str(), 10);
    mpz_ui_pow_ui(mpq_denref(big->value), 10, places);
    mpq_canonicalize(big->value);
    return from_big(std::move(big));
}

Rational operator+(const Rational& a, const Rational& b) {
    if (a.big_ || b.big_)
        return Rational::in_gmp(mpq_add, a, b);
    if (a.denominator_ == b.denominator_)
        return {Wide{a.numerator_} + b.numerator_, a.denominator_};
    return {Wide{a.numerator_} * b.denominator_ + Wide{b.numerator_} * a.denominator_,
            Wide{a.denominator_} * b.denominator_};
}

Rational operator-(const Rational& a, const Rational& b) {
    return b.big_ ? Rational::in_gmp(mpq_sub, a, b) : a + Rational(-b.numerator_, b.denominator_);
}

Rational operator*(const Rational& a, const Rational& b) {
    if (a.big_ || b.big_)
        return Rational::in_gmp(mpq_mul, a, b);
    return {Wide{a.numerator_} * b.numerator_, Wide{a.denominator_} * b.denominator_};
}

Rational operator/(const Rational& a, const Rational& b) {
    if (b == 0)
        throw std::domain_error("a fraction was divided by 0");
    if (a.big_ || b.big_)
        return Rational::in_gmp(mpq_div, a, b);
    return {Wide{a.numerator_} * b.denominator_, Wide{a.denominator_} * b.numerator_};
}

int Rational::compare_big(const Rational& other) const {
    return mpq_cmp(as_big()->value, other.as_big()->value);
}

Rational::operator double() const {
    constexpr Coord exact_in_double = Coord{1} << 53;
    if (!big_ && std::abs(numerator_) <= exact_in_double && denominator_ <= exact_in_double)
        return static_cast<double>(numerator_) / static_cast<double>(denominator_);

    // GMP rounds towards zero. Adding what it dropped lets the processor round to the nearest.
    const std::shared_ptr<const Big> big = as_big();
    const double truncated = mpq_get_d(big->value);
    if (!std::isfinite(truncated))
        return std::copysign(std::numeric_limits<double>::max(), truncated);
    Big dropped;
    mpq_set_d(dropped.value, truncated);
    mpq_sub(dropped.value, big->value, dropped.value);
    return truncated + mpq_get_d(dropped.value);
}

Rational Rational::sqrt() const {
    // √(n/d) is √(n·d·4ᵏ) / (d·2ᵏ).
    constexpr unsigned places = 256;
    const std::shared_ptr<const Big> big = as_big();
    auto root = std::make_shared<Big>();
    mpz_ptr numerator = mpq_numref(root->value);
    mpz_mul(numerator, mpq_numref(big->value), mpq_denref(big->value));
    mpz_mul_2exp(numerator, numerator, mp_bitcnt_t{2} * places);
    mpz_sqrt(numerator, numerator);
    mpz_mul_2exp(mpq_denref(root->value), mpq_denref(big->value), places);
    mpq_canonicalize(root->value);
    return from_big(std::move(root));
}

bool Rational::is_whole() const {
    return big_ ? mpz_cmp_ui(mpq_denref(big_->value), 1) == 0 : numerator_ % denominator_ == 0;
}

Coord Rational::floor() const {
    if (!big_)
        return floor_div(numerator_, denominator_);
    Big result;
    mpz_fdiv_q(mpq_numref(result.value), mpq_numref(big_->value), mpq_denref(big_->value));
    return to_coord(mpq_numref(result.value));
}

std::string Rational::fraction() const {
    const std::shared_ptr<const Big> big = as_big();
    std::string text(
        mpz_sizeinbase(mpq_numref(big->value), 10) + mpz_sizeinbase(mpq_denref(big->value), 10) + 3, '\0');
    text.resize(std::strlen(mpq_get_str(text.data(), 10, big->value)));
    return text;
}

} // namespace rasterscope
