#include "surface/faceted_solid.hpp"

#include <numbers>

namespace rasterscope {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;

/// A point of an outline, as its distance from the y axis and its height.
struct ProfilePoint {
    Vec2 position;
    Vec2 normal;
};

/// An outline that climbs on the outside, swept round the y axis.
FacetedSolid swept(const std::vector<ProfilePoint>& profile, int slices) {
    FacetedSolid solid;
    const auto rings = static_cast<std::uint32_t>(profile.size());
    for (int slice = 0; slice < slices; ++slice) {
        const Vec2 way(std::sin(full_turn * slice / slices), std::cos(full_turn * slice / slices));
        const auto placed = [way](Vec2 flat) { return Vec3(flat.x * way.x, flat.y, flat.x * way.y); };
        for (const ProfilePoint& point : profile)
            solid.vertices.push_back({placed(point.position), placed(point.normal)});
        const std::uint32_t here = slice * rings;
        const std::uint32_t next = (slice + 1) % slices * rings;
        // At a pole, a patch is only one triangle.
        for (std::uint32_t ring = 0; ring + 1 < rings; ++ring) {
            if (profile[ring].position.x != 0)
                solid.triangles.push_back({here + ring, next + ring, next + ring + 1});
            if (profile[ring + 1].position.x != 0)
                solid.triangles.push_back({here + ring, next + ring + 1, here + ring + 1});
        }
    }
    return solid;
}

FacetedSolid sphere(int slices) {
    const int stacks = std::max(slices / 2, 2);
    std::vector<ProfilePoint> profile;
    for (int stack = 0; stack <= stacks; ++stack) {
        const double angle = full_turn / 2 * stack / stacks;
        const Vec2 point(stack % stacks == 0 ? 0 : std::sin(angle), -std::cos(angle));
        profile.push_back({point, point});
    }
    return swept(profile, slices);
}

FacetedSolid torus(int slices) {
    constexpr double tube = 0.32;
    const int sides = std::max(slices / 2, 3);
    std::vector<ProfilePoint> profile;
    for (int side = 0; side <= sides; ++side) {
        const double angle = full_turn * (side % sides) / sides;
        const Vec2 outwards(std::cos(angle), std::sin(angle));
        profile.push_back({Vec2(1 - tube, 0) + tube * outwards, outwards});
    }
    return swept(profile, slices);
}

FacetedSolid cube() {
    FacetedSolid solid;
    for (const Vec3& corner : mesh_of(Solid::cube).vertices)
        solid.vertices.push_back({corner, glm::normalize(corner)});
    for (const auto& [a, b, c, d] : std::array<std::array<std::uint32_t, 4>, 6>{
             {{0, 1, 2, 3}, {5, 4, 7, 6}, {1, 5, 6, 2}, {4, 0, 3, 7}, {3, 2, 6, 7}, {4, 5, 1, 0}}})
        solid.triangles.insert(solid.triangles.end(), {{a, b, c}, {a, c, d}});
    return solid;
}

} // namespace

FacetedSolid faceted_solid(std::string_view name, int slices) {
    return name == "cube" ? cube() : name == "torus" ? torus(slices) : sphere(name == "sphere" ? slices : 4);
}

} // namespace rasterscope
