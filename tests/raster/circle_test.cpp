#include "geometry/predicates.hpp"
#include "support/shapes.hpp"

namespace rasterscope {
namespace {

/// Whether an offset from the centre is the nearest pixel to the circle in its column, or in its row.
bool on_circle(Point offset, Coord r) {
    const Wide small = std::min(std::abs(offset.x), std::abs(offset.y));
    const Wide large = std::max(std::abs(offset.x), std::abs(offset.y));
    const Wide four_y_squared = 4 * (Wide{r} * r - small * small);
    return r == 0 ? large == 0
                  : large > 0 && (2 * large - 1) * (2 * large - 1) < four_y_squared &&
                        four_y_squared < (2 * large + 1) * (2 * large + 1);
}

PixelSet nearest_pixels(const Circle& circle, const Rect& bounds) {
    PixelSet pixels;
    for_each_pixel(bounds, [&](Point p) {
        if (on_circle(p - circle.center, circle.radius))
            pixels.insert(p);
    });
    return pixels;
}

const Names& nearest_circles() {
    static const Names ids{"polynomial-circle", "midpoint-circle", "bresenham-circle",
                           "bresenham-quadrant-circle"};
    return ids;
}

} // namespace

TEST_CASE("a circle lights the nearest pixels and none twice") {
    for (const std::string_view id : nearest_circles())
        for (Coord r = 0; r <= 60; ++r) {
            CAPTURE(id, r);
            const Circle circle{{3, -4}, r};
            const Trace trace = trace_of(shape_of(circle, id));
            REQUIRE(lit_pixels(trace) == nearest_pixels(circle, rect_between({-66, -66}, {66, 66})));
            REQUIRE(written_pixels(trace).size() == lit_pixels(trace).size());
        }
}

TEST_CASE("starting at the right exchanges the columns and keeps the pixels") {
    const Trace right = trace_of(shape_of(Circle{{}, 10}, "midpoint-circle", {"start", "right"}));
    CHECK(column_text(right, "x") == "10 | 10 | 10 | 10 | 9 | 9 | 8 | 7");
    CHECK(column_text(right, "d") == "-9 | -6 | -1 | 6 | -3 | 8 | 5 | 6");
    CHECK(lit_pixels(right) == nearest_pixels({{}, 10}, rect_between({-11, -11}, {11, 11})));
}

TEST_CASE("a buffer shows just its part of the whole circle") {
    Dice dice(7);
    const Rect bounds = rect_between({-7, -5}, {9, 6});
    for (const Algorithm* algorithm : algorithms_of(Family::circle))
        for (int i = 0; i < 400; ++i) {
            Shape shape{Circle{dice.point(20), dice.between(0, 30)}, algorithm};
            shape.options.tie = i % 2 == 0 ? Tie::straight : Tie::diagonal;
            shape.options.angle_step = i % 3 == 0 ? std::optional(7.5) : std::nullopt;
            CAPTURE(algorithm->id, shape.as<Circle>()->center, shape.as<Circle>()->radius);
            REQUIRE(drawn(shape, bounds) == within(lit_pixels(trace_of(shape)), bounds));
        }
}

TEST_CASE("a circle of the greatest radius is exact where it is seen") {
    const Rect bounds = rect_between({-8, -8}, {8, 8});
    for (const std::string_view id : nearest_circles())
        for (const Point center :
             {Point{0, -1'000'000'000}, {600'000'000, 800'000'000}, {-707'106'781, 707'106'781}}) {
            const Circle circle{center, 1'000'000'000};
            REQUIRE_FALSE(nearest_pixels(circle, bounds).empty());
            REQUIRE(drawn(shape_of(circle, id), bounds) == nearest_pixels(circle, bounds));
        }
}

TEST_CASE("a trigonometric circle has no gap and no pixel twice") {
    for (Coord r = 0; r <= 80; ++r) {
        CAPTURE(r);
        const Trace trace = trace_of(shape_of(Circle{{}, r}, "trigonometric-circle"));
        const PixelSet pixels = lit_pixels(trace);
        REQUIRE(is_connected(pixels));
        REQUIRE(written_pixels(trace).size() == pixels.size());
        REQUIRE(std::all_of(pixels.begin(), pixels.end(), [r](Point p) {
            return std::abs(glm::length(to_vec2(p)) - static_cast<double>(r)) < 0.71;
        }));
    }
}

TEST_CASE("a coarse angle leaves gaps and half a pixel rounds up") {
    const Trace trace = trace_of(shape_of(Circle{{}, 5}, "trigonometric-circle", {"angle-step", "15"}));
    CHECK(column_text(trace, "y") == "0 | 1 | 3 | 4");
    CHECK_FALSE(is_connected(lit_pixels(trace)));
    CHECK_REFUSED(shape_of(Circle{}, "trigonometric-circle", {"angle-step", "0"}), "from 0.001 to 45");
}

TEST_CASE("an arc is its circle's pixels between two directions with the ends included") {
    const std::array<Point, 8> directions{
        {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};
    for (const Algorithm* algorithm : algorithms_of(Family::circle))
        for (int first = -8; first < 8; ++first)
            for (int eighths = 0; eighths <= 8; ++eighths) {
                PixelSet expected = lit_pixels(trace_of({Circle{{}, 7}, algorithm}));
                std::erase_if(expected, [&](Point p) {
                    for (int i = 0; i < std::max(eighths, 1); ++i) {
                        const Point from = directions[(first + i + 8) % 8];
                        const Point to = directions[(first + std::min(i + 1, eighths) + 8) % 8];
                        if (turn({}, from, p) >= 0 && turn({}, p, to) >= 0 && dot(from, p) > 0)
                            return false;
                    }
                    return true;
                });
                const Shape arc{Arc{{}, 7, {45 * first, 45 * (first + eighths)}}, algorithm};
                CAPTURE(algorithm->id, first, eighths);
                REQUIRE(lit_pixels(trace_of(arc)) == expected);
                REQUIRE(drawn(arc, rect_between({-8, -8}, {8, 8})) == expected);
            }
    CHECK(Arc{{}, 1, {350, 10}}.sweep() == 20);
}

TEST_CASE("angles a whole turn apart give the whole circle whatever their decimals") {
    for (const Coord start : {-4000, 0, 1'000'000'000})
        for (Coord tenths = start; tenths < start + 4000; ++tenths) {
            const Vec2 angles = to_vec2(Point{tenths + 3600, tenths}) / 10.0;
            REQUIRE(Arc{{}, 1, angles}.sweep() == 360);
            REQUIRE(Arc{{}, 1, {angles.y, angles.x}}.sweep() == 360);
        }
    CHECK(Arc{{}, 1, {512.3, 152.3000001}}.sweep() < 1e-6);
}

} // namespace rasterscope
