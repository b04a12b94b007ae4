#include "fill/triangle_fill.hpp"

#include "geometry/fractions.hpp"
#include "geometry/lattice.hpp"
#include "input/error.hpp"
#include "trace/recorder.hpp"
#include "trace/terms.hpp"

#include <numeric>

namespace rasterscope {
namespace {

/// The least denominator of a fraction, or of a decimal of nine places.
Coord denominator_of(double number) {
    constexpr Coord binary = 512; // The halves of halves that nine places hold.
    if (is_whole(number * binary))
        return binary / std::gcd(static_cast<Coord>(number * binary), binary);
    const auto fraction = fraction_of(number);
    return fraction ? fraction->second : lattice_unit / std::gcd(to_lattice(Vec2(number)).x, lattice_unit);
}

struct Teacher {
    Corners corners;
    std::vector<Rational> intensities;
    FixedTriangle triangle{corners};
    EdgeFunctions<Wide> functions{triangle};

    Rational in_pixels(Wide value) const { return {value, Wide{triangle.unit} * triangle.unit}; }

    Names columns() const {
        Names all{"x", "y", "e1", "e2", "e3", "inside", "w1", "w2", "w3"};
        if (!intensities.empty())
            all.emplace_back("intensity");
        return all;
    }

    static Names pseudocode() {
        return {"for each pixel of the box round the triangle", "  E1, E2, E3 = the edge functions there",
                "  if each is above 0, or is 0 on a left or bottom edge", "    light the pixel",
                "    w1, w2, w3 = E1, E2, E3 over their sum"};
    }

    /// "2·x + (-3)·y + 4", with letters or numbers for x and y.
    std::string function_text(std::size_t i, const std::string& x, const std::string& y,
                              const Show& show) const {
        const EdgeFunction<Wide>& edge = functions.edges.at(i);
        return fmt::format("{}·{} + {}·{} + {}", term(in_pixels(edge.a), show), x,
                           term(in_pixels(edge.b), show), y, term(in_pixels(edge.c), show));
    }

    std::string setup(const Show& show) const {
        if (functions.twice_area == 0)
            return "the vertices lie on one line, so the triangle has no area";
        return join(std::array{0U, 1U, 2U}, "; ",
                    [&](std::size_t i) {
                        return fmt::format("E{} = {}", i + 1, function_text(i, "x", "y", show));
                    }) +
               "; their sum is " + show(in_pixels(functions.twice_area));
    }

    /// The first edge that the pixel is not inside.
    std::optional<std::size_t> failing_edge(Point pixel) const {
        for (std::size_t i = 0; i < 3; ++i)
            if (functions.edges.at(i).at(pixel) < functions.edges.at(i).least())
                return i;
        return std::nullopt;
    }

    template <class Number>
    Row weights_at(const PointOf<Number>& p) const {
        if (functions.twice_area == 0)
            fail("the vertices lie on one line, so a point has no barycentric weights");
        Row weights;
        for (const EdgeFunction<Wide>& edge : functions.edges)
            weights.emplace_back(
                (Rational(edge.a, 1) * p.x + Rational(edge.b, 1) * p.y + Rational(edge.c, 1)) /
                Rational(functions.twice_area, 1));
        return weights;
    }

    Rational intensity_by(const Row& weights) const {
        Rational sum;
        for (std::size_t i = 0; i < 3; ++i)
            sum = sum + std::get<Rational>(weights[i]) * intensities[i];
        return sum;
    }

    Row row(Point pixel, const Show& /*show*/) const {
        const bool is_inside = !failing_edge(pixel);
        Row cells{pixel.x, pixel.y};
        for (const Wide value : functions.at(pixel))
            cells.emplace_back(in_pixels(value));
        cells.emplace_back(is_inside);
        append(cells, is_inside ? weights_at(pixel) : Row(3));
        if (!intensities.empty())
            cells.push_back(is_inside ? Value(intensity_by(weights_at(pixel))) : Value());
        return cells;
    }

