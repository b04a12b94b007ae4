#include "clip/sutherland_hodgman.hpp"
#include "clip/weiler_atherton.hpp"
#include "support/shapes.hpp"
#include "support/windows.hpp"

#include <numeric>

namespace rasterscope {
namespace {

/// The oracle cuts the plane into trapezoids, by an upright line through every vertex and every crossing. No
/// outline passes through one, so a single point speaks for it.
struct Trapezoid {
    std::size_t slab;
    ExactPoint middle;
    Rational area;
    std::array<Rational, 2> low, high; ///< at its left and its right
};

std::vector<Trapezoid> trapezoids_of(const Ring& a, const Ring& b) {
    std::vector<ExactSegment> sides;
    std::set<Rational> cuts;
    for (const Ring* ring : {&a, &b})
        for (std::size_t i = 0; i < ring->size(); ++i) {
            const auto [left, right] = std::minmax((*ring)[i], (*ring)[(i + 1) % ring->size()]);
            cuts.insert({left.x, right.x});
            if (left.x != right.x)
                sides.push_back({left, right});
        }
    const auto slope = [](const ExactSegment& s) { return (s.to.y - s.from.y) / (s.to.x - s.from.x); };
    const auto y_at = [&](const ExactSegment& s, const Rational& x) {
        return s.from.y + slope(s) * (x - s.from.x);
    };
    for (const ExactSegment& s : sides)
        for (const ExactSegment& t : sides)
            if (slope(s) < slope(t))
                if (const Rational x = (y_at(s, 0) - y_at(t, 0)) / (slope(t) - slope(s));
                    std::max(s.from.x, t.from.x) < x && x < std::min(s.to.x, t.to.x))
                    cuts.insert(x);

    const std::vector<Rational> xs(cuts.begin(), cuts.end());
    std::vector<Trapezoid> all;
    for (std::size_t slab = 0; slab + 1 < xs.size(); ++slab) {
        std::set<std::array<Rational, 2>> heights;
        for (const ExactSegment& s : sides)
            if (s.from.x <= xs[slab] && xs[slab + 1] <= s.to.x)
                heights.insert({y_at(s, xs[slab]), y_at(s, xs[slab + 1])});
        for (auto low = heights.begin(); low != heights.end() && std::next(low) != heights.end(); ++low) {
            const auto& high = *std::next(low);
            all.push_back({slab,
                           {(xs[slab] + xs[slab + 1]) / 2, ((*low)[0] + (*low)[1] + high[0] + high[1]) / 4},
                           (xs[slab + 1] - xs[slab]) * (high[0] + high[1] - (*low)[0] - (*low)[1]) / 2,
                           *low,
                           high});
        }
    }
    return all;
}

/// How many groups there are of trapezoids that share more than a point.
Coord pieces_of(const std::vector<Trapezoid>& kept) {
    std::vector<std::size_t> group(kept.size());
    std::iota(group.begin(), group.end(), 0);
    for (std::size_t i = 0; i < kept.size(); ++i)
        for (std::size_t j = i + 1; j < kept.size() && kept[j].slab <= kept[i].slab + 1; ++j)
            if (kept[i].slab == kept[j].slab
                    ? kept[i].high == kept[j].low
                    : std::max(kept[i].low[1], kept[j].low[0]) < std::min(kept[i].high[1], kept[j].high[0]))
                std::replace(group.begin(), group.end(), std::size_t{group[j]}, std::size_t{group[i]});
    return std::ssize(std::set(group.begin(), group.end()));
}

/// Requires that both outputs wind round each trapezoid as the subject does, on their own side of the window.
template <class Clip>
void require_right(const Polygon& subject, const Polygon& window, Clip clip, bool in_pieces) {
    CAPTURE(join(subject.points, " ", Show()), join(window.points, " ", Show()));
    const Ring whole = ring_of(subject);
    const Ring border = ring_of(window);
    const std::vector<Trapezoid> all = trapezoids_of(whole, border);
    Rational both_areas;
    for (const Keep keep : {Keep::inside, Keep::outside}) {
        const std::vector<Ring> rings = clip(subject, Region(window), keep);
        std::vector<Trapezoid> kept;
        Rational area;
        bool winds_right = true;
        for (const Trapezoid& part : all) {
            const int wanted = (winding_of(border, part.middle) != 0) == (keep == Keep::inside)
                                   ? winding_of(whole, part.middle)
                                   : 0;
            int winding = 0;
            for (const Ring& ring : rings)
                winding += winding_of(ring, part.middle);
            winds_right = winds_right && winding == wanted;
            area = area + wanted * part.area;
            if (wanted != 0)
                kept.push_back(part);
        }
        CAPTURE(keep == Keep::inside);
        REQUIRE(winds_right);
        Coord outer_rings = 0;
        for (const Ring& ring : rings) {
            area = area - area_of(ring);
            both_areas = both_areas + area_of(ring);
            outer_rings += sign(area_of(ring)) == sign(area_of(whole)) ? 1 : 0;
            REQUIRE((!in_pieces || area_of(ring) != 0));
        }
        REQUIRE(area == 0);
        REQUIRE((!in_pieces || outer_rings == pieces_of(kept)));
    }
    REQUIRE(both_areas == area_of(whole));
}

std::vector<Ring> walk(const Polygon& subject, const Region& window, Keep keep) {
    return weiler_atherton(VertexLists(subject, window, keep));
}

} // namespace

TEST_CASE("Weiler-Atherton matches the oracle on a 7x7 lattice") {
    Dice dice(41);
    for (int i = 0; i < 4000; ++i) {
        const Polygon subject = lattice_polygon(dice);
        Polygon window = i % 10 == 0 ? subject : lattice_polygon(dice);
        if (i % 20 == 0)
            std::reverse(window.points.begin(), window.points.end());
        require_right(subject, window, walk, true);
    }
}

TEST_CASE("Weiler-Atherton matches the oracle near the limit for coordinates") {
    Dice dice(42);
    for (int i = 0; i < 900; ++i) {
        // The lattice is stretched over the whole range, or is small and in its corner, or is a hair off.
        const auto far = [&](Polygon polygon) {
            for (Vec2& p : polygon.points)
                p = i % 3 == 0 ? p + Vec2(999'999'994, -1'000'000'000)
                               : (p - 3.0) * 333'333'333.0 + (i % 3 == 1 ? Vec2() : to_vec2(dice.point(1)));
            return polygon;
        };
        const Polygon subject = far(lattice_polygon(dice));
        const Polygon window = far(lattice_polygon(dice));
        if (classify_polygon(subject).kind != PolygonKind::complex &&
            classify_polygon(window).kind != PolygonKind::complex)
            require_right(subject, window, walk, true);
    }
}

TEST_CASE("Sutherland-Hodgman matches the oracle for any subject in a convex window") {
    Dice dice(43);
    for (int tried = 0; tried < 800;) {
        const Polygon window = lattice_polygon(dice);
        if (Region(window).form <= Form::convex)
            require_right(++tried % 2 == 0 ? lattice_polygon(dice) : random_polygon(dice, 6), window,
                          sutherland_hodgman, false);
    }
}

TEST_CASE("Sutherland-Hodgman matches the oracle where integers end and fractions take over") {
    Dice dice(44);
    for (int tried = 0; tried < 300;) {
        const auto stretched = [&, reach = tried % 2 == 0 ? 16'384.0 : 16'385.0](Polygon polygon) {
            for (Vec2& p : polygon.points)
                p = glm::clamp((p - 3.0) * 5'600.0 + to_vec2(dice.point(9)), -reach, reach);
            return polygon;
        };
        const Polygon window = stretched(lattice_polygon(dice));
        if (Region(window).form <= Form::convex) {
            require_right(stretched(lattice_polygon(dice)), window, sutherland_hodgman, false);
            ++tried;
        }
    }
}

TEST_CASE("the polygon clippers' tables are those worked by hand") {
    const Polygon triangle = polygon_of("0,0 6,0 0,6");
    const Region window(Box{2, -1, 9, 2});
    const Trace stages = trace_sutherland_hodgman(triangle, window, Keep::inside);
    CHECK(column_text(stages, "case").starts_with("out to out | out to in | in to out | in to in"));
    CHECK(column_text(stages, "output").starts_with(" | (2, 0), (6, 0) | (2, 4) | "));
    CHECK(result_text(stages, "polygons") == "(2, 2) (2, 0) (6, 0) (4, 2)");
    CHECK(stages.sketches.size() == 4);

    const Trace walked = trace_weiler_atherton(triangle, window, Keep::inside);
    CHECK(result_text(walked, "subject_list") == "P1, I1, P2, I2, P3");
    CHECK(result_text(walked, "window_list") == "W1, W2, W3, I2, W4, I1");
    CHECK(column_text(walked, "action") ==
          "entering | leaving | start | follow | hop to window | follow | close");
    CHECK(column_text(trace_weiler_atherton(triangle, Region(Box{3, 3, 9, 9}), Keep::inside), "action") ==
          "touching | nothing is kept");
}

TEST_CASE("Weiler-Atherton says when an outline is outside its domain") {
    const Polygon bow = polygon_of("0,0 4,4 4,0 0,4");
    const Polygon square = polygon_of("1,1 3,1 3,3 1,3");
    CHECK_REFUSED(walk(bow, Region(square), Keep::inside),
                  "the polygon crosses or touches itself, at its sides P1P2 and P3P4");
    CHECK_REFUSED(walk(square, Region(bow), Keep::inside), "the window crosses or touches itself");
    CHECK_REFUSED(walk(square, Region(Box{2, 0, 2, 9}), Keep::inside), "the window has no area");
}

TEST_CASE("Sutherland-Hodgman leaves nothing in a window of no area and all outside it") {
    const Polygon square = polygon_of("0,0 4,0 4,4 0,4");
    for (const Box& window : {Box{2, 1, 2, 3}, Box{2, 2, 2, 2}}) {
        CHECK(sutherland_hodgman(square, Region(window), Keep::inside).empty());
        Rational area;
        for (const Ring& ring : sutherland_hodgman(square, Region(window), Keep::outside))
            area = area + area_of(ring);
        CHECK(area == 16);
    }
}

} // namespace rasterscope
