#include "fill/classify_polygon.hpp"

#include "geometry/box_pairs.hpp"
#include <numeric>

namespace rasterscope {
namespace {

std::vector<Corner> corners_of(const std::vector<Point>& vertices) {
    std::vector<Corner> corners;
    corners.reserve(vertices.size());
    for (std::size_t i = 0; i < vertices.size(); ++i)
        if (i == 0 || vertices[i] != vertices[i - 1])
            corners.push_back({i, {vertices[i], vertices[i]}});
    if (corners.size() > 1 && corners.back().side.from == vertices.front())
        corners.pop_back();
    for (std::size_t i = 0, before = corners.size() - 1; i < corners.size(); before = i++) {
        Corner& corner = corners[i];
        corner.side.to = corners[i + 1 < corners.size() ? i + 1 : 0].side.from;
        corner.turn = turn(corners[before].side.from, corner.side.from, corner.side.to);
    }
    return corners;
}

/// Sides that follow one another share a vertex, and meet only if the second doubles back along the first.
bool sides_meet(const std::vector<Corner>& corners, std::size_t i, std::size_t j) {
    const Line& a = corners[i].side;
    const Line& b = corners[j].side;
    const auto after = [&](std::size_t k) { return k + 1 < corners.size() ? k + 1 : 0; };
    const bool j_follows = after(i) == j;
    if (!j_follows && after(j) != i)
        return meet(a, b);
    return corners[j_follows ? j : i].turn == 0 && dot(a.to - a.from, b.to - b.from) < 0;
}

/// Whether the outline goes just once round the mean of its corners, and never turns back as seen from there.
/// Each side then has a sector to itself and meets no other. That proves most convex polygons and stars
/// simple, with no search.
bool circles_its_middle(const std::vector<Corner>& corners) {
    PointOf<Wide> sum{};
    for (const Corner& corner : corners)
        sum = {sum.x + corner.side.from.x, sum.y + corner.side.from.y};
    const Wide count = std::max<Wide>(std::ssize(corners), 1);
    const Point middle{static_cast<Coord>(sum.x / count), static_cast<Coord>(sum.y / count)};
    Coord ways = 0;
    Coord rounds = 0;
    for (const Corner& corner : corners) {
        ways += sign(turn(middle, corner.side.from, corner.side.to));
        rounds += corner.side.from.y <= middle.y && corner.side.to.y > middle.y ? 1 : 0;
    }
    return std::abs(ways) == count && rounds == 1;
}

void find_meetings(std::vector<Corner>& corners) {
    std::vector<Rect> boxes(corners.size());
    std::transform(corners.begin(), corners.end(), boxes.begin(),
                   [](const Corner& corner) { return rect_between(corner.side.from, corner.side.to); });
    for_each_overlapping_pair(boxes, [&](std::size_t a, std::size_t b) {
        if (sides_meet(corners, a, b)) {
            corners[a].meets = corners[a].meets.value_or(b);
            corners[b].meets = corners[b].meets.value_or(a);
        }
    });
}

/// The sum of the cross products could pass 128 bits, so their high and low halves are added apart.
int sign_of_area(const std::vector<Corner>& corners) {
    Wide high = 0;
    Wide low = 0;
    for (const Corner& corner : corners) {
        const Wide term = turn({}, corner.side.from, corner.side.to);
        high += term >> 64;
        low += static_cast<std::uint64_t>(term);
    }
    high += low >> 64;
    return high != 0 ? sign(high) : static_cast<std::uint64_t>(low) != 0 ? 1 : 0;
}

/// For a convex polygon, equal sides and equal shortest diagonals mean equal angles.
bool is_regular(const std::vector<Corner>& corners) {
    Coord last_place = lattice_unit;
    std::vector<Point> points;
    for (const Corner& corner : corners) {
        while (corner.side.from.x % last_place != 0 || corner.side.from.y % last_place != 0)
            last_place /= 10;
        if (corner.turn != 0)
            points.push_back(corner.side.from);
    }
    const auto equal_chords = [&](std::size_t skip) {
        std::vector<Wide> squares;
        for (std::size_t i = 0; i < points.size(); ++i) {
            const Point chord = points[(i + skip) % points.size()] - points[i];
            squares.push_back(dot(chord, chord));
        }
        const auto [least, most] = std::minmax_element(squares.begin(), squares.end());
        if (points.size() == 4 || last_place == lattice_unit)
            return *least == *most;
        // Rounding both ends of two chords can part their lengths by 2√2 in the last place.
        const double shortest = std::sqrt(static_cast<double>(*least));
        return std::sqrt(static_cast<double>(*most)) - shortest <=
               std::min(3 * static_cast<double>(last_place), 0.01 * shortest);
    };
    return equal_chords(1) && equal_chords(2);
}

} // namespace

Classification classify_polygon(const Polygon& polygon) {
    Classification found{corners_of(lattice_vertices(polygon))};
    std::vector<Corner>& corners = found.corners;
    if (!circles_its_middle(corners))
        find_meetings(corners);

    found.orientation = sign_of_area(corners);

    const auto any = [&](auto test) { return std::any_of(corners.begin(), corners.end(), test); };
    if (found.orientation == 0 || any([](const Corner& corner) { return corner.meets.has_value(); }))
        return found;
    found.kind = any([&](const Corner& corner) { return sign(corner.turn) == -found.orientation; })
                     ? PolygonKind::concave
                     : PolygonKind::convex;
    found.regular = found.kind == PolygonKind::convex && is_regular(corners);
    return found;
}

} // namespace rasterscope
