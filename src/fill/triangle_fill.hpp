#pragma once

#include "geometry/transform.hpp"
#include "trace/observer.hpp"
#include "trace/trace.hpp"

#include <array>

namespace rasterscope {

using Corners = std::array<Vec2, 3>;

/// The corners that six numbers give, once they have gone through `placement`.
inline Corners corners_in(std::span<const double> numbers, const Matrix& placement = Matrix(1)) {
    Corners corners{{{numbers[0], numbers[1]}, {numbers[2], numbers[3]}, {numbers[4], numbers[5]}}};
    if (placement != Matrix(1))
        for (Vec2& corner : corners)
            corner = mapped(corner, placement);
    return corners;
}

/// A triangle whose vertices are whole numbers of parts of a pixel, so that all else is exact.
struct FixedTriangle {
    /// The unit is the least that holds them all. Decimals are read to nine places, as a polygon's are.
    explicit FixedTriangle(const Corners& corners);
    FixedTriangle(const std::array<Point, 3>& in_parts, Coord parts) : vertices(in_parts), unit(parts) {}

    /// The pixels that it may cover.
    Rect box() const;
    /// Whether its edge functions fit 64 bits.
    bool is_small() const;

    std::array<Point, 3> vertices;
    Coord unit = 1; ///< parts to a pixel
};

/// E(x, y) = a·x + b·y + c: twice the area of the triangle that a pixel makes with one edge, times unit².
template <class Integer>
struct EdgeFunction {
    Integer a, b, c;

    Integer at(Point p) const { return a * p.x + b * p.y + c; }
    /// The least value that counts as inside. A pixel on an edge belongs to the triangle on its right, or if
    /// the edge is level to the one above, so two neighbours never both have it.
    Integer least() const { return a > 0 || (a == 0 && b > 0) ? 0 : 1; }
};

/// For each vertex, the function of the opposite edge. All three are positive inside, whichever way round the
/// vertices go, and their sum is `twice_area`.
template <class Integer>
struct EdgeFunctions {
    using Values = std::array<Integer, 3>;

    explicit EdgeFunctions(const FixedTriangle& triangle) {
        for (std::size_t i = 0; i < 3; ++i) {
            const Point from = triangle.vertices[(i + 1) % 3];
            const Point to = triangle.vertices[(i + 2) % 3];
            edges[i] = {Integer{from.y - to.y} * triangle.unit, Integer{to.x - from.x} * triangle.unit,
                        Integer{from.x} * to.y - Integer{to.x} * from.y};
            twice_area += edges[i].c;
        }
        const int way = sign(twice_area);
        for (EdgeFunction<Integer>& edge : edges)
            edge = {way * edge.a, way * edge.b, way * edge.c};
        twice_area *= way;
    }

    Values at(Point p) const { return {edges[0].at(p), edges[1].at(p), edges[2].at(p)}; }

    /// Those of `columns` that can be inside on one row.
    Interval narrowed(Interval columns, Coord y) const {
        Integer first = columns.first;
        Integer last = columns.last;
        for (const EdgeFunction<Integer>& edge : edges)
            if (const Integer rest = edge.at({0, y}) - edge.least(); edge.a > 0)
                first = std::max(first, ceil_div<Integer>(-rest, edge.a));
            else if (edge.a < 0)
                last = std::min(last, floor_div<Integer>(rest, -edge.a));
        return first <= last ? Interval{static_cast<Coord>(first), static_cast<Coord>(last)} : Interval{};
    }

    std::array<EdgeFunction<Integer>, 3> edges{};
    Integer twice_area = 0;
};

/// Calls `use(functions)` with integers that are wide enough.
template <class Use>
void with_edge_functions(const FixedTriangle& triangle, Use use) {
    if (triangle.is_small())
        use(EdgeFunctions<Coord>(triangle));
    else
        use(EdgeFunctions<Wide>(triangle));
}

/// In a box that is wider than this, each row is first narrowed to the triangle, as a GPU skips empty tiles.
inline constexpr Coord widest_tested_box = 32;

/// Calls `visit(pixel, values, is_inside)` for the pixels of `box`, row by row.
template <class Integer, class Visit>
void test_pixels(const EdgeFunctions<Integer> functions, const Rect box, Visit visit) {
    const auto& [e0, e1, e2] = functions.edges;
    for (Coord y = box.rows.first; y <= box.rows.last && functions.twice_area != 0; ++y) {
        const Interval columns =
            box.columns.size() > widest_tested_box ? functions.narrowed(box.columns, y) : box.columns;
        auto values = functions.at({columns.first, y});
        for (Coord x = columns.first; x <= columns.last; ++x) {
            // None of the three is negative if their OR is not.
            visit(Point{x, y}, values,
                  ((values[0] - e0.least()) | (values[1] - e1.least()) | (values[2] - e2.least())) >= 0);

            // A step to the right adds each function's a.
            values = {values[0] + e0.a, values[1] + e1.a, values[2] + e2.a};
        }
    }
}

/// Fills a triangle as a GPU does: a pixel is lit if it is on the inner side of all three edges. These are
/// the pixels of the scan-line fill, so triangles that share an edge share no pixel and leave no gap.
template <class Sink, class Observer = const NoObserver>
void triangle_fill(const FixedTriangle& triangle, Sink& sink, Observer&& observer = {}) {
    with_edge_functions(triangle, [&](const auto& functions) {
        test_pixels(functions, overlap(triangle.box(), sink.visible()),
                    [&](Point pixel, const auto& /*values*/, bool is_inside) {
                        if constexpr (requires { sink.pixel_if(pixel, is_inside); })
                            sink.pixel_if(pixel, is_inside);
                        else if (is_inside)
                            sink.pixel(pixel);
                        observer.step([&] { return pixel; });
                    });
    });
}

/// About how many pixels of a triangle are tested.
double tests_in(const FixedTriangle& triangle);

/// If the vertices have `intensities`, the table shares those out by the barycentric weights, as Gouraud
/// does.
/// For a point that is `asked` about, the results are its `weights` and its `intensity`.
Trace trace_triangle_fill(const Corners& corners, std::span<const double> intensities = {},
                          std::optional<Vec2> asked = {});

} // namespace rasterscope
