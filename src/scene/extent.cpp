#include "scene/extent.hpp"

#include "catalog/recipe.hpp"
#include "input/overloaded.hpp"
#include "raster/arc.hpp"
#include "raster/circle_teaching.hpp"
#include "scene/shape_types.hpp"

namespace rasterscope {
namespace {

/// The pixels that the image of a block may light. Strokes run between its centres, and dots fill it.
Rect placed_block(const Rect& block, const Matrix& placement, bool stroked) {
    if (placement == Matrix(1))
        return block;
    const Box centres = mapped(to_box(block), placement);
    const Rect rounded =
        rect_between(pixel_at({centres.x_min, centres.y_min}), pixel_at({centres.x_max, centres.y_max}));
    return stroked ? rounded : hull(rounded, pixels_in(mapped(outer_edges(block), placement)));
}

Rect text_extent(const Text& text, Generator generator, YAxis y_axis, const Matrix& placement) {
    Rect extent;
    lay_out(text, generator, y_axis, [&](char32_t /*character*/, const GlyphPlace& place) {
        extent = hull(extent, placed_block(place.cell, placement, generator != Generator::bitmap));
    });
    return extent.empty() ? placed_block(rect_between(text.at, text.at), placement, true) : extent;
}

Rect wireframe_extent(const Shape& shape) {
    Rect extent = rect_between(shape.as<Wireframe>()->center, shape.as<Wireframe>()->center);
    for (const Line& line : lines_of(shape))
        extent = hull(extent, rect_between(line.from, line.to));
    return extent;
}

Marks line_marks(const Shape& shape) {
    Marks marks;
    for (const Line& line : lines_of(shape))
        marks.push_back(stroke_mark(to_vec2(line.from), to_vec2(line.to), Role::ideal));
    return marks;
}

Marks block_outline(const Rect& block, const Matrix& placement) {
    return outline_marks(mapped_block(block, placement).points, Role::ideal);
}

} // namespace

Rect extent_of(const Shape& shape, YAxis y_axis) {
    return std::visit(
        Overloaded{
            [](const Line& line) { return rect_between(line.from, line.to); },
            [](const Circle& circle) {
                return grown(rect_between(circle.center, circle.center), circle.radius);
            },
            [](const Polygon& polygon) { return pixels_around(box_around(polygon.points)); },
            [](const Gradient& gradient) { return placed_block(gradient.area, gradient.placement, false); },
            [](const Image& image) { return placed_block(image.area(), image.placement, false); },
            [&](const Wireframe& /*wireframe*/) { return wireframe_extent(shape); },
            [](const Polyline& polyline) { return pixels_around(box_around(to_positions(polyline.points))); },
            [](const Arc& arc) { return grown(rect_between(arc.center, arc.center), arc.radius); },
            [](const Ellipse& ellipse) {
                return rect_between(ellipse.center - ellipse.radii, ellipse.center + ellipse.radii);
            },
            [](const Construction& construction) {
                return pixels_around(mapped(reach_of(construction), construction.placement));
            },
            [](const auto& anchored) { return rect_between(anchored.at, anchored.at); },
            [&](const Text& text) {
                return text_extent(text, generator_of(*shape.algorithm), y_axis, text.placement);
            }},
        shape.geometry);
}

Marks ideal_marks(const Shape& shape, YAxis y_axis) {
    if (is_made_of_lines(shape))
        return line_marks(shape);
    return std::visit(
        Overloaded{
            [](const Circle& circle) { return ideal_circle(circle); },
            [](const Polygon& polygon) { return outline_marks(polygon.points, Role::ideal); },
            [](const Construction& construction) { return construction.recipe->ideal(construction); },
            [](const Arc& arc) { return Marks{ideal_arc(arc)}; },
            [](const Ellipse& ellipse) {
                return Marks{{Mark::Curve{to_vec2(ellipse.center), to_vec2(ellipse.radii)}, Role::ideal}};
            },
            [](const Image& image) { return block_outline(image.area(), image.placement); },
            [](const Gradient& gradient) { return block_outline(gradient.area, gradient.placement); },
            [&](const Text& text) {
                return block_outline(text_extent(text, generator_of(*shape.algorithm), y_axis, Matrix(1)),
                                     text.placement);
            },
            [&](const auto& /*block*/) {
                return outline_marks(outer_edges(extent_of(shape, y_axis)), Role::ideal);
            }},
        shape.geometry);
}

Skeleton skeleton_of(const Shape& shape, YAxis y_axis) {
    const auto radii = [](Point center, Point lengths) {
        return Skeleton{to_positions({center, center + Point{lengths.x, 0}, center + Point{0, lengths.y}})};
    };
    return std::visit(
        Overloaded{[](const Line& line) {
                       return skeleton_through(to_positions({line.from, line.to}), false);
                   },
                   [](const Polyline& polyline) {
                       return skeleton_through(to_positions(polyline.points), polyline.closed);
                   },
                   [](const Polygon& polygon) { return skeleton_through(polygon.points, true); },
                   [&](const Circle& circle) {
                       return radii(circle.center, {circle.radius, circle.radius});
                   },
                   [&](const Arc& arc) {
                       return radii(arc.center, {arc.radius, arc.radius});
                   },
                   [&](const Ellipse& ellipse) { return radii(ellipse.center, ellipse.radii); },
                   [&](const auto& /*block*/) {
                       const Rect extent = extent_of(shape, y_axis);
                       return extent.area() == 1 ? Skeleton{{to_vec2(extent.least())}}
                                                 : skeleton_through(corners_of(to_box(extent)).points, true);
                   }},
        shape.geometry);
}

void for_each_character(const Shape& text, YAxis y_axis,
                        const std::function<void(const Shape&, const Rect&)>& visit) {
    const Generator generator = generator_of(*text.algorithm);
    Shape single = text;
    Text& character = std::get<Text>(single.geometry);
    lay_out(*text.as<Text>(), generator, y_axis, [&](char32_t code, const GlyphPlace& place) {
        character.at = place.at;
        character.text = encode_utf8(code);
        visit(single, placed_block(place.cell, character.placement, generator != Generator::bitmap));
    });
}

} // namespace rasterscope
