#pragma once

#include "fill/triangle_fill.hpp"
#include "surface/faceted_solid.hpp"
#include "surface/illumination.hpp"

namespace rasterscope {

/// Where the illumination equation is worked out.
enum class Shading : std::uint8_t {
    flat,    ///< once for each triangle
    gouraud, ///< at each vertex, and the intensities are interpolated
    phong,   ///< at each pixel, from interpolated normals
};

inline Names shading_names() {
    return {"flat", "gouraud", "phong"};
}

/// A solid, as it stands in the picture.
struct PlacedSolid {
    /// As a GPU does, this moves each vertex to the nearest 256th of a pixel.
    static constexpr Coord parts = 256;

    PlacedSolid(FacetedSolid solid, const Outlook& outlook, Vec2 center, double size,
                const Matrix& placement);

    FacetedSolid turned;
    std::vector<Point> on_screen; ///< in parts of a pixel
    Rect box;
};

struct ShadingStep {
    Shading shading;
    std::size_t triangle;
    Corners corners;
    std::array<Vec3, 3> normals;
    Coord pixels;
};

/// Draws the triangles that face the viewer, who looks down the z axis. A z-buffer settles where they
/// overlap. All that it calls is inlined, since most of that is done for each pixel.
template <class Sink, class Observer = const NoObserver>
[[gnu::flatten]] void shade(const PlacedSolid& solid, Shading shading, const Lighting lighting, Color color,
                            Sink& sink, Observer&& observer = {}) {
    const Rect visible = overlap(solid.box, sink.visible());
    std::vector<float> depths(visible.area(), -HUGE_VALF);
    for (std::size_t t = 0; t < solid.turned.triangles.size(); ++t) {
        const auto& [i, j, k] = solid.turned.triangles[t];
        const FacetedSolid::Vertex& a = solid.turned.vertices[i];
        const FacetedSolid::Vertex& b = solid.turned.vertices[j];
        const FacetedSolid::Vertex& c = solid.turned.vertices[k];

        // The back-face test.
        const Vec3 face = glm::normalize(glm::cross(b.position - a.position, c.position - a.position));
        if (face.z <= 1e-12)
            continue;

        // Light the vertices. Flat shading gives all three the face's normal.
        const std::array normals = shading == Shading::flat ? std::array{face, face, face}
                                                            : std::array{a.normal, b.normal, c.normal};
        const Vec3 intensities = shading == Shading::phong
                                     ? Vec3()
                                     : Vec3(lighting.intensity(normals[0]), lighting.intensity(normals[1]),
                                            lighting.intensity(normals[2]));
        if (shading == Shading::flat)
            sink.set_color(lit(color, intensities.x));

        // Share the depths out by the barycentric weights, and the intensities or the normals too.
        const FixedTriangle triangle({solid.on_screen[i], solid.on_screen[j], solid.on_screen[k]},
                                     PlacedSolid::parts);
        Coord pixels = 0;
        const auto fill = [&](const auto& functions) {
            const double share = 1 / std::max(static_cast<double>(functions.twice_area), 1.0);
            test_pixels(functions, overlap(triangle.box(), visible),
                        [&](Point p, const auto& values, bool is_inside) {
                            if (!is_inside)
                                return;
                            const Vec3 w = Vec3(values[0], values[1], values[2]) * share;
                            const auto z = static_cast<float>(
                                glm::dot(w, Vec3(a.position.z, b.position.z, c.position.z)));
                            float& held = depths[(p.y - visible.rows.first) * visible.columns.size() + p.x -
                                                 visible.columns.first];
                            if (z <= held)
                                return;
                            held = z;
                            if (shading == Shading::gouraud)
                                sink.set_color(lit(color, glm::dot(w, intensities)));
                            else if (shading == Shading::phong)
                                sink.set_color(
                                    lit(color, lighting.intensity(glm::normalize(
                                                   w.x * normals[0] + w.y * normals[1] + w.z * normals[2]))));
                            sink.pixel(p);
                            ++pixels;
                        });
        };
        with_edge_functions(triangle, fill);
        observer.step([&] {
            const auto corner = [&](std::size_t n) {
                return to_vec2(triangle.vertices.at(n)) / double{PlacedSolid::parts};
            };
            return ShadingStep{shading, t, {corner(0), corner(1), corner(2)}, normals, pixels};
        });
    }
}

/// A step for each triangle of each solid that faces the viewer.
Trace trace_shading(const std::vector<std::pair<Shading, PlacedSolid>>& solids, const Lighting& lighting,
                    Color color);

} // namespace rasterscope
