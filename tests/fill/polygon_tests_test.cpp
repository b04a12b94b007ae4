#include "support/inside_oracle.hpp"
#include "support/shapes.hpp"

namespace rasterscope {
namespace {

Trace test(std::string_view id, const Polygon& polygon, Vec2 point = {}) {
    return algorithm_named(id).as<PolygonTest>().trace(polygon, point);
}

std::string verdict(std::string_view vertices) {
    const Trace trace = test("classify-polygon", polygon_of(vertices));
    return fmt::format("{} {} {}", result_text(trace, "kind"), result_text(trace, "regular"),
                       result_text(trace, "orientation"));
}

double cross(Vec2 a, Vec2 b) {
    return a.x * b.y - a.y * b.x;
}

/// Straight from the definitions, for small whole coordinates and no vertex repeated at once.
std::string kind_by_definition(const Polygon& polygon) {
    const std::size_t count = polygon.points.size();
    bool all_left = true;
    bool all_right = true;
    for (std::size_t i = 0; i < count; ++i)
        for (std::size_t j = 0; j < count; ++j) {
            const Vec2 a = polygon.points[i];
            const Vec2 b = polygon.after(i);
            const Vec2 c = polygon.points[j];
            const Vec2 d = polygon.after(j);
            const bool foreign_vertex_on_side =
                j != i && j != (i + 1) % count && distance_to_segment(c, a, b) < 1e-9;
            if (foreign_vertex_on_side || (cross(b - a, c - a) * cross(b - a, d - a) < 0 &&
                                           cross(d - c, a - c) * cross(d - c, b - c) < 0))
                return "complex";
            all_left = all_left && cross(b - a, c - a) >= 0;
            all_right = all_right && cross(b - a, c - a) <= 0;
        }
    return all_left || all_right ? "convex" : "concave";
}

} // namespace

TEST_CASE("both inside tests are right when the ray meets vertices and runs along sides") {
    Dice dice(20);
    for (int i = 0; i < 3000; ++i) {
        const Coord parts = i % 4 == 0 ? 10 : 1;
        const Polygon polygon = random_polygon(dice, 3, parts);
        const Vec2 point = to_vec2(dice.point(4 * parts)) / static_cast<double>(parts);
        // The oracle is asked with x and y exchanged, so that its ray runs another way.
        Polygon mirrored = polygon;
        std::transform(polygon.points.begin(), polygon.points.end(), mirrored.points.begin(),
                       [](Vec2 p) { return Vec2(p.y, p.x); });
        const Standing standing = standing_of({point.y, point.x}, mirrored);
        CAPTURE(join(polygon.points, " ", Show()), Show()(point));
        const Trace winding = test("winding-test", polygon, point);
        REQUIRE(result_text(winding, "on_outline") == Show()(Value(standing.on_outline)));
        REQUIRE(result_text(winding, "inside") ==
                Show()(Value(standing.on_outline || standing.winding != 0)));
        REQUIRE(result_text(test("even-odd-test", polygon, point), "inside") ==
                Show()(Value(standing.on_outline || standing.winding % 2 != 0)));
    }
}

TEST_CASE("an inside test is exact at the limits and for tenths") {
    CHECK(result_text(test("even-odd-test", polygon_of("0,0 0.9,0.3 0,1"), {0.3, 0.1}), "on_outline") ==
          "yes");
    const Polygon huge = polygon_of("-1e9,-1e9 1e9,999999999 -1e9,1e9");
    CHECK(result_text(test("winding-test", huge, {999'999'999, 999'999'998}), "inside") == "no");
    CHECK(result_text(test("winding-test", huge, {-999'999'999, -999'999'999}), "inside") == "yes");
}

TEST_CASE("the winding table has each crossing with its sign") {
    const Trace trace = test("winding-test", polygon_of("1,1 8,1 8,6 5,3 1,7"), {2, 4});
    CHECK(column_text(trace, "x") == " | 8 | 6 | 4 | 1");
    CHECK(column_text(trace, "sign") == "0 | 1 | -1 | 1 | 0");
    CHECK(column_text(trace, "winding") == "0 | 1 | 0 | 1 | 1");
}

TEST_CASE("random polygons are classified as the definitions say") {
    Dice dice(21);
    std::set<std::string> kinds;
    for (int i = 0; i < 4000; ++i) {
        Polygon polygon = random_polygon(dice, 3);
        polygon.points.resize(std::min<std::size_t>(polygon.points.size(), 3 + i % 4));
        const std::string kind = result_text(test("classify-polygon", polygon), "kind");
        polygon.points.erase(std::unique(polygon.points.begin(), polygon.points.end()), polygon.points.end());
        if (polygon.points.size() > 1 && polygon.points.front() == polygon.points.back())
            polygon.points.pop_back();
        CAPTURE(join(polygon.points, " ", Show()));
        REQUIRE(kind == (polygon.points.size() < 3 ? "complex" : kind_by_definition(polygon)));
        kinds.insert(kind);
    }
    CHECK(kinds.size() == 3);
}

TEST_CASE("regularity and orientation are as drawn on paper") {
    CHECK(verdict("0,0 4,0 4,4 0,4 0,0") == "convex yes counterclockwise");
    CHECK(verdict("0,0 -1,3 2,4 3,1") == "convex yes clockwise");
    CHECK(verdict("0,0 1000,0 1000,1001 0,1001") == "convex no counterclockwise");
    CHECK(verdict("0,0 5,0 8,4 3,4") == "convex no counterclockwise");
    CHECK(verdict("0,0 100,0 100,100.1 0,100.1") == "convex no counterclockwise");
    CHECK(verdict("1,0 0.5,0.866 -0.5,0.866 -1,0 -0.5,-0.866 0.5,-0.866") == "convex yes counterclockwise");
    CHECK(verdict("0,0 2,0 1,1.8") == "convex no counterclockwise");
    CHECK(verdict("0,0 4,4 4,0 0,4") == "complex no none");
    CHECK(verdict("1,1 1,1 1,1") == "complex no none");
}

TEST_CASE("an outline that turns one way round its middle is simple only if it goes round once") {
    CHECK(verdict("9,0 2,2 0,9 -2,2 -9,0 -2,-2 0,-9 2,-2") == "concave no counterclockwise");
    CHECK(verdict("9,0 0,9 -9,0 0,-9 5,0 0,5 -5,0 0,-5").starts_with("complex"));
    CHECK(verdict("9,0 0,9 -9,0 0,-9 9,0 0,9 -9,0 0,-9").starts_with("complex"));
}

} // namespace rasterscope
