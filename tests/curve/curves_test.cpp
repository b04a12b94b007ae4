#include "curve/b_spline.hpp"
#include "curve/bezier.hpp"
#include "curve/hermite.hpp"
#include "support/testing.hpp"
#include "support/traced.hpp"

#include <numeric>

namespace rasterscope {
namespace {

std::vector<Vec2> some_controls(Dice& dice, Coord count) {
    std::vector<Vec2> points(count);
    std::generate(points.begin(), points.end(), [&] { return to_vec2(dice.point(40)) / 4.0; });
    return points;
}

Rational sum_of(const std::vector<Rational>& numbers) {
    return std::accumulate(numbers.begin(), numbers.end(), Rational());
}

/// The recurrence as books state it, with 0/0 taken as 0.
Rational basis(const std::vector<double>& knots, std::size_t i, std::size_t p, const Rational& t) {
    const auto u = [&](std::size_t k) { return Rational::from_decimal(knots[k]); };
    if (p == 0)
        return u(i) <= t && t < u(i + 1) ? 1 : 0;
    return (u(i + p) == u(i) ? 0 : (t - u(i)) / (u(i + p) - u(i)) * basis(knots, i, p - 1, t)) +
           (u(i + p + 1) == u(i + 1)
                ? 0
                : (u(i + p + 1) - t) / (u(i + p + 1) - u(i + 1)) * basis(knots, i + 1, p - 1, t));
}

} // namespace

TEST_CASE("Bernstein's weights add up to one and give de Casteljau's point") {
    Dice dice(1);
    for (const Coord count : {2, 3, 4, 7, 12, 70}) {
        const BlendedCurve curve = bezier_curve(some_controls(dice, count));
        for (const Rational& t : curve.samples(7)) {
            CHECK(sum_of(curve.weights(t).values) == 1);
            CHECK(curve.points_at({t}) == de_casteljau(curve.controls, t).back());
        }
    }
}

TEST_CASE(
    "a Hermite curve is the Bézier curve whose inner points are a third of its tangents from its ends") {
    Dice dice(2);
    for (int round = 0; round < 20; ++round) {
        const std::vector<Vec2> p = some_controls(dice, 4);
        const BlendedCurve hermite =
            hermite_curve(std::array{p[0], p[3]}, std::array{3.0 * (p[1] - p[0]), 3.0 * (p[3] - p[2])});
        CHECK(hermite.points_at(hermite.samples(6)) == bezier_curve(p).points_at(hermite.samples(6)));
    }
}

TEST_CASE("a B-spline's weights are the recurrence's and add up to one for any knots") {
    Dice dice(3);
    for (int round = 0; round < 80; ++round) {
        const auto degree = static_cast<std::size_t>(dice.between(1, 4));
        const std::vector<Vec2> points = some_controls(dice, static_cast<Coord>(degree) + dice.between(1, 4));
        std::vector<double> knots{-1};
        while (knots.size() <= points.size() + degree)
            knots.push_back(knots.back() + static_cast<double>(dice.between(0, 2)) / 2);
        if (knots[degree] == knots[points.size()])
            continue;
        const BlendedCurve curve = b_spline(points, degree, knots);
        for (const Rational& t : curve.samples(12)) {
            const Weights<Rational> weights = curve.weights(t);
            CHECK(sum_of(weights.values) == 1);
            for (std::size_t i = 0; i <= degree && t < curve.to; ++i)
                CHECK(weights.values[i] == basis(knots, weights.first + i, degree, t));
        }
    }
}

TEST_CASE("a clamped B-spline with no inner knot is a Bézier curve") {
    CHECK(rows_in(traced("b-spline 1,1 3,9 9,8 12,2"), "points") ==
          rows_in(traced("bezier-curve 1,1 3,9 9,8 12,2"), "points"));
}

TEST_CASE("a curve's table is exact for fractions and its points are joined in the buffer") {
    CHECK(result_text(traced("bezier-curve 1/3,0 1,1/7 --t 1/3"), "points") == "(5/9, 1/21)");
    CHECK(lit_pixels(traced("bezier-curve 0,0 2,2 4,4 --samples 1")) ==
          PixelSet{{0, 0}, {1, 1}, {2, 2}, {3, 3}, {4, 4}});
    CHECK(result_text(traced("bezier-curve 0,0 1000000000,2 --samples 2"), "points") ==
          "(0, 0) (500000000, 1) (1000000000, 2)");
}

TEST_CASE("bad knots and too few points and too much work are refused by name") {
    CHECK_REFUSED(traced("bezier-curve 1,1"), "from 2 to 100 points");
    CHECK_REFUSED(traced("bezier-curve 1,1 2,2 --samples 0"), "--samples");
    CHECK_REFUSED(traced("bezier-curve 1,1 2,2 --t 1.5"), "outside the curve");
    CHECK_REFUSED(traced("bezier-curve " + join(Names(100, "1,1"), " ") + " --samples 1000"),
                  "the limit is 200 samples");
    CHECK_REFUSED(traced("b-spline 0,0 1,1 2,0"), "at least 4 control points");
    CHECK_REFUSED(traced("b-spline 0,0 1,1 2,0 --degree 1 --knots 0,1,2"), "need 5 knots");
    CHECK_REFUSED(traced("b-spline 0,0 1,1 2,0 --degree 1 --knots 0,1,3,2,4"), "2 follows 3");
    CHECK_REFUSED(traced("b-spline 0,0 1,1 2,0 --degree 1 --knots 0,1,1,1,4"), "both are 1");
    CHECK_REFUSED(traced("koch-curve 0,0 9,0 --order 40"), "order 40 is too large");
    CHECK_REFUSED(traced("hilbert-curve --order 1.5"), "not a whole number");
}

TEST_CASE("Koch's sides are all equal and its bumps are on the left") {
    const auto points = rows_in(traced("koch-curve 5,2 5,29 --order 3"), "points");
    REQUIRE(points.size() == 65);
    for (std::size_t i = 1; i < points.size(); ++i) {
        const Vec2 side =
            to_vec2(ExactPoint{points[i][0] - points[i - 1][0], points[i][1] - points[i - 1][1]});
        CHECK(std::abs(glm::length(side) - 1) < 1e-8);
        CHECK(points[i][0] <= 5);
    }
}

TEST_CASE("Hilbert's curve visits each cell once by steps of one") {
    const auto cells = rows_in(traced("hilbert-curve --order 4"), "points");
    PixelSet visited;
    Point last{0, -1};
    for (const std::vector<Rational>& cell : cells) {
        const Point now{cell[0].floor(), cell[1].floor()};
        CHECK(std::abs(now.x - last.x) + std::abs(now.y - last.y) == 1);
        visited.insert(last = now);
    }
    CHECK(last == Point{15, 0});
    CHECK(cells.size() == 256);
    CHECK(within(visited, rect_between({}, {15, 15})).size() == 256);
}

TEST_CASE("Sierpinski's triangle lights the odd entries of Pascal's") {
    PixelSet odd;
    for_each_pixel(rect_between({}, {15, 15}), [&](Point p) {
        if ((p.x & p.y) == 0)
            odd.insert(p);
    });
    CHECK(lit_pixels(traced("sierpinski-triangle 0,0 16,0 0,16 --order 4")) == odd);
}

} // namespace rasterscope
