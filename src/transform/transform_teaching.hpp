#pragma once

#include "transform/stages.hpp"

namespace rasterscope {

/// Points, and which of them are joined.
struct Skeleton {
    std::vector<Vec2> points{};
    std::vector<std::array<std::size_t, 2>> edges{};
};

/// Joins each point to the next, and if `closed` the last to the first.
Skeleton skeleton_through(std::vector<Vec2> points, bool closed);

/// A figure of points and edges, which is in space if it has an outlook.
Passage passage_of(const std::vector<Vec3>& points, std::vector<std::array<std::size_t, 2>> edges,
                   TransformChain chain, std::optional<Outlook> outlook = {});

/// Takes each point through each factor of the transform. The results are `points` and `matrix`.
Trace trace_transform(const Skeleton& skeleton, const Transform& transform, Vec2 pivot);

/// The same for a solid's vertices. The results are `points`, `segments` and `matrix`.
Trace trace_wireframe(const Wireframe& wireframe);

} // namespace rasterscope
