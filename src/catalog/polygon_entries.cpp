#include "catalog/entries.hpp"
#include "fill/classify_polygon.hpp"
#include "fill/edge_flag_fill.hpp"
#include "fill/inside_test.hpp"
#include "fill/ordered_edge_list.hpp"
#include "fill/scanline_fill.hpp"
#include "framebuffer/bit_plane.hpp"
#include "input/progress.hpp"

namespace rasterscope {
namespace {

/// Draws in bands of rows, so that the list of crossings stays small however many vertices there are.
void draw_ordered_edge_list(const Problem& p, Painter& painter) {
    const Polygon& polygon = p.as<Polygon>();
    const Interval rows = painter.visible().rows;
    const Coord band = 4'000'000 / std::ssize(polygon.points);
    for (Coord first = rows.first; first <= rows.last; first += band)
        ordered_edge_list(make_edges(polygon, p.options.sampling, overlap(rows, {first, first + band - 1})),
                          p.options.rule, painter, Checkpoints<64>());
}

/// Runs a complementing fill on a plane that covers the polygon, and paints what is left set.
template <class Fill>
void complement(const Problem& p, Painter& painter, Fill fill) {
    BitPlane plane(overlap(pixels_around(box_around(p.as<Polygon>().points)), painter.visible()));
    if (plane.visible().empty())
        return;
    fill(make_edges(p.as<Polygon>(), Sampling::half_open, plane.visible().rows), plane);
    plane.paint_onto(painter);
}

double fence_of(const Problem& p) {
    return p.options.fence ? *p.options.fence : default_fence(p.as<Polygon>());
}

} // namespace

std::vector<Algorithm> polygon_entries() {
    return {
        {"classify-polygon",
         "Polygon classification",
         "Tells convex from concave and complex by the turns and the crossings",
         Family::polygon_class,
         {},
         PolygonTest{[](const Polygon& polygon, Vec2 /*point*/) { return trace_classify_polygon(polygon); }}},
        {"even-odd-test",
         "Even-odd test",
         "Counts the sides that a ray from the point crosses",
         Family::inside_test,
         {},
         PolygonTest{[](const Polygon& polygon, Vec2 point) {
             return trace_inside_test(polygon, point, FillRule::even_odd);
         }}},
        {"winding-test",
         "Winding number test",
         "Adds up the directions of the sides that a ray crosses",
         Family::inside_test,
         {},
         PolygonTest{[](const Polygon& polygon, Vec2 point) {
             return trace_inside_test(polygon, point, FillRule::nonzero);
         }}},
        {"ordered-edge-list",
         "Ordered edge list",
         "Sorts all the crossings, and fills between pairs",
         Family::polygon_fill,
         {"rule", "sampling", "pattern"},
         ShapeMethod{draw_ordered_edge_list,
                     [](const Problem& p) {
                         return trace_ordered_edge_list(p.as<Polygon>(), p.options.rule, p.options.sampling);
                     }}},
        {"scanline-fill",
         "Scan-line fill",
         "Keeps a table of the edges that cross the scan line",
         Family::polygon_fill,
         {"rule", "sampling", "pattern"},
         ShapeMethod{[](const Problem& p, Painter& painter) {
                         const EdgeList edges =
                             make_edges(p.as<Polygon>(), p.options.sampling, painter.visible().rows);
                         painter.with_quickest_sink(everywhere, [&](auto& sink) {
                             scanline_fill(edges, p.options.rule, sink, Checkpoints<256>());
                         });
                     },
                     [](const Problem& p) {
                         return trace_scanline_fill(p.as<Polygon>(), p.options.rule, p.options.sampling);
                     }}},
        {"edge-flag-fill",
         "Edge flag fill",
         "Flags the outline, then turns on and off along each row",
         Family::polygon_fill,
         {"pattern"},
         ShapeMethod{[](const Problem& p, Painter& painter) {
                         complement(p, painter, [](const EdgeList& list, BitPlane& plane) {
                             edge_flag_fill(list, plane, Checkpoints<64>());
                         });
                     },
                     [](const Problem& p) { return trace_edge_flag_fill(p.as<Polygon>()); }}},
        {"edge-fill",
         "Edge fill",
         "Complements everything to the right of each crossing",
         Family::polygon_fill,
         {"pattern"},
         ShapeMethod{[](const Problem& p, Painter& painter) {
                         complement(p, painter, [](const EdgeList& list, BitPlane& plane) {
                             edge_fill(list, plane.visible().columns.last, plane, Checkpoints<64>());
                         });
                     },
                     [](const Problem& p) { return trace_edge_fill(p.as<Polygon>()); }}},
        {"fence-fill",
         "Fence fill",
         "Complements between each crossing and a fence",
         Family::polygon_fill,
         {"fence", "pattern"},
         ShapeMethod{[](const Problem& p, Painter& painter) {
                         complement(p, painter, [&](const EdgeList& list, BitPlane& plane) {
                             fence_fill(list, static_cast<Coord>(std::ceil(fence_of(p))), plane,
                                        Checkpoints<64>());
                         });
                     },
                     [](const Problem& p) { return trace_fence_fill(p.as<Polygon>(), fence_of(p)); }}},
        {"gradient-fill",
         "Gradient",
         "Interpolates between two colours across a rectangle",
         Family::gradient,
         {"direction"},
         ShapeMethod{[](const Problem& p, Painter& painter) {
                         gradient_fill(p.as<Gradient>(), p.color, p.options.direction, painter,
                                       Checkpoints<16>());
                     },
                     [](const Problem& p) {
                         return trace_gradient_fill(p.as<Gradient>(), p.color, p.options.direction);
                     }}},
        {"copy-image",
         "Image",
         "Copies a picture into the buffer, row by row",
         Family::image,
         {},
         ShapeMethod{[](const Problem& p, Painter& painter) {
                         copy_image(p.as<Image>(), p.y_axis, painter, Checkpoints<1>());
                     },
                     [](const Problem& p) { return trace_copy_image(p.as<Image>(), p.y_axis); }}},
    };
}

} // namespace rasterscope