    Explanation explain(Point pixel, const Show& show) const {
        const std::optional<std::size_t> failing = failing_edge(pixel);
        const auto values = functions.at(pixel);
        Explanation why{{}, {2, 3}, {cell_mark(pixel, failing ? Role::passed : Role::chosen)}};
        std::string sums = fmt::format("At `{}`", show(pixel));
        for (std::size_t i = 0; i < 3; ++i) {
            const std::string value = show(in_pixels(values.at(i)));
            why.marks.push_back(
                stroke_mark(corners.at((i + 1) % 3), corners.at((i + 2) % 3),
                            values.at(i) < functions.edges.at(i).least() ? Role::passed : Role::chosen,
                            fmt::format("E{} = {}", i + 1, value)));
            sums += fmt::format(", `E_{} = {} = {}`", i + 1,
                                function_text(i, term(pixel.x), term(pixel.y), show), value);
        }
        why.working = {sums + (failing ? ": outside." : ": inside.")};
        if (failing) {
            why.sentence =
                values.at(*failing) < 0
                    ? fmt::format("E{} is below 0 at {}, so the pixel is beyond that edge.", *failing + 1,
                                  show(pixel))
                    : fmt::format("E{} is 0 at {}. That is a right or a top edge, so the pixel is left to "
                                  "the neighbour.",
                                  *failing + 1, show(pixel));
            return why;
        }
        const Row weights = weights_at(pixel);
        const bool is_on_edge = std::count(values.begin(), values.end(), 0) > 0;
        append(why.lines, {4, 5});
        why.sentence = fmt::format(
            "No function is below 0 at {}{}, so it is lit. Its weights are {}.", show(pixel),
            is_on_edge ? ", and a left or a bottom edge keeps its pixels" : "", join(weights, ", ", show));
        for (const Vec2 corner : corners)
            why.marks.push_back(stroke_mark(to_vec2(pixel), corner, Role::guide));
        if (!intensities.empty())
            why.working.push_back(fmt::format(
                "`I = {} = {}`", sum_of_products(weights, {intensities.begin(), intensities.end()}, show),
                show(intensity_by(weights))));
        return why;
    }
};

} // namespace

FixedTriangle::FixedTriangle(const Corners& corners) {
    if (is_whole(corners[0]) && is_whole(corners[1]) && is_whole(corners[2])) {
        std::transform(corners.begin(), corners.end(), vertices.begin(), pixel_at);
        return;
    }
    for (const Vec2 corner : corners)
        for (const double number : {corner.x, corner.y})
            unit = unit > lattice_unit ? unit : std::lcm(unit, denominator_of(number));
    unit = std::min(unit, lattice_unit);
    const auto in_parts = [this](double number) {
        return lattice_unit % unit == 0 ? to_lattice(Vec2(number)).x / (lattice_unit / unit)
                                        : (typed_number(number) * unit + Rational(1, 2)).floor();
    };
    std::transform(corners.begin(), corners.end(), vertices.begin(), [&](Vec2 corner) {
        return Point{in_parts(corner.x), in_parts(corner.y)};
    });
}

Rect FixedTriangle::box() const {
    const auto& [a, b, c] = vertices;
    const Coord left = std::min(std::min(a.x, b.x), c.x);
    const Coord right = std::max(std::max(a.x, b.x), c.x);
    const Coord bottom = std::min(std::min(a.y, b.y), c.y);
    const Coord top = std::max(std::max(a.y, b.y), c.y);
    if (unit == 1)
        return {{left, right - 1}, {bottom, top - 1}};
    return {{ceil_div(left, unit), ceil_div(right, unit) - 1},
            {ceil_div(bottom, unit), ceil_div(top, unit) - 1}};
}

bool FixedTriangle::is_small() const {
    constexpr Coord most = Coord{1} << 29;
    return unit < most && std::all_of(vertices.begin(), vertices.end(),
                                      [](Point p) { return std::abs(p.x) < most && std::abs(p.y) < most; });
}

double tests_in(const FixedTriangle& triangle) {
    const Rect box = triangle.box();
    const auto unit = static_cast<double>(triangle.unit);
    const double area = static_cast<double>(EdgeFunctions<Wide>(triangle).twice_area) / 2 / unit / unit;
    if (area == 0)
        return 0;
    return box.columns.size() > widest_tested_box
               ? area + static_cast<double>(box.rows.size() + box.columns.size())
               : static_cast<double>(box.area());
}

Trace trace_triangle_fill(const Corners& corners, std::span<const double> intensities,
                          std::optional<Vec2> asked) {
    Teacher teacher{corners, {}};
    std::transform(intensities.begin(), intensities.end(), std::back_inserter(teacher.intensities),
                   typed_number);
    check_step_count(static_cast<Coord>(tests_in(teacher.triangle)));
    Recorder<Point> recorder;
    triangle_fill(teacher.triangle, recorder, recorder);
    Trace trace = recorder.finish(teacher);
    trace.ideal = outline_marks(corners, Role::ideal);
    trace.formulas = {"Each function is that of the edge opposite one vertex, and is positive inside."};
    for (std::size_t i = 0; i < 3; ++i)
        trace.formulas.push_back(
            fmt::format("`E_{} = {}`", i + 1, teacher.function_text(i, "x", "y", Show())));
    trace.formulas.push_back(
        fmt::format("Their sum is twice the area, `{}`, and each weight is `E` over that.",
                    Show()(teacher.in_pixels(teacher.functions.twice_area))));
    if (asked) {
        const ExactPoint point = typed_point(*asked);
        const Row weights = teacher.weights_at(point);
        trace.results = {{"weights", weights}};
        for (std::size_t i = 0; i < 3; ++i)
            trace.formulas.push_back(
                fmt::format("At `{}`, `w_{} = ({})/{} = {}`", Show()(point), i + 1,
                            teacher.function_text(i, term(point.x), term(point.y), Show()),
                            term(teacher.in_pixels(teacher.functions.twice_area)), Show()(weights[i])));
        const Rational least = std::min(
            {std::get<Rational>(weights[0]), std::get<Rational>(weights[1]), std::get<Rational>(weights[2])});
        trace.formulas.emplace_back(least < 0    ? "A weight is below 0, so the point is outside."
                                    : least == 0 ? "The least weight is 0, so the point is on an edge."
                                                 : "Every weight is above 0, so the point is inside.");
        if (!intensities.empty()) {
            trace.report("intensity", teacher.intensity_by(weights));
            trace.formulas.push_back(fmt::format(
                "There `I = {} = {}`",
                sum_of_products(weights, Row(teacher.intensities.begin(), teacher.intensities.end())),
                Show()(teacher.intensity_by(weights))));
        }
        trace.outcome = {dot_mark(*asked, Role::current, in_brackets(weights))};
    }
    return trace;
}

} // namespace rasterscope
