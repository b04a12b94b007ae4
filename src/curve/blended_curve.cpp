#include "curve/blended_curve.hpp"

#include "input/checkpoint.hpp"
#include "input/error.hpp"
#include "input/limits.hpp"
#include "raster/path.hpp"
#include "trace/recorder.hpp"
#include "trace/terms.hpp"

namespace rasterscope {
namespace {

struct Step {
    Rational t;
    ExactPoint point;
};

/// The parameter at `part` of its range.
double parameter_at(const BlendedCurve& curve, double part) {
    return std::lerp(static_cast<double>(curve.from), static_cast<double>(curve.to), part);
}

/// Each weight as a function of the parameter, in a box that is twice as wide as a weight of 1 is high.
Sketch plot_of(const BlendedCurve& curve) {
    constexpr int pieces = 48;
    Sketch plot{"Blending functions", {-0.05, -0.2, 2.05, 1.05}, {stroke_mark({0, 0}, {2, 0}, Role::guide)}};
    plot.y_axis = YAxis::up;
    const auto weight_of = [](const Weights<double>& weights, std::size_t i) {
        return i >= weights.first && i - weights.first < weights.values.size()
                   ? weights.values[i - weights.first]
                   : 0;
    };
    Weights<double> before = curve.rough_weights(parameter_at(curve, 0));
    for (int piece = 1; piece <= pieces; ++piece) {
        const Weights<double> now = curve.rough_weights(parameter_at(curve, piece / double{pieces}));
        for (std::size_t i = before.first; i < now.first + now.values.size(); ++i)
            if (std::abs(weight_of(before, i)) + std::abs(weight_of(now, i)) > 0.004)
                plot.marks.push_back(stroke_mark({2.0 * (piece - 1) / pieces, weight_of(before, i)},
                                                 {2.0 * piece / pieces, weight_of(now, i)},
                                                 i % 2 == 0 ? Role::ideal : Role::chosen));
        before = now;
    }
    return plot;
}

struct Teacher {
    BlendedCurve curve;
    Sketch plot = plot_of(curve);

    Names columns() const {
        Names all{"t"};
        append(all, curve.weight_names);
        append(all, {"x", "y"});
        return all;
    }

    Names pseudocode() const { return curve.pseudocode; }
    std::string setup(const Show& /*show*/) const { return curve.setup; }

    Row row(const Step& step, const Show& /*show*/) const {
        Row cells(1 + curve.weight_names.size(), Coord{0});
        cells[0] = step.t;
        if (!curve.weight_names.empty()) {
            const Weights<Rational> weights = curve.weights(step.t);
            std::copy(weights.values.begin(), weights.values.end(),
                      cells.begin() + 1 + static_cast<std::ptrdiff_t>(weights.first));
        }
        append(cells, {step.point.x, step.point.y});
        return cells;
    }

