#include "curve/hermite.hpp"

namespace rasterscope {

BlendedCurve hermite_curve(std::span<const Vec2> ends, std::span<const Vec2> tangents) {
    BlendedCurve curve =
        curve_through(std::array{ends[0], ends[1], tangents[0], tangents[1]}, {"h0", "h1", "h2", "h3"});
    curve.control_names = {"P0", "P1", "T0", "T1"};
    curve.weights = hermite_weights<Rational>;
    curve.rough_weights = hermite_weights<double>;
    curve.frame.clear();
    for (const std::size_t i : {0U, 1U})
        append(curve.frame, {stroke_mark(ends[i], ends[i] + tangents[i], Role::guide),
                             dot_mark(ends[i], Role::guide, curve.control_names[i]),
                             dot_mark(ends[i] + tangents[i], Role::guide, curve.control_names[2 + i])});
    curve.setup = "h0 and h1 weigh the ends P0 and P1, and h2 and h3 the tangents T0 and T1";
    curve.formulas = {"The point is `h_0·P_0 + h_1·P_1 + h_2·T_0 + h_3·T_1`.", "`h_0 = 2t^3 − 3t^2 + 1`",
                      "`h_1 = 3t^2 − 2t^3`", "`h_2 = t^3 − 2t^2 + t`", "`h_3 = t^3 − t^2`"};
    curve.pseudocode = {"for each t", "  h0 = 2t³ − 3t² + 1,  h1 = 3t² − 2t³",
                        "  h2 = t³ − 2t² + t,  h3 = t³ − t²", "  P = h0·P0 + h1·P1 + h2·T0 + h3·T1",
                        "  join P to the point before"};
    return curve;
}

} // namespace rasterscope
