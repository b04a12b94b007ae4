#pragma once

#include "transform/wireframe.hpp"

namespace rasterscope {

/// A solid as triangles, within a unit of the origin along each axis.
struct FacetedSolid {
    struct Vertex {
        Vec3 position;
        Vec3 normal; ///< of the curved surface; at a corner, the mean of the faces' normals
    };

    std::vector<Vertex> vertices{};
    std::vector<std::array<std::uint32_t, 3>> triangles{}; ///< anticlockwise from outside
};

inline constexpr std::string_view faceted_solid_names = "sphere|torus|cube|octahedron";

/// A sphere or a torus has `slices` round its axis, and about slices² triangles.
FacetedSolid faceted_solid(std::string_view name, int slices);

} // namespace rasterscope
