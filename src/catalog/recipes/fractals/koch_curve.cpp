#include "catalog/fractal_givens.hpp"
#include "curve/koch.hpp"
#include "raster/path.hpp"

namespace rasterscope {
namespace {

Segment base_of(const Construction& shape) {
    const std::vector<Vec2> ends = points_of(shape.numbers("points"));
    return {ends[0], ends[1]};
}

Setting set_koch(Lots& lots, Coord order, Coord rise) {
    const Point from = lots.point(0, 6);
    const Point to = from + Point{pieces_at(order, 3) * lots.between(2, 4), rise};
    return {fmt::format("{} --order {}", as_arguments({from, to}), order),
            fmt::format("Find the points of the Koch curve of order {} from {} to {}", order, Show()(from),
                        Show()(to))};
}

} // namespace

Recipe koch_curve_recipe() {
    return {
        .id = "koch-curve",
        .title = "Koch curve",
        .summary = "Raises a bump on the middle third of each side, at each order",
        .names = "koch|von koch|kochs",
        .words = "fractal|triadic|recursion|recursive|initiator|generator",
        .beyond = "snowflake|island|quadratic|quadric",
        .givens = {exact_points_given("the line", {2, 2},
                                      "from|between|line|segment|ends|end points|endpoints"),
                   order_given<4>()},
        .example = "0,0 27,0 --order 2",
        .question = "Draw the Koch curve of order 2 from (0,0) to (27,0)",
        .interpret = interpret_order,
        .cases = {{"a sloping line", [](Lots& lots) { return set_koch(lots, 1, 3); }},
                  {"the second order", [](Lots& lots) { return set_koch(lots, 2, 0); }}},
        .asks = {{{"x", "y"},
                  "Where is point {k}? It is of order {order}: {part}.",
                  "A side is cut at its thirds. The peak is √3/6 of its length to the left of its middle."}},
        .trace = [](const Construction& shape,
                    Color /*color*/) { return trace_koch_curve(base_of(shape), shape.whole("order")); },
        .draw =
            [](const Construction& shape, Color /*color*/, Painter& painter) {
                draw_path(koch_curve(base_of(shape), shape.whole("order")), shape.placement, painter);
            },
        .ideal =
            [](const Construction& shape) {
                return path_marks(koch_curve(base_of(shape), std::min<Coord>(shape.whole("order"), 4)),
                                  Role::ideal);
            }};
}

} // namespace rasterscope
