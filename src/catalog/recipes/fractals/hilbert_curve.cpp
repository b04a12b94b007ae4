#include "catalog/fractal_givens.hpp"
#include "curve/hilbert.hpp"
#include "input/limits.hpp"
#include "raster/path.hpp"

namespace rasterscope {
namespace {

CellGrid grid_of(const Construction& shape) {
    return {shape.pair("at"), shape.number("pitch")};
}

std::vector<Given> hilbert_givens() {
    Given order = order_given<4>();
    order.is_flag = true;
    Given pitch = with_default(
        number_given(
            "pitch", "the pitch", {.hints = "pitch|spacing"},
            [](GivenValue& value) { checked_whole(value.numbers[0], 1, limits::buffer_side); }, Knob{1, 16}),
        "1");
    pitch.detail = "pixels from one cell to the next";
    return {order, pitch, anchor_given()};
}

Box square_of(const Construction& shape) {
    const Coord last = pieces_at(shape.whole("order"), 2) - 1;
    return box_between(grid_of(shape)({}), grid_of(shape)({last, last}));
}

Setting set_hilbert(Lots& lots) {
    const Coord order = lots.between(1, 3);
    return {fmt::format("--order {}", order),
            fmt::format("List the cells of the Hilbert curve of order {}", order)};
}

} // namespace

Recipe hilbert_curve_recipe() {
    return {
        .id = "hilbert-curve",
        .title = "Hilbert curve",
        .summary = "Visits every cell of a square, a quadrant at a time",
        .names = "hilbert|hilberts",
        .words = "fractal|space filling|recursion|recursive|approximation",
        .beyond = "peano",
        .givens = hilbert_givens(),
        .example = "--order 2 --pitch 3",
        .question = "Draw the Hilbert curve of order 3",
        .interpret = interpret_order,
        .cases = {{"a small square", set_hilbert}},
        .asks = {{{"x", "y"},
                  "Which cell does it reach after {k} moves?",
                  "Each quadrant holds the curve of the order before. The first and the last are mirrored in "
                  "a diagonal."}},
        .trace = [](const Construction& shape,
                    Color /*color*/) { return trace_hilbert_curve(shape.whole("order"), grid_of(shape)); },
        .draw =
            [](const Construction& shape, Color /*color*/, Painter& painter) {
                draw_path(hilbert_path(shape.whole("order"), grid_of(shape)), shape.placement, painter);
            },
        .ideal =
            [](const Construction& shape) {
                return shape.whole("order") <= 5
                           ? path_marks(hilbert_path(shape.whole("order"), grid_of(shape)), Role::ideal)
                           : outline_marks(square_of(shape), Role::ideal);
            },
        .reach = square_of};
}

} // namespace rasterscope
