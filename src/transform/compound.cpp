#include "transform/compound.hpp"

#include "input/error.hpp"
#include "trace/value.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace rasterscope {
namespace {

Elementary move(std::string name, const Vec3& by) {
    return {std::move(name), glm::translate(Matrix4(1), by)};
}

Elementary stretch(std::string name, const Vec3& factors) {
    return {std::move(name), glm::scale(Matrix4(1), factors)};
}

Elementary turn(std::string name, double degrees, int axis) {
    Vec3 along{};
    along[axis] = 1;
    return {std::move(name), rotation(degrees, along), std::fmod(degrees, 360), along};
}

std::string about(int axis) {
    return fmt::format("about {}", "xyz"[axis]);
}

double degrees_of(double y, double x) {
    return glm::degrees(std::atan2(y, x));
}

/// `inner`, done while `point` is at the origin.
Elementaries at_origin(std::string_view what, const Vec3& point, Elementaries inner) {
    if (point != Vec3()) {
        inner.insert(inner.begin(), move(fmt::format("{} to origin", what), -point));
        inner.push_back(move(fmt::format("{} back", what), point));
    }
    return inner;
}

/// `inner`, done while a turn about one axis holds something in a simpler place.
Elementaries turned(std::string_view onto, double degrees, int axis, Elementaries inner) {
    if (degrees != 0) {
        inner.insert(inner.begin(), turn(fmt::format("turn {}", onto), degrees, axis));
        inner.push_back(turn(axis == 2 ? "turn back" : "turn back " + about(axis), -degrees, axis));
    }
    return inner;
}

/// `inner`, done while `direction` lies along z.
Elementaries along_z(const Vec3& direction, Elementaries inner) {
    const double tilt = degrees_of(direction.y, direction.z + 0.0);
    const double swing = degrees_of(direction.x, std::hypot(direction.y, direction.z));
    return turned("about x into xz", tilt, 0, turned("about y onto z", -swing, 1, std::move(inner)));
}

/// The axis that a direction lies along, if it does.
std::optional<int> axis_of(const Vec3& direction) {
    for (int axis = 0; axis < 3; ++axis)
        if (direction[(axis + 1) % 3] == 0 && direction[(axis + 2) % 3] == 0)
            return axis;
    return std::nullopt;
}

Elementary flip(std::string_view mirror, int axis) {
    Vec3 factors(1);
    factors[axis] = -1;
    return stretch(fmt::format("reflect in {}", mirror), factors);
}

/// Books take the point where it cuts the last axis. One that cuts it very far away would lose digits.
Vec3 intercept_of(const Flat& flat) {
    const Vec3 size = glm::abs(flat.normal);
    int axis = 2;
    while (size[axis] < 1e-3 * std::max({size.x, size.y, size.z}))
        --axis;
    Vec3 point{};
    point[axis] = flat.offset / flat.normal[axis];
    return point;
}

} // namespace

Elementaries translation(const Vec3& by) {
    return {move("translate", by)};
}

Elementaries scaling(const Vec3& factors, const Vec3& fixed) {
    return at_origin("pivot", fixed, {stretch("scale", factors)});
}

Elementaries rotation_about_point(double degrees, const Vec3& pivot) {
    return at_origin("pivot", pivot, {turn("rotate", degrees, 2)});
}

Elementaries rotation_about_axis(double degrees, const Vec3& from, const Vec3& to) {
    const Vec3 direction = to - from;
    if (direction == Vec3())
        fail("the axis has no length, since both of its points are the same");
    const std::optional<int> axis = axis_of(direction);
    return at_origin(
        "axis", from,
        axis ? Elementaries{turn("rotate " + about(*axis), sign(direction[*axis]) * degrees, *axis)}
             : along_z(direction, {turn("rotate about z", degrees, 2)}));
}

Elementaries reflection_in_point(const Vec3& point, int dimensions) {
    return at_origin("point", point, {stretch("reflect in origin", {-1, -1, dimensions == 3 ? -1 : 1})});
}

Elementaries reflection_in_line(const Flat& line) {
    const Vec3& normal = line.normal;
    if (normal.y == 0)
        return at_origin("line", intercept_of(line), {flip("y-axis", 0)});
    const double slope = -normal.x / normal.y;
    if (std::abs(slope) == 1 && line.offset == 0)
        return {{slope > 0 ? "reflect in y = x" : "reflect in y = -x",
                 Matrix4(Matrix(0, slope, 0, slope, 0, 0, 0, 0, 1))}};
    return at_origin("line", intercept_of(line),
                     turned("onto x-axis", -degrees_of(slope, 1), 2, {flip("x-axis", 1)}));
}

Elementaries reflection_in_plane(const Flat& plane) {
    const std::optional<int> axis = axis_of(plane.normal);
    return at_origin("plane", intercept_of(plane),
                     axis ? Elementaries{flip(std::array{"yz", "xz", "xy"}.at(*axis), *axis)}
                          : along_z(plane.normal, {flip("xy", 2)}));
}

Elementaries shearing(const Vec3& factors, int along, double reference) {
    Matrix4 matrix(1);
    matrix[along] += Vec4(factors, 0);
    Vec3 point{};
    point[along] = reference;
    return at_origin("reference", point, {{"shear", matrix}});
}

Elementaries shearing_both_ways(Vec2 factors) {
    return {{"shear", Matrix4(Matrix(1, factors.y, 0, factors.x, 1, 0, 0, 0, 1))}};
}

Elementaries orthographic_projection(int dropped) {
    Vec3 factors(1);
    factors[dropped] = 0;
    return {stretch("project", factors)};
}

Elementaries oblique_projection(double length, double degrees) {
    // It is a shear that stands the projectors upright, and then the orthographic projection.
    Elementaries factors = shearing(length * Vec3(rotation(degrees, {0, 0, 1})[0]), 2, 0);
    append(factors, orthographic_projection(2));
    return factors;
}

Elementaries perspective_projection(const Vec3& eye) {
    if (eye.z == 0)
        fail("the eye cannot be in the screen, which is z = 0");
    // w = 1 − z / distance, which x and y are then divided by.
    Elementary project = orthographic_projection(2).front();
    project.matrix[2][3] = -1 / eye.z;
    return at_origin("eye's foot", {eye.x, eye.y, 0}, {project});
}

} // namespace rasterscope
