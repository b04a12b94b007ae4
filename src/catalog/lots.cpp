#include "catalog/lots.hpp"

#include "trace/terms.hpp"

namespace rasterscope {
namespace {

Coord turn_at(Point a, Point b, Point c) {
    return (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);
}

} // namespace

std::string as_arguments(const std::vector<Point>& points) {
    return join(points, " ", [](Point p) { return fmt::format("{},{}", p.x, p.y); });
}

std::string as_words(const std::vector<Point>& points) {
    return join(points, ", ", Show());
}

std::vector<Point> draw_polygon(Lots& lots, Outline outline, Coord size) {
    for (std::vector<Point> points(outline == Outline::triangle ? 3 : outline == Outline::convex ? 4 : 5);;) {
        for (Point& p : points)
            p = lots.point(0, size);
        // Every other vertex is seen from the first, in order, so no two sides cross.
        const std::size_t count = points.size();
        bool is_fan = turn_at(points[0], points[1], points.back()) > 0;
        int right_turns = 0;
        for (std::size_t i = 0; i < count; ++i) {
            const Coord turn = turn_at(points[i], points[(i + 1) % count], points[(i + 2) % count]);
            is_fan = is_fan && std::abs(turn) >= size &&
                     (i == 0 || i + 1 == count || turn_at(points[0], points[i], points[i + 1]) >= size);
            right_turns += turn < 0 ? 1 : 0;
        }
        if (is_fan && right_turns == (outline == Outline::concave ? 1 : 0))
            return points;
    }
}

std::string space_arguments(const std::vector<SpacePoint>& points) {
    return join(points, " ", [](const SpacePoint& p) { return fmt::format("{},{},{}", p[0], p[1], p[2]); });
}

std::string space_words(const std::vector<SpacePoint>& points) {
    return join(points, ", ", [](const SpacePoint& p) { return in_brackets({p.begin(), p.end()}); });
}

} // namespace rasterscope
