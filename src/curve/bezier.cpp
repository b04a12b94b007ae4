#include "curve/bezier.hpp"

#include "raster/path.hpp"

namespace rasterscope {
namespace {

/// Past this, the construction is a tangle.
constexpr std::size_t most_constructed = 12;

void explain_construction(const Ring& controls, const Rational& t, const Show& show, Explanation& why) {
    const std::vector<Ring> levels = de_casteljau(controls, t);
    SideTable table{"De Casteljau", {"level", "x", "y"}};
    for (std::size_t level = 1; level < levels.size(); ++level) {
        std::vector<Vec2> path;
        for (const ExactPoint& cut : levels[level]) {
            table.rows.push_back({static_cast<Coord>(level), cut.x, cut.y});
            path.push_back(to_vec2(cut));
            if (level + 1 < levels.size())
                why.marks.push_back(dot_mark(path.back(), Role::current));
        }
        append(why.marks, path_marks(path, Role::current));
    }
    why.tables.push_back(table);
    if (t > 0 && t < 1 && levels.size() > 2)
        why.working.push_back("By de Casteljau: " +
                              join(std::span(levels).subspan(1), "; then ",
                                   [&](const Ring& cuts) { return '`' + join(cuts, "`, `", show) + '`'; }));
}

/// "3·t·(1 − t)²".
std::string bernstein_text(std::size_t i, std::size_t n) {
    Coord choices = 1;
    for (std::size_t k = 0; k < i; ++k)
        choices = choices * static_cast<Coord>(n - k) / static_cast<Coord>(k + 1);
    std::vector<std::string> factors;
    if (choices > 1)
        factors.push_back(std::to_string(choices));
    for (const auto& [base, power] : {std::pair{"t", i}, {"(1 − t)", n - i}})
        if (power > 0)
            factors.push_back(power == 1 ? base : fmt::format("{}^{}", base, power));
    return join(factors, "·");
}

} // namespace

BlendedCurve bezier_curve(std::span<const Vec2> points) {
    const std::size_t n = points.size() - 1;
    BlendedCurve curve = curve_through(points, {"b0", "b1", "b2", "b3", "b4", "b5", "b6", "b7"});
    curve.weights = [n](const Rational& t) { return bernstein_weights(n, t); };
    curve.rough_weights = [n](double t) { return bernstein_weights(n, t); };
    curve.setup =
        fmt::format("the degree is n = {}, and the weight of Pi is bi = C(n, i)·t^i·(1 − t)^(n − i)", n);
    curve.formulas = {fmt::format("The degree is `n = {}`, and the point is the sum of each `b_i·P_i`.", n)};
    for (std::size_t i = 0; i < curve.weight_names.size(); ++i)
        curve.formulas.push_back(fmt::format("`b_{} = {}`", i, bernstein_text(i, n)));
    if (curve.weight_names.empty())
        curve.formulas.emplace_back("`b_i = C(n, i)·t^i·(1 − t)^k`, where `k = n − i`");
    curve.pseudocode = {"for each t", "  bi = C(n, i) · t^i · (1 − t)^(n − i)", "  P = b0·P0 + … + bn·Pn",
                        "  join P to the point before"};
    if (points.size() <= most_constructed)
        curve.explain = [controls = curve.controls](const Rational& t, const Show& show, Explanation& why) {
            explain_construction(controls, t, show, why);
        };
    return curve;
}

} // namespace rasterscope
