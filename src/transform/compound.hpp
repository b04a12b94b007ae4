#pragma once

#include "transform/space.hpp"

namespace rasterscope {

// Each transform as the elementary matrices that a student multiplies, in the order in which they act. One in
// the plane is one in space that leaves z alone.

struct Elementary {
    std::string name;
    Matrix4 matrix;
    double degrees = 0; ///< of a rotation
    Vec3 axis{};

    /// What it has done on the way, as `part` runs from 0 to 1.
    Matrix4 partly(double part) const {
        return degrees != 0 ? rotation(degrees * part, axis) : Matrix4(1) * (1 - part) + matrix * part;
    }
};
using Elementaries = std::vector<Elementary>;

/// The points p with normal · p = offset: a plane, or a line of the plane z = 0.
struct Flat {
    Vec3 normal{};
    double offset = 0;
};

Elementaries translation(const Vec3& by);
Elementaries scaling(const Vec3& factors, const Vec3& fixed);
Elementaries rotation_about_point(double degrees, const Vec3& pivot);
/// By the right-hand rule, with the thumb from `from` to `to`. Throws if they are one point.
Elementaries rotation_about_axis(double degrees, const Vec3& from, const Vec3& to);

Elementaries reflection_in_point(const Vec3& point, int dimensions);
/// The normal of these is not 0.
Elementaries reflection_in_line(const Flat& line);
Elementaries reflection_in_plane(const Flat& plane);

/// Adds `factors` times the distance from the plane where the coordinate `along` is `reference`.
Elementaries shearing(const Vec3& factors, int along, double reference);
/// x' = x + a·y and y' = y + b·x, at once.
Elementaries shearing_both_ways(Vec2 factors);

/// Drops one coordinate.
Elementaries orthographic_projection(int dropped);
/// Onto z = 0. A unit along z is shown `length` long, at `degrees` to the x axis.
Elementaries oblique_projection(double length, double degrees);
/// Onto z = 0, from an eye that is not in that plane.
Elementaries perspective_projection(const Vec3& eye);

} // namespace rasterscope
