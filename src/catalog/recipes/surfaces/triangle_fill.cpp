#include "fill/triangle_fill.hpp"

#include "catalog/given_makers.hpp"
#include "catalog/recipe.hpp"

namespace rasterscope {
namespace {

Given intensities_given() {
    return {.name = "intensities",
            .title = "the intensities",
            .form = "I1,I2,I3",
            .detail = "at the vertices, to be interpolated as Gouraud shading does",
            .count = {3, 3},
            .need = Given::Need::optional,
            .is_plural = true,
            .takes_fractions = true,
            .wording = {.nouns = "intensities", .parts = {{"i1|ia", 0}, {"i2|ib", 1}, {"i3|ic", 2}}}};
}

Given asked_point_given() {
    Given point =
        point_given("point", "the point", {.hints = "point|pixel|at|intensity at|coordinates of|weights of"});
    point.detail = "its barycentric weights are a result too";
    point.need = Given::Need::optional;
    point.takes_fractions = true;
    return point;
}

Trace trace_triangle(const Construction& shape, Color /*color*/) {
    return trace_triangle_fill(corners_in(shape.numbers("points")),
                               shape.has("intensities") ? shape.numbers("intensities") : Numbers(),
                               shape.has("point") ? std::optional(shape.pair("point")) : std::nullopt);
}

Setting set_triangle(Lots& lots) {
    const std::vector<Point> points = draw_polygon(lots, Outline::triangle, 5);
    return {as_arguments(points), fmt::format("Fill the triangle {} by edge functions", as_words(points))};
}

void draw_triangle(const Construction& shape, Color /*color*/, Painter& painter) {
    const FixedTriangle triangle(corners_in(shape.numbers("points"), shape.placement));
    if (const Rect box = overlap(triangle.box(), painter.visible());
        !box.empty() && box.rows.size() <= widest_tested_box)
        painter.buffer().with_memory([&](const auto& memory) { memory.prefetch(box); });
    // The fill itself keeps to what is visible.
    painter.with_quickest_sink(painter.visible(), [&](auto& sink) { triangle_fill(triangle, sink); });
}

} // namespace

Recipe triangle_fill_recipe() {
    return {
        .id = "triangle-fill",
        .title = "Triangle by edge functions",
        .summary = "Tests each pixel against three edges, as a GPU does",
        .names = "edge function|edge functions|edge equations|half "
                 "space|barycentric|pineda|gouraud+triangle+intensities|gouraud+intensity at",
        .words = "gpu|weights|interpolate|interpolation|shading|intensity|gouraud",
        .givens = {exact_points_given("the triangle", {3, 3}, "triangle|vertices|at"), intensities_given(),
                   asked_point_given()},
        .example = "1,1 9,3 4,8",
        .question = "Rasterize the triangle (1,1), (9,3), (4,8) with edge functions",
        .cases = {{"a small triangle", set_triangle}},
        .asks = {{{"e1", "e2", "e3"},
                  "What are E1, E2 and E3 at ({x}, {y})?",
                  "Put x and y into each function, or add its factor of x to its value in the pixel before."},
                 {{"inside"},
                  "Is ({x}, {y}) lit?",
                  "None may be below 0, and a 0 counts only on a left or a bottom edge."}},
        .trace = trace_triangle,
        .draw = draw_triangle,
        .ideal =
            [](const Construction& shape) {
                return outline_marks(corners_in(shape.numbers("points")), Role::ideal);
            },
        .is_area = true,
        .answers_in_pixels = true};
}

} // namespace rasterscope