    Explanation explain(const Step& step, const Show& show) const {
        constexpr std::size_t most_terms = 6;
        const Weights<Rational> weights = curve.weights(step.t);
        const double across = 2 * static_cast<double>((step.t - curve.from) / (curve.to - curve.from));
        Explanation why{.sketches = {plot}};
        Marks& plotted = why.sketches.front().marks;
        plotted.push_back(stroke_mark({across, -0.15}, {across, 1}, Role::current));
        SideTable table{"Weights", {"of", "weight"}};
        std::array<Row, 3> factors;
        std::vector<std::string> terms;
        for (std::size_t i = weights.first; i < weights.first + weights.values.size(); ++i) {
            const Rational& weight = weights.values[i - weights.first];
            if (weight == 0)
                continue;
            table.rows.push_back({curve.control_names[i], weight});
            terms.push_back(term(weight, show) + "·" + curve.control_names[i]);
            plotted.push_back(dot_mark({across, static_cast<double>(weight)}, Role::current));
            factors[0].emplace_back(weight);
            factors[1].emplace_back(curve.controls[i].x);
            factors[2].emplace_back(curve.controls[i].y);
        }
        why.sentence = fmt::format("At t = {} the point is {} = {}.", show(step.t),
                                   terms.size() <= most_terms ? join(terms, " + ") : "the weighted sum",
                                   show(step.point));
        why.working = {fmt::format("At `t = {}`: `x = {} = {}`, `y = {} = {}`", show(step.t),
                                   sum_of_products(factors[0], factors[1], show), show(step.point.x),
                                   sum_of_products(factors[0], factors[2], show), show(step.point.y))};
        for (int line = 2; line <= std::ssize(curve.pseudocode); ++line)
            why.lines.push_back(line);
        why.marks = {dot_mark(to_vec2(step.point), Role::chosen, "t = " + show(step.t))};
        if (curve.weight_names.empty())
            why.tables = {table};
        if (curve.explain)
            curve.explain(step.t, show, why);
        return why;
    }
};

} // namespace

std::vector<Rational> BlendedCurve::samples(Coord count) const {
    std::vector<Rational> all;
    for (Coord k = 0; k <= count; ++k)
        all.push_back(from + (to - from) * Rational(k, count));
    return all;
}

void BlendedCurve::check(const std::vector<Rational>& parameters) const {
    for (const Rational& t : parameters)
        if (t < from || t > to)
            fail("t = {} is outside the curve, whose parameter runs from {} to {}", Show()(t), Show()(from),
                 Show()(to));
    const Coord say = std::ssize(rough_weights(static_cast<double>(from)).values);
    if (const Coord most = limits::curve_work / (say * say); std::ssize(parameters) > most + 1)
        fail("where {} points have a say in each sample, the limit is {} samples", say, with_commas(most));
}

Ring BlendedCurve::points_at(const std::vector<Rational>& parameters) const {
    Ring points(parameters.size());
    std::transform(parameters.begin(), parameters.end(), points.begin(), [this](const Rational& t) {
        checkpoint();
        return blend(controls, weights(t));
    });
    return points;
}

std::vector<Vec2> BlendedCurve::smooth() const {
    const Coord pieces = std::clamp<Coord>(12 * std::ssize(controls), 64, 900);
    std::vector<PointOf<double>> rough;
    rough.reserve(controls.size());
    for (const ExactPoint& control : controls)
        rough.push_back({static_cast<double>(control.x), static_cast<double>(control.y)});
    std::vector<Vec2> points;
    for (Coord k = 0; k <= pieces; ++k)
        points.push_back(to_vec2(
            blend(rough,
                  rough_weights(parameter_at(*this, static_cast<double>(k) / static_cast<double>(pieces))))));
    return points;
}

Marks BlendedCurve::ideal() const {
    Marks marks = path_marks(smooth(), Role::ideal);
    append(marks, frame);
    return marks;
}

BlendedCurve curve_through(std::span<const Vec2> points, Names weight_names) {
    constexpr std::size_t most_labels = 30;
    BlendedCurve curve{.controls = {}, .frame = path_marks(points, Role::guide)};
    for (const Vec2 point : points) {
        curve.control_names.push_back(fmt::format("P{}", curve.controls.size()));
        curve.controls.push_back(typed_point(point));
        if (points.size() <= most_labels)
            curve.frame.push_back(dot_mark(point, Role::guide, curve.control_names.back()));
    }
    weight_names.resize(points.size() <= weight_names.size() ? points.size() : 0);
    curve.weight_names = weight_names;
    return curve;
}

Trace trace_curve(const BlendedCurve& curve, const std::vector<Rational>& parameters) {
    const Ring points = curve.points_at(parameters);
    std::vector<Vec2> path(points.size());
    std::transform(points.begin(), points.end(), path.begin(), to_vec2<Rational>);
    const bool draws = is_short_path(path);
    Recorder<Step> recorder;
    std::vector<Row> rows;
    for (std::size_t k = 0; k < points.size(); ++k) {
        if (draws)
            draw_path(std::span(path).subspan(k > 0 ? k - 1 : 0, k > 0 ? 2 : 1), Matrix(1), recorder);
        recorder.step([&] { return Step{parameters[k], points[k]}; });
        rows.push_back({points[k].x, points[k].y});
    }
    const Teacher teacher{curve};
    Trace trace = recorder.finish(teacher);
    trace.draws = draws;
    trace.formulas = curve.formulas;
    trace.ideal = curve.ideal();
    trace.sketches = {teacher.plot};
    for (std::size_t k = 0; k < path.size() && path.size() <= 200; ++k)
        trace.outcome.push_back(dot_mark(path[k], Role::chosen));
    trace.results = {{"points", rows}};
    return trace;
}

} // namespace rasterscope
