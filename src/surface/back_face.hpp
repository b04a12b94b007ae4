#pragma once

#include "trace/trace.hpp"
#include "transform/space.hpp"

namespace rasterscope {

using ExactVector = std::array<Rational, 3>;

/// Whether a face, whose vertices go anticlockwise as seen from outside, is turned towards the viewer. One
/// that is seen edge on is not. It is exact.
struct FaceTest {
    /// `viewer` is the eye's position; or if it is `far`, the direction in which the eye lies. Throws if the
    /// first three vertices lie on one line, and the face has an area all the same.
    FaceTest(const std::vector<Vec3>& vertices, const Vec3& viewer, bool far);

    bool is_visible() const { return facing > 0; }

    ExactVector first_side;  ///< B − A
    ExactVector second_side; ///< C − A
    ExactVector normal;      ///< their cross product
    ExactVector view;        ///< eye − A
    Rational facing;         ///< normal · view
    bool is_reflex = false;  ///< the face bends inwards at B, so that the normal points into the solid
    bool is_flat = true;     ///< the other vertices are in the plane of the first three
};

/// The face, its normal and the way to the eye.
Marks face_marks(const std::vector<Vec3>& vertices, const FaceTest& test, const Outlook& outlook);

/// The results are `normal` and `visible`.
Trace trace_back_face(const std::vector<Vec3>& vertices, const Vec3& viewer, bool far,
                      const Outlook& outlook);

} // namespace rasterscope
