#include "fill/scanline_fill.hpp"
#include "fill/triangle_fill.hpp"
#include "support/testing.hpp"
#include "support/traced.hpp"

namespace rasterscope {

TEST_CASE("edge functions light the pixels of the scan-line fill") {
    Dice dice(1);
    for (int round = 0; round < 600; ++round) {
        const double parts = std::array{1, 1, 2, 10, 1000}.at(round % 5);
        const Coord reach = static_cast<Coord>(parts) * (round % 7 == 0 ? 50 : 5);
        const double far = round % 3 == 0 ? 999'999'000 : 0;
        Corners corners;
        for (Vec2& corner : corners)
            corner = (to_vec2(dice.point(reach)) + far * parts) / parts;
        CHECK(lit_pixels(trace_triangle_fill(corners)) ==
              lit_pixels(trace_scanline_fill({{corners.begin(), corners.end()}}, FillRule::even_odd,
                                             Sampling::half_open)));
    }
}

TEST_CASE("triangles that share an edge share no pixel and leave no gap") {
    // A fan from any point inside a square, in either direction, has each of the square's pixels once.
    const std::array<Vec2, 8> rim{{{0, 0}, {4, 0}, {12, 0}, {12, 6}, {12, 12}, {3, 12}, {0, 12}, {0, 8}}};
    Dice dice(2);
    for (int round = 0; round < 200; ++round) {
        const Coord parts = 1 + round % 3;
        const Vec2 hub = to_vec2(Point{dice.between(0, 12 * parts), dice.between(0, 12 * parts)}) /
                         static_cast<double>(parts);
        Pixels all;
        for (std::size_t i = 0; i < rim.size(); ++i) {
            Corners corners{hub, rim.at(i), rim.at((i + 1) % rim.size())};
            std::swap(corners[0], corners.at(dice.between(0, 2)));
            append(all, written_pixels(trace_triangle_fill(corners)));
        }
        CHECK(all.size() == 144);
        CHECK(within({all.begin(), all.end()}, rect_between({}, {11, 11})).size() == 144);
    }
}

TEST_CASE("barycentric weights give a point back and share the intensities out") {
    const Trace trace = traced("triangle-fill 0,0 8,0 0,6 --intensities 10,50,70 --point 2,3");
    CHECK(result_text(trace, "weights") == "1/4, 1/4, 1/2");
    CHECK(result_text(trace, "intensity") == "50");
    CHECK(traced("triangle-fill 0,0 3,3 6,6").size() == 0);
    CHECK_REFUSED(traced("triangle-fill 0,0 3,3 6,6 --point 1,1"), "on one line");
    CHECK_REFUSED(traced("triangle-fill 0,0 1000000000,0 0,1000000000"), "limit");
}

} // namespace rasterscope
