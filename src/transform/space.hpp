#pragma once

#include "trace/mark.hpp"
#include "transform/wireframe.hpp"

namespace rasterscope {

/// By the right-hand rule.
Matrix4 rotation(double degrees, Vec3 axis);

/// Three numbers to a point.
std::vector<Vec3> triples_of(std::span<const double> numbers);

/// How a picture shows space: turned about y and then about x, and seen down the z axis.
class Outlook {
public:
    explicit Outlook(Vec2 degrees = {})
        : matrix_(rotation(degrees.y, {1, 0, 0}) * rotation(degrees.x, {0, 1, 0})) {}

    Vec3 turned(const Vec3& point) const { return matrix_ * Vec4(point, 1); }
    Vec2 operator()(const Vec3& point) const;
    /// The three axes. Unless it is turned, the rulers show them, and there are none.
    Marks axes(double length) const;

private:
    Matrix4 matrix_;
};

/// The edges of the convex solid that has these corners, in any order. Points that lie in one plane, and more
/// than 30, are joined in their order, as a polygon.
std::vector<std::array<std::size_t, 2>> edges_among(const std::vector<Vec3>& points);

} // namespace rasterscope
