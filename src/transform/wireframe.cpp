#include "transform/wireframe.hpp"

#include "input/error.hpp"
#include "input/numbers.hpp"
#include "transform/space.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace rasterscope {
namespace {

/// The near plane is where things look 64 times their size.
constexpr double least_w = 1.0 / 64;

Vec2 divided_by_w(const Vec4& vertex) {
    return {tidied(vertex.x / vertex.w), tidied(vertex.y / vertex.w)};
}

} // namespace

Names solid_names() {
    return {"cube", "tetrahedron", "octahedron", "pyramid", "house"};
}

Names projection_names() {
    return {"orthographic", "perspective"};
}

const Mesh& mesh_of(Solid solid) {
    // In the order of Solid.
    // clang-format off
    static const std::array<Mesh, 5> meshes{{
        {{{-1, -1, 1}, {1, -1, 1}, {1, 1, 1}, {-1, 1, 1}, {-1, -1, -1}, {1, -1, -1}, {1, 1, -1}, {-1, 1, -1}},
         {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {4, 5}, {5, 6}, {6, 7}, {7, 4}, {0, 4}, {1, 5}, {2, 6}, {3, 7}}},
        {{{1, 1, 1}, {1, -1, -1}, {-1, 1, -1}, {-1, -1, 1}},
         {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}}},
        {{{1, 0, 0}, {0, 0, -1}, {-1, 0, 0}, {0, 0, 1}, {0, 1, 0}, {0, -1, 0}},
         {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 4}, {1, 4}, {2, 4}, {3, 4}, {0, 5}, {1, 5}, {2, 5}, {3, 5}}},
        {{{-1, -1, 1}, {1, -1, 1}, {1, -1, -1}, {-1, -1, -1}, {0, 1, 0}},
         {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 4}, {1, 4}, {2, 4}, {3, 4}}},
        {{{-1, -1, 1}, {1, -1, 1}, {1, 0.25, 1}, {0, 1, 1}, {-1, 0.25, 1},
          {-1, -1, -1}, {1, -1, -1}, {1, 0.25, -1}, {0, 1, -1}, {-1, 0.25, -1}},
         {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}, {5, 6}, {6, 7}, {7, 8}, {8, 9}, {9, 5},
          {0, 5}, {1, 6}, {2, 7}, {3, 8}, {4, 9}}}}};
    // clang-format on
    return meshes[static_cast<std::size_t>(solid)];
}

std::vector<Factor<Matrix4>> factors_of(const Wireframe& wireframe) {
    const Matrix4 identity(1);

    // Projection drops z. In perspective it also sets w = 1 − z / distance, which x and y are divided by.
    Matrix4 project = glm::scale(identity, Vec3(1, 1, 0));
    if (wireframe.projection == Projection::perspective)
        project[2][3] = -1 / wireframe.distance;

    std::vector<Factor<Matrix4>> factors{
        {"scale", glm::scale(identity, wireframe.size * wireframe.scale)},
        {"rotate about x", rotation(wireframe.rotate.x, {1, 0, 0})},
        {"rotate about y", rotation(wireframe.rotate.y, {0, 1, 0})},
        {"rotate about z", rotation(wireframe.rotate.z, {0, 0, 1})},
        {"translate", glm::translate(identity, wireframe.translate)},
        {"project", project},
        {"move to centre", glm::translate(identity, Vec3(to_vec2(wireframe.center), 0))}};
    std::erase_if(factors, [&](const Factor<Matrix4>& factor) { return factor.matrix == identity; });
    return factors;
}

std::optional<Vec2> on_picture(const Vec4& vertex) {
    return vertex.w >= least_w ? std::optional(divided_by_w(vertex)) : std::nullopt;
}

std::vector<Segment> projected_edges(const Mesh& mesh, const std::vector<Vec4>& vertices) {
    std::vector<Segment> edges;
    for (const auto& [first, second] : mesh.edges) {
        const Vec4& a = vertices[first];
        const Vec4& b = vertices[second];
        // An edge is cut at the near plane before the division, which would turn what is behind the eye over.
        const auto end = [&](const Vec4& vertex) {
            return divided_by_w(vertex.w >= least_w ? vertex : glm::mix(a, b, (least_w - a.w) / (b.w - a.w)));
        };
        if (std::max(a.w, b.w) >= least_w)
            edges.push_back({end(a), end(b)});
    }
    return edges;
}

std::vector<Segment> projected_edges(const Wireframe& wireframe) {
    const Mesh& mesh = mesh_of(wireframe.solid);
    const Matrix4 matrix = product_of(factors_of(wireframe));
    std::vector<Vec4> vertices(mesh.vertices.size());
    std::transform(mesh.vertices.begin(), mesh.vertices.end(), vertices.begin(),
                   [&](const Vec3& vertex) { return matrix * Vec4(vertex, 1); });
    return projected_edges(mesh, vertices);
}

double checked_size(double size) {
    if (size < 0)
        fail("a size cannot be negative, and this one is {}", size);
    return checked_coordinate(size);
}

double checked_distance(double distance) {
    if (distance < 1)
        fail("the eye must be at least 1 from the picture, and this distance is {}", distance);
    return checked_coordinate(distance);
}

} // namespace rasterscope
