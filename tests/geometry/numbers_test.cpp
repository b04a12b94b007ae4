#include "geometry/interval.hpp"
#include "geometry/rational.hpp"
#include "support/testing.hpp"

namespace rasterscope {

TEST_CASE("a typed decimal is that decimal and not its binary neighbour") {
    CHECK(Rational::from_decimal(0.1) == Rational(1, 10));
    CHECK(Rational::from_decimal(-1e-9) == Rational(-1, 1'000'000'000));
    CHECK(Rational::from_decimal(0.1) + Rational::from_decimal(0.2) == Rational::from_decimal(0.3));
    CHECK(Rational::from_decimal(1e9) == 1'000'000'000);
    CHECK(Rational::from_decimal(-1.25e-7) == Rational(-1, 8'000'000));
    CHECK(Rational::from_decimal(0x1p70) == Rational(Wide{1} << 70, 1));
    CHECK(Rational(-(Wide{1} << 100) - 1, Wide{1} << 60).floor() == -(Coord{1} << 40) - 1);
}

TEST_CASE("a fraction becomes the nearest double") {
    Dice dice(1);
    for (int i = 0; i < 2000; ++i) {
        const Coord a = dice.between(-1'000'000'000, 1'000'000'000);
        const Coord b = dice.between(1, 1'000'000);
        REQUIRE(static_cast<double>(Rational(a, b)) == static_cast<double>(a) / static_cast<double>(b));
        REQUIRE(Rational(a, b).floor() == floor_div(a, b));
    }
}

TEST_CASE("a decimal in a table never passes for a whole number or a half") {
    const Show show(Notation::decimals);
    CHECK(show(Rational(11, 3)) == "3.6667");
    CHECK(show(2.5) == "2.5");
    CHECK(show(2.499999) == "2.499999");
    CHECK(show(-0.00001) == "-0.00001");
}

TEST_CASE("the difference of intervals is the difference of their numbers") {
    Dice dice(2);
    const auto some = [&] {
        std::vector<Interval> intervals(dice.between(0, 4));
        std::generate(intervals.begin(), intervals.end(), [&] {
            return Interval{dice.between(0, 20), dice.between(0, 20)};
        });
        return intervals;
    };
    const auto count = [](const std::vector<Interval>& all, Coord n) {
        return std::count_if(all.begin(), all.end(), [n](Interval i) { return i.contains(n); });
    };
    for (int i = 0; i < 500; ++i) {
        const std::vector<Interval> kept = some();
        const std::vector<Interval> removed = some();
        const std::vector<Interval> left = difference(kept, removed);
        for (Coord n = -1; n <= 21; ++n)
            REQUIRE(count(left, n) == (count(kept, n) > 0 && count(removed, n) == 0 ? 1 : 0));
    }
}

TEST_CASE("fractions are exact on both sides of the size at which GMP takes over") {
    Dice dice(5);
    const auto any = [&] {
        const auto term = [&] {
            return Wide{dice.between(1, INT64_MAX - 1)} >> dice.between(0, 1) * dice.between(0, 62) | 1;
        };
        return Rational(dice.between(0, 1) == 0 ? term() : -term(), term());
    };
    for (int round = 0; round < 3000; ++round) {
        const Rational a = any();
        const Rational b = any();
        REQUIRE((a + b) * (a - b) == a * a - b * b);
        REQUIRE(a / b * b == a);
        REQUIRE((a < b) == (a - b < 0));
        REQUIRE((a.floor() <= a && a - a.floor() < 1));
    }
    CHECK((Rational(Coord{1} << 61) * 8 / 3).fraction() == "18446744073709551616/3");
    CHECK(Rational(6, -4).fraction() == "-3/2");
}

} // namespace rasterscope
