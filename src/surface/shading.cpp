#include "surface/shading.hpp"

#include "trace/recorder.hpp"
#include "trace/terms.hpp"

namespace rasterscope {
namespace {

Row row_of(const Vec3& vector) {
    return {tidied(vector.x), tidied(vector.y), tidied(vector.z)};
}

struct Teacher {
    Lighting lighting;
    std::size_t triangles;

    static Names columns() { return {"shading", "triangle", "nx", "ny", "nz", "i1", "i2", "i3", "pixels"}; }

    static Names pseudocode() {
        return {"for each triangle that faces the viewer", "  for each of its pixels that is nearest so far",
                "    flat: light the face's normal", "    Gouraud: light the vertices, and interpolate",
                "    Phong: interpolate the normals, and light that"};
    }

    std::string setup(const Show& show) const {
        return fmt::format(
            "the solid has {} triangles, and those that face the viewer are listed; n is the normal at the "
            "first vertex, and i1, "
            "i2, i3 are the intensities at the vertices; L = {}, ka = {}, kd = {}, ks = {}, shininess {}",
            with_commas(static_cast<Coord>(triangles)), in_brackets(row_of(lighting.light), show),
            show(lighting.ka), show(lighting.kd), show(lighting.ks), show(lighting.shininess));
    }

    Row intensities(const ShadingStep& step) const {
        Row all;
        for (const Vec3& normal : step.normals)
            all.emplace_back(tidied(lighting.intensity(normal)));
        return all;
    }

    Row row(const ShadingStep& step, const Show& /*show*/) const {
        Row cells{std::string(shading_names()[static_cast<std::size_t>(step.shading)]),
                  static_cast<Coord>(step.triangle) + 1};
        append(cells, row_of(step.normals[0]));
        append(cells, intensities(step));
        cells.emplace_back(step.pixels);
        return cells;
    }

    Explanation explain(const ShadingStep& step, const Show& show) const {
        const Row lit = intensities(step);
        const std::string pixels = count_of(step.pixels, "pixel");
        Explanation why{
            step.shading == Shading::flat
                ? fmt::format("Triangle {} has the normal {}, so it is {} all over: {}.", step.triangle + 1,
                              in_brackets(row_of(step.normals[0]), show), show(lit[0]), pixels)
            : step.shading == Shading::gouraud
                ? fmt::format(
                      "Triangle {} has the intensities {} at its vertices, which are blended over {}.",
                      step.triangle + 1, join(lit, ", ", show), pixels)
                : fmt::format(
                      "Triangle {} has its normals blended over {}, and the equation is worked at each.",
                      step.triangle + 1, pixels),
            {2, 3 + static_cast<int>(step.shading)},
            outline_marks(step.corners, Role::current)};
        const double arm = glm::distance(step.corners[0], step.corners[1]) + 2;
        for (std::size_t i = 0; i < 3; ++i) {
            const Vec3& normal = step.normals.at(i);
            why.marks.push_back(
                stroke_mark(step.corners.at(i), step.corners.at(i) + Vec2(normal) * arm, Role::guide));
            if (i == 0 || step.shading != Shading::flat)
                why.working.push_back(fmt::format(
                    "Triangle {}, {}: `N = {}`, `N·L = {}`, `I = {} + {} + {} = {}`", step.triangle + 1,
                    step.shading == Shading::flat ? "flat" : fmt::format("vertex {}", i + 1),
                    in_brackets(row_of(normal), show), show(tidied(Lighting::cosine(normal, lighting.light))),
                    show(lighting.ambient()), show(tidied(lighting.diffuse(normal))),
                    show(tidied(lighting.specular(normal))), show(lit[i])));
        }
        return why;
    }
};

} // namespace

PlacedSolid::PlacedSolid(FacetedSolid solid, const Outlook& outlook, Vec2 center, double size,
                         const Matrix& placement)
    : turned(std::move(solid)) {
    std::vector<Vec2> positions;
    for (FacetedSolid::Vertex& vertex : turned.vertices) {
        vertex = {outlook.turned(vertex.position), outlook.turned(vertex.normal)};
        positions.emplace_back(placement * Vec3(center + size * Vec2(vertex.position), 1));
        on_screen.push_back(pixel_at(positions.back() * double{parts}));
    }
    box = pixels_around(box_around(positions));
}

Trace trace_shading(const std::vector<std::pair<Shading, PlacedSolid>>& solids, const Lighting& lighting,
                    Color color) {
    check_step_count(std::ssize(solids) * solids.front().second.box.area(), "pixels");
    Recorder<ShadingStep> recorder;
    for (const auto& [shading, solid] : solids)
        shade(solid, shading, lighting, color, recorder, recorder);
    Trace trace = recorder.finish(Teacher{lighting, solids.front().second.turned.triangles.size()});
    trace.notation = Notation::decimals;
    return trace;
}

} // namespace rasterscope
