#include "curve/b_spline.hpp"

#include "input/error.hpp"

#include <numeric>

namespace rasterscope {
namespace {

void check_knots(std::size_t points, std::size_t degree, const std::vector<double>& knots) {
    check_degree(points, degree);
    if (knots.size() != points + degree + 1)
        fail("{} points of degree {} need {} knots, and here there are {}", points, degree,
             points + degree + 1, knots.size());
    if (const auto drop = std::is_sorted_until(knots.begin(), knots.end()); drop != knots.end())
        fail("knots cannot decrease, and here {} follows {}", number_text(*drop), number_text(*(drop - 1)));
    if (knots[degree] == knots[points])
        fail("the parameter runs from knot {} to knot {}, counted from 0, and both are {}", degree, points,
             number_text(knots[degree]));
}

void explain_span(const Ring& controls, const std::vector<Rational>& knots, std::size_t degree,
                  const Rational& t, const Show& show, Explanation& why) {
    constexpr std::size_t most_tabled = 5;
    const std::size_t span = span_at(knots, degree, t);
    why.sentence = fmt::format("Between the knots {} and {}, P{} to P{} have a say. {}", show(knots[span]),
                               show(knots[span + 1]), span - degree, span, why.sentence);
    for (std::size_t i = span - degree; i < span; ++i)
        why.marks.push_back(stroke_mark(to_vec2(controls[i]), to_vec2(controls[i + 1]), Role::current));
    if (degree > most_tabled)
        return;
    SideTable table{"Cox-de Boor, by degree", {"of", "0", "1", "2", "3", "4", "5"}};
    table.columns.resize(degree + 2);
    for (std::size_t i = span - degree; i <= span; ++i)
        table.rows.push_back({fmt::format("P{}", i)});
    std::vector<std::string> levels;
    for (std::size_t p = 0; p <= degree; ++p) {
        const std::vector<Rational> weights = cox_de_boor(knots, p, span, t).values;
        for (std::size_t row = 0; row <= degree; ++row)
            table.rows[row].push_back(row + p >= degree ? Value(weights[row + p - degree]) : Value());
        levels.push_back('`' + join(weights, "`, `", show) + '`');
    }
    why.tables = {table};
    why.working.insert(why.working.begin(),
                       fmt::format("At `t = {}`, the weights up to `P_{{{}}}` are, degree by degree: {}",
                                   show(t), span, join(levels, "; then ")));
}

} // namespace

std::vector<double> uniform_knots(std::size_t points, std::size_t degree) {
    std::vector<double> knots(points + degree + 1);
    std::iota(knots.begin(), knots.end(), 0);
    return knots;
}

std::vector<double> clamped_knots(std::size_t points, std::size_t degree) {
    check_degree(points, degree);
    std::vector<double> knots = uniform_knots(points, degree);
    for (double& knot : knots)
        knot = std::clamp(knot - static_cast<double>(degree), 0.0, static_cast<double>(points - degree));
    return knots;
}

void check_degree(std::size_t points, std::size_t degree) {
    if (points <= degree)
        fail("a B-spline of degree {} needs at least {} control points, and here there are {}", degree,
             degree + 1, points);
}

BlendedCurve b_spline(std::span<const Vec2> points, std::size_t degree, const std::vector<double>& knots) {
    check_knots(points.size(), degree, knots);
    std::vector<Rational> exact_knots(knots.size());
    std::transform(knots.begin(), knots.end(), exact_knots.begin(), typed_number);
    const auto weights_by = [degree](const auto& all) {
        return [degree, all](const auto& t) { return cox_de_boor(all, degree, span_at(all, degree, t), t); };
    };
    BlendedCurve curve = curve_through(points, {"n0", "n1", "n2", "n3", "n4", "n5", "n6", "n7"});
    curve.from = exact_knots[degree];
    curve.to = exact_knots[points.size()];
    curve.weights = weights_by(exact_knots);
    curve.rough_weights = weights_by(knots);
    curve.setup = fmt::format("the degree is {}; the knots are {}; t runs from {} to {}", degree,
                              join(knots, ", ", number_text), number_text(knots[degree]),
                              number_text(knots[points.size()]));
    curve.formulas = {fmt::format("The knots are `u = ({})`, and `t` runs from `{}` to `{}`.",
                                  join(knots, ", ", number_text), Show()(curve.from), Show()(curve.to)),
                      "`N_{i,0}` is 1 from `u_i` up to `u_{i+1}`, and 0 elsewhere.",
                      "`N_{i,p} = N_{i,p-1}·(t − u_i)/(u_{i+p} − u_i) + N_{i+1,p-1}·(u_{i+p+1} − "
                      "t)/(u_{i+p+1} − u_{i+1})`"};
    curve.pseudocode = {"for each t", "  find its span; there N = 1, of degree 0",
                        "  share each N out between two of the next degree", "  P = n0·P0 + n1·P1 + …",
                        "  join P to the point before"};
    curve.explain = [controls = curve.controls, exact_knots, degree](const Rational& t, const Show& show,
                                                                     Explanation& why) {
        explain_span(controls, exact_knots, degree, t, show, why);
    };
    // The curve's own points at its knots, where one polynomial ends and the next begins.
    for (std::size_t k = degree + 1; k < points.size() && points.size() <= 30; ++k)
        if (knots[k] > knots[k - 1] && knots[k] < knots[points.size()])
            curve.frame.push_back(dot_mark(to_vec2(curve.points_at({exact_knots[k]}).front()), Role::ideal,
                                           "knot " + number_text(knots[k])));
    return curve;
}

} // namespace rasterscope
