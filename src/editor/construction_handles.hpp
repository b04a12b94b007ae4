#pragma once

#include "catalog/recipe.hpp"
#include "scene/scene.hpp"

namespace rasterscope {

// What dragging does to a construction. It all follows from the kinds of its givens.

/// Its points, and the tips of its vectors. Points in space have handles only if the picture cannot be
/// turned.
std::vector<Vec2> construction_handles(const Construction& shape);
void move_handle(Construction& shape, std::size_t handle, Vec2 to);
/// Moves the x and the y of every point. Vectors stay as they are.
void move_positions(Construction& shape, const std::function<Vec2(Vec2)>& move);

/// Its points in the plane, if it may have more of them or fewer. Otherwise none.
std::vector<Vec2> free_points(const Geometry& geometry);

/// Whether a drag on its body turns it.
bool is_turnable(const Shape& shape);
/// A drag across its whole width is half a turn.
Shape turned_by_drag(Shape shape, Vec2 drag);

/// Throws if the given cannot have this value.
void set_given(Construction& shape, std::string_view name, GivenValue value);

/// The texts of a chain's steps, and the chain with one of them in another place.
Names steps_in(const std::string& chain);
std::string with_step_moved(const std::string& chain, std::size_t from, std::size_t to);

} // namespace rasterscope
