#pragma once

#include "scene/scene.hpp"

#include <span>

namespace rasterscope {

/// One alternative of Geometry, or the Construction of one recipe.
struct ShapeType {
    std::string_view name; ///< in scene files
    std::string_view title;
    Geometry blank;
    const Algorithm* algorithm; ///< the default; any of its family serves
};

std::span<const ShapeType> shape_types();
const ShapeType& type_of(const Geometry& geometry);
const ShapeType& type_named(std::string_view name);

/// A white shape with its type's default algorithm.
Shape make_shape(Geometry geometry);

/// Changes a shape's algorithm, and drops the conventions that the new one does not read.
void set_algorithm(Shape& shape, const Algorithm& algorithm);

Shape drawn_by(const Rival& rival, Shape shape);
/// Text, gradients and images: those that cover a box, and carry a placement.
bool is_block(const Shape& shape);
/// Fills, gradients and images: those that are dithered.
bool is_area(const Shape& shape);
/// A wireframe has a transform of its own kind, and a construction has its givens.
inline bool takes_transform(const Shape& shape) {
    return shape.as<Wireframe>() == nullptr && shape.as<Construction>() == nullptr;
}
/// Lines, polylines and wireframes: those that a line algorithm draws.
inline bool is_made_of_lines(const Shape& shape) {
    return std::holds_alternative<LineMethod>(shape.algorithm->method);
}
bool has_boundary(const Algorithm& algorithm);

/// A line, the sides of a polyline or the edges of a wireframe. Other shapes have none.
std::vector<Line> lines_of(const Shape& shape);

/// Of a circle, an arc or an ellipse, whose tables count from there. Of any other shape, the origin.
Point center_of(const Shape& shape);

/// A polygon's probe, which is at the middle of its box until it is moved.
Vec2 probe_of(const Shape& shape);

/// The algorithm for one of the subjects that test a polygon.
const Algorithm& polygon_test_for(Subject subject);

Generator generator_of(const Algorithm& algorithm);
/// A font's name is a file's if it has a dot or a slash.
bool names_a_file(std::string_view font);
/// Changes a text shape's font. Text at the old font's own size takes the new font's.
void set_font(Shape& shape, const Linked<FontFile>& font);

/// Throws if a scene could not draw the shape, though each of its numbers is valid.
void check_drawable(const Shape& shape);

/// Throws if a fill's seed is outside the buffer. Such a scene can still be opened, and put right.
void check_seeds(const Scene& scene);

/// "(2, 3) to (8, 5)": enough to tell a shape from the others in a list.
std::string describe(const Shape& shape);

} // namespace rasterscope
