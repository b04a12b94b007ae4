#include "fill/edges.hpp"

#include "geometry/lattice.hpp"

namespace rasterscope {
namespace {

/// The quotient, rounded down, and the remainder.
std::pair<Wide, Coord> divide(Wide numerator, Coord denominator) {
    // A division of 128 bits is several times slower, and seldom needed.
    const Wide whole = numerator == static_cast<Coord>(numerator)
                           ? floor_div(static_cast<Coord>(numerator), denominator)
                           : floor_div<Wide>(numerator, denominator);
    return {whole, static_cast<Coord>(numerator - whole * denominator)};
}

MixedNumber over_twice(Coord height, Wide numerator) {
    const auto [whole, rest] = divide(numerator, height);
    return {static_cast<Coord>(whole), 2 * rest};
}

/// The direction of the next side that is not level, going on from `side` by `way`, +1 or −1.
int direction_beyond(const std::vector<Point>& vertices, std::size_t side, int way) {
    const std::size_t count = vertices.size();
    int direction = 0;
    while (direction == 0) {
        side = (side + count + way) % count;
        direction = sign(vertices[(side + 1) % count].y - vertices[side].y);
    }
    return direction;
}

} // namespace

EdgeList make_edges(const Polygon& polygon, Sampling sampling, Interval visible) {
    // Sampling at (x + ½, y + ½) is sampling at (x, y) with the polygon moved back by a half.
    const bool halves = sampling == Sampling::half_scanline;
    const bool with_outline = halves || sampling == Sampling::closed;
    const Coord unit = is_whole(polygon) && !halves ? 1 : lattice_unit;
    const Point shift = halves ? Point{unit / 2, unit / 2} : Point{};
    std::vector<Point> vertices;
    vertices.reserve(polygon.points.size());
    for (const Vec2 vertex : polygon.points)
        vertices.push_back((unit == 1 ? pixel_at(vertex) : to_lattice(vertex)) - shift);

    EdgeList list{sampling, {}, {}, {}};
    list.edges.reserve(vertices.size());
    Rect reach;
    for (std::size_t side = 0; side < vertices.size(); ++side) {
        Point low = vertices[side];
        Point high = vertices[(side + 1) % vertices.size()];
        const int direction = sign(high.y - low.y);
        if (direction < 0 || (direction == 0 && high.x < low.x))
            std::swap(low, high);

        Interval rows{ceil_div(low.y, unit), floor_div(high.y, unit)};
        bool shortened = false;
        if (direction != 0 && high.y % unit == 0) {
            // Where the outline passes on through a vertex, only the side above may count it.
            shortened = with_outline && direction_beyond(vertices, side, direction) == direction;
            if (shortened || sampling == Sampling::half_open)
                --rows.last;
        }
        rows = overlap(rows, visible);
        if (rows.empty() || (direction == 0 && !with_outline))
            continue;
        reach = hull(reach, {{0, 0}, rows});

        if (direction == 0) {
            list.level_runs.push_back({{ceil_div(low.x, unit), floor_div(high.x, unit)}, rows});
            continue;
        }
        const Coord dx = high.x - low.x;
        const Coord dy = high.y - low.y;
        const auto [numerator, fine] = divide(Wide{low.x} * dy + Wide{rows.first * unit - low.y} * dx, unit);
        MixedNumber x = over_twice(dy, numerator);
        x.part += fine != 0 ? 1 : 0;
        list.edges.push_back({rows, x, over_twice(dy, dx), 2 * dy, static_cast<std::uint32_t>(side),
                              direction, shortened, static_cast<std::int32_t>(fine)});
    }
    list.rows = reach.rows;
    std::stable_sort(list.level_runs.begin(), list.level_runs.end(),
                     [](const Rect& a, const Rect& b) { return a.rows.first < b.rows.first; });
    return list;
}

} // namespace rasterscope
