#include "curve/sierpinski.hpp"

#include "curve/fractal.hpp"
#include "geometry/lattice.hpp"
#include "input/limits.hpp"
#include "trace/recorder.hpp"

namespace rasterscope {
namespace {

struct Teacher {
    std::shared_ptr<const std::vector<Ring>> pieces;
    Coord order;
    bool has_area;

    static Names columns() { return {"k", "corners", "x1", "y1", "x2", "y2", "x3", "y3"}; }

    static Names pseudocode() {
        return {"sierpinski(A, B, C, n):", "  if n = 0: fill ABC", "  find the midpoints of the sides",
                "  sierpinski the corners a, b, c with n − 1"};
    }

    std::string setup(const Show& /*show*/) const {
        return fmt::format("order {} keeps {}{}", order, count_of(std::ssize(*pieces), "triangle"),
                           has_area ? "" : ", of no area, since the vertices lie on one line");
    }

    Row row(Coord k, const Show& /*show*/) const {
        Row cells{k + 1, route_to(k, order, "abc")};
        for (const ExactPoint& vertex : (*pieces)[k])
            append(cells, {vertex.x, vertex.y});
        return cells;
    }

    Explanation explain(Coord k, const Show& show) const {
        const std::vector<Ring>& all = *pieces;
        Explanation why{
            order == 0 ? "Order 0 is the triangle itself."
                       : fmt::format("Halving towards corner {} leaves {}.",
                                     join(route_to(k, order, "abc"), ", then ", [](char c) { return c; }),
                                     join(all[k], ", ", show)),
            {3, 4, 2}};
        // Each triangle that holds it has the first vertex of its first piece, and so on.
        for (Coord size = pieces_at(order, 3); size > 1; size /= 3) {
            const Coord first = k / size * size;
            append(why.marks,
                   outline_marks(std::array{to_vec2(all[first][0]), to_vec2(all[first + size / 2][1]),
                                            to_vec2(all[first + size - 1][2])},
                                 Role::guide));
        }
        append(why.marks, outline_marks(to_polygon(all[k]).points, Role::chosen));
        return why;
    }
};

} // namespace

std::vector<Corners> sierpinski_pieces(const Corners& corners, Coord order) {
    const auto& [a, b, c] = corners;
    std::vector<Corners> pieces;
    sierpinski_triangle<double>(
        {{{a.x, a.y}, {b.x, b.y}, {c.x, c.y}}}, order, [&](const TriangleOf<double>& piece) {
            pieces.push_back({to_vec2(piece[0]), to_vec2(piece[1]), to_vec2(piece[2])});
        });
    return pieces;
}

Trace trace_sierpinski_triangle(const Corners& corners, Coord order) {
    const TriangleOf<Rational> whole{typed_point(corners[0]), typed_point(corners[1]),
                                     typed_point(corners[2])};
    const auto pieces = std::make_shared<std::vector<Ring>>();
    sierpinski_triangle(whole, order, [&](const TriangleOf<Rational>& piece) {
        pieces->emplace_back(piece.begin(), piece.end());
    });

    const bool draws = tests_in(FixedTriangle(corners)) <= limits::exact_steps;
    Recorder<Coord> recorder;
    Coord k = 0;
    for (const Corners& piece : sierpinski_pieces(corners, order)) {
        if (draws)
            triangle_fill(FixedTriangle(piece), recorder);
        recorder.step([&] { return k++; });
    }
    const ExactPoint u = whole[1] - whole[0];
    const ExactPoint v = whole[2] - whole[0];
    const Rational area = (u.x * v.y - u.y * v.x) / 2;
    Trace trace = recorder.finish(Teacher{pieces, order, area != 0});
    trace.draws = draws;
    for (const Corners& piece : sierpinski_pieces(corners, std::min<Coord>(order, 4)))
        append(trace.ideal, outline_marks(piece, Role::ideal));
    trace.tables = {growth_table(order, 3, "area", area < 0 ? -area : area, {3, 4})};
    trace.results = {{"polygons", *pieces}};
    return trace;
}

} // namespace rasterscope
