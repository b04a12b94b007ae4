#include "catalog/fractal_givens.hpp"
#include "curve/sierpinski.hpp"

namespace rasterscope {
namespace {

Setting set_sierpinski(Lots& lots) {
    const Coord order = lots.between(1, 2);
    std::vector<Point> points = draw_polygon(lots, Outline::triangle, 4);
    for (Point& point : points)
        point = {4 * point.x, 4 * point.y};
    return {fmt::format("{} --order {}", as_arguments(points), order),
            fmt::format("Find the Sierpinski triangle of order {} with the vertices {}", order,
                        as_words(points))};
}

} // namespace

Recipe sierpinski_triangle_recipe() {
    return {
        .id = "sierpinski-triangle",
        .title = "Sierpinski triangle",
        .summary = "Takes the middle out of each triangle, at each order",
        .names = "sierpinski|sierpiński|gasket",
        .words = "fractal|recursion|recursive|subdivision",
        .beyond = "carpet|chaos|tetrahedron|arrowhead",
        .givens = {exact_points_given("the triangle", {3, 3}, "triangle|vertices|corners"), order_given<3>()},
        .example = "0,0 32,0 16,24 --order 2",
        .question = "Draw the Sierpinski gasket with vertices (0,0), (32,0), (16,24) after 2 iterations",
        .interpret = interpret_order,
        .cases = {{"a few orders", set_sierpinski}},
        .asks = {{{"x1", "y1", "x2", "y2", "x3", "y3"},
                  "What are the vertices of triangle {k}, by way of the corners {corners}?",
                  "At each order, one vertex stays, and the other two move halfway towards it."}},
        .trace =
            [](const Construction& shape, Color /*color*/) {
                return trace_sierpinski_triangle(corners_in(shape.numbers("points")), shape.whole("order"));
            },
        .draw =
            [](const Construction& shape, Color /*color*/, Painter& painter) {
                for (const Corners& piece : sierpinski_pieces(
                         corners_in(shape.numbers("points"), shape.placement), shape.whole("order")))
                    triangle_fill(FixedTriangle(piece), painter);
            },
        .ideal =
            [](const Construction& shape) {
                return outline_marks(corners_in(shape.numbers("points")), Role::ideal);
            },
        .is_area = true};
}

} // namespace rasterscope
