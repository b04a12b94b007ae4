#include "transform/space.hpp"

#include "transform/transform_teaching.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include <set>

namespace rasterscope {
namespace {

using Face = std::vector<std::size_t>;

/// The points in the plane through three of them, if all the others are on one side of it. Otherwise none.
Face face_through(const std::vector<Vec3>& points, const Vec3& a, const Vec3& b, const Vec3& c) {
    constexpr double flat = 1e-9;
    const Vec3 normal = glm::cross(b - a, c - a);
    if (glm::length(normal) <= flat * glm::length(b - a) * glm::length(c - a))
        return {};
    Face face;
    std::set<int> sides;
    for (std::size_t i = 0; i < points.size(); ++i)
        if (const double height = glm::dot(normal, points[i] - a);
            std::abs(height) <= flat * glm::length(normal) * glm::length(points[i] - a))
            face.push_back(i);
        else
            sides.insert(sign(height));
    return sides.size() == 1 ? face : Face();
}

} // namespace

Matrix4 rotation(double degrees, Vec3 axis) {
    return with_exact_sines(glm::rotate(Matrix4(1), glm::radians(std::fmod(degrees, 360)), axis));
}

std::vector<Vec3> triples_of(std::span<const double> numbers) {
    std::vector<Vec3> points(numbers.size() / 3);
    for (std::size_t i = 0; i < points.size(); ++i)
        points[i] = {numbers[3 * i], numbers[3 * i + 1], numbers[3 * i + 2]};
    return points;
}

Vec2 Outlook::operator()(const Vec3& point) const {
    const Vec3 image = turned(point);
    return {tidied(image.x), tidied(image.y)};
}

Marks Outlook::axes(double length) const {
    Marks marks;
    for (int axis = 0; axis < 3 && matrix_ != Matrix4(1); ++axis) {
        const Vec2 tip = Vec2(matrix_[axis]) * length;
        append(marks, {stroke_mark({}, tip, Role::guide), dot_mark(tip, Role::guide, {"xyz"[axis]})});
    }
    return marks;
}

std::vector<std::array<std::size_t, 2>> edges_among(const std::vector<Vec3>& points) {
    constexpr std::size_t most_corners = 30;
    std::set<Face> faces;
    for (std::size_t a = 0; a < points.size() && points.size() <= most_corners; ++a)
        for (std::size_t b = 0; b < a; ++b)
            for (std::size_t c = 0; c < b; ++c)
                faces.insert(face_through(points, points[a], points[b], points[c]));
    faces.erase(Face());
    if (faces.empty())
        return skeleton_through(std::vector<Vec2>(points.size()), true).edges;

    // An edge is what two faces share.
    std::vector<std::array<std::size_t, 2>> edges;
    for (std::size_t a = 0; a < points.size(); ++a)
        for (std::size_t b = 0; b < a; ++b)
            if (std::count_if(faces.begin(), faces.end(), [&](const Face& face) {
                    return std::binary_search(face.begin(), face.end(), a) &&
                           std::binary_search(face.begin(), face.end(), b);
                }) > 1)
                edges.push_back({b, a});
    return edges;
}

} // namespace rasterscope
