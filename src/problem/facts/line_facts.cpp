#include "problem/facts/family_facts.hpp"
#include "raster/line_axes.hpp"

namespace rasterscope {
namespace {

Decider line_decider(const LineAxes& axes, Tie tie, bool is_real) {
    const Rational run = std::max<Coord>(axes.major, 1);
    const Rational gain = is_real ? axes.minor / run : Rational(2 * axes.minor);
    const Rational loss = is_real ? 1 : 2 * axes.major;
    return {is_real ? Show()(gain) + " − 1/2" : fmt::format("2·{} − {}", axes.minor, axes.major),
            [axes, tie](std::size_t /*row*/, Point from, const Rational& d) {
                return from + (goes_diagonal(d, tie) ? axes.diagonal : axes.straight);
            },
            [axes, gain, loss](std::size_t /*row*/, Point from, Point to, const Rational& d) {
                const bool diagonal = axes.across(from) != axes.across(to);
                return Decider::Change{
                    d + gain - (diagonal ? loss : 0),
                    fmt::format("{} + {}{}", Show()(d), Show()(gain), diagonal ? " − " + Show()(loss) : "")};
            }};
}

void add_line_constants(const Line& line, Facts& facts) {
    const LineAxes axes(line);
    const ExactPoint from{line.from.x, line.from.y};
    const ExactPoint to{line.to.x, line.to.y};
    facts.add_point("the first point", "a|" + std::string(first_point_names), from);
    facts.add_point("the last point", "b|end|ending|endpoint|endingpoint|lastpoint|lastpixel", to);
    facts.add_constant("the line", "", {from.x, from.y, to.x, to.y}).kind = FactColumn::Kind::points;
    const Rational run = std::max<Coord>(axes.major, 1);
    for (const auto& [letter, first, last] : {std::tuple{'x', from.x, to.x}, {'y', from.y, to.y}}) {
        const Rational d = last - first;
        facts.add_constant(fmt::format("{}1", letter), fmt::format("{0}a|{0}start", letter), {first});
        facts.add_constant(fmt::format("{}2", letter), fmt::format("{0}1|{0}b|{0}end|{0}n", letter), {last})
            .is_derived = true;
        facts
            .add_constant(fmt::format("Δ{}", letter), fmt::format("delta{}", letter), {d},
                          fmt::format("Δ{} = {} = {}", letter, minus(last, first), Show()(d)))
            .or_else = [d](std::size_t /*row*/) { return Row{d * sign(d)}; };
        facts.add_constant(
            fmt::format("the {} increment", letter),
            fmt::format("{0}inc|{0}incr|{0}increment|inc{0}|increment{0}|incrementin{0}|{0}step", letter),
            {d / run}, fmt::format("Δ{}/steps = {}/{}", letter, Show()(d), Show()(run)));
        facts
            .add_constant(fmt::format("the step of {}", letter),
                          fmt::format("s{0}|step{0}|{0}step|sign{0}|{0}inc|inc{0}", letter), {Coord{sign(d)}},
                          fmt::format("sign({})", Show()(d)))
            .is_derived = true;
    }
    facts.add_constant("the number of steps", "steps|numberofsteps|noofsteps|nsteps|length|len", {axes.major},
                       fmt::format("max({}, {}) = {}", std::abs(axes.dx), std::abs(axes.dy), axes.major));
    if (axes.dx != 0) {
        const Rational m(axes.dy, axes.dx);
        facts.add_constant("m", "slope|gradient", {m},
                           fmt::format("m = Δy/Δx = {}/{}", axes.dy, term(axes.dx)));
        facts.add_constant("the intercept", "b|c|intercept", {from.y - m * from.x},
                           fmt::format("b = y1 − m·x1 = {} − {}·{}", line.from.y, term(m), term(from.x)));
    }
    if (axes.dy != 0)
        facts.add_constant("1/m", "", {Rational(axes.dx, axes.dy)},
                           fmt::format("1/m = Δx/Δy = {}/{}", axes.dx, term(axes.dy)));
}

/// The real x and y of a DDA that starts at `start`, and adds `increment`.
void add_sums(FactTable& walk, const ExactPoint& start, const ExactPoint& increment,
              const std::optional<Convention>& convention) {
    const auto sum = [=](std::size_t row) {
        return ExactPoint{start.x + increment.x * row, start.y + increment.y * row};
    };
    for (const std::string_view name : {"x_real", "y_real", "(x_real, y_real)"}) {
        FactColumn column = *walk.column(name);
        column.at = [sum, first = name.front()](std::size_t row) {
            const ExactPoint p = sum(row);
            return first == 'x' ? Row{p.x} : first == 'y' ? Row{p.y} : Row{p.x, p.y};
        };
        column.why = [=, rule = walk.why, first = name.front()](std::size_t row) {
            const Show show(Notation::decimals);
            Reason reason = rule(row);
            const ExactPoint before = sum(row) - increment;
            const auto added = [&](char letter, Rational ExactPoint::*axis) {
                return fmt::format("{} = {} + {} = {}", letter, show(before.*axis),
                                   term(increment.*axis, show), show(sum(row).*axis));
            };
            if (row > 0)
                reason.arithmetic = first == 'x' ? added('x', &ExactPoint::x)
                                    : first == 'y'
                                        ? added('y', &ExactPoint::y)
                                        : added('x', &ExactPoint::x) + ", " + added('y', &ExactPoint::y);
            return reason;
        };
        column.convention = convention;
        column.is_derived = true;
        if (convention)
            walk.add(std::move(column));
        else
            walk.column(name)->why = column.why;
    }
}

void add_dda_forms(const Line& line, FactTable& walk, Facts& facts) {
    const LineAxes axes(line);
    const Rational run = std::max<Coord>(axes.major, 1);
    const ExactPoint start{line.from.x, line.from.y};
    const ExactPoint increment{axes.dx / run, axes.dy / run};
    const Rational half(1, 2);

    // The state is the real x and y, and then the pixel's.
    walk.recurrence = {[=](std::size_t row) {
                           const Rational x = start.x + increment.x * row;
                           const Rational y = start.y + increment.y * row;
                           return Recurrence::State{x, y, (x + half).floor(), (y + half).floor()};
                       },
                       [=](std::size_t /*row*/, const Recurrence::State& before, const Recurrence::State& now,
                           std::size_t part) {
                           return part < 2 ? before[part] + (part == 0 ? increment.x : increment.y)
                                           : Rational((now[part - 2] + half).floor());
                       }};
    for (const auto& [name, part] : {std::pair{"x_real", 0U},
                                     {"y_real", 1U},
                                     {"(x_real, y_real)", 0U},
                                     {"x", 2U},
                                     {"y", 3U},
                                     {"(x, y)", 2U}})
        walk.column(name)->part = part;

    add_sums(walk, start, increment, std::nullopt);
    const Convention from_half{"half_added", "yes",
                               "a half added at the start, so that the sums are cut off"};
    add_sums(walk, start + ExactPoint{half, half}, increment, from_half);
    if (axes.dx < 0 || axes.dy < 0)
        add_sums(walk, start + ExactPoint{half * sign(axes.dx), half * sign(axes.dy)}, increment, from_half);
    for (Coord places = 1, scale = 10; places <= 4; ++places, scale *= 10) {
        const auto rounded = [&](const Rational& exact) {
            return Rational((sign(exact) * exact * scale + half).floor(), scale) * sign(exact);
        };
        if (const ExactPoint added{rounded(increment.x), rounded(increment.y)}; added != increment)
            add_sums(walk, start, added,
                     Convention{"increment_places", std::to_string(places),
                                fmt::format("the increment rounded to {} before it is added",
                                            count_of(places, "place"))});
    }
    // Some books call the increments Δx and Δy.
    facts.add_constant("the x increment", "dx", {increment.x}, "Δx/steps").is_derived = true;
    facts.add_constant("the y increment", "dy", {increment.y}, "Δy/steps").is_derived = true;
}

} // namespace

void add_line_facts(const Question& question, const Trace& trace, Facts& facts) {
    const RowSource rows = rows_of(trace);
    if (has_column(trace, "coverage"))
        facts.listed_parts = {everywhere};
    if (question.drawn)
        return facts.tables.push_back(walk_of(trace, rows, trace.size(), {}, std::nullopt));

    const std::vector<Vec2> ends = question.points("points");
    const Line line{pixel_at(ends[0]), pixel_at(ends[1])};
    const LineAxes axes(line);
    facts.has_every_point = true;
    add_line_constants(line, facts);
    const std::size_t d = std::min(column_of(trace, "d"), column_of(trace, "e"));
    if (d == trace.columns.size()) {
        FactTable& walk = facts.tables.emplace_back(walk_of(trace, rows, trace.size(), {}, std::nullopt));
        if (has_column(trace, "x_real") && has_column(trace, "y_real"))
            add_dda_forms(line, walk, facts);
        return;
    }

    // The loop's last pass leaves one more decision value, which has no pixel.
    const Decider decider = line_decider(axes, question.options.tie, has_column(trace, "e"));
    Row past(trace.columns.size());
    const Rational last = *number_in(rows(trace.size() - 1)[d]);
    past[d] = decider.update(0, line.to, decider.pick(0, line.to, last), last).value;
    FactTable& walk = facts.tables.emplace_back(walk_of(
        trace, [rows, past, size = trace.size()](std::size_t row) { return row < size ? rows(row) : past; },
        trace.size() + 1, {}, decider));
    if (!has_column(trace, "d"))
        return;
    add_decision_form(walk, Rational(1, 2), 0, {"decision", "fractional", "d halved, from minor − major/2"});
    // For a steep line, some swap the names of the axes.
    for (const auto& [name, length] : {std::pair{"dx", axes.major}, {"dy", axes.minor}})
        if (std::abs(axes.dy) > std::abs(axes.dx))
            facts
                .add_constant("the swapped difference", name, {length},
                              "for a steep line, x and y change places")
                .is_derived = true;
    facts.add_constant("the straight step's increment", "ince|incre|inc1|i1|de|const1", {2 * axes.minor},
                       fmt::format("2·{}", axes.minor));
    facts.add_constant("the diagonal step's increment", "incne|incrne|incse|incrse|inc2|i2|dne|const2",
                       {2 * (axes.minor - axes.major)}, fmt::format("2·{} − 2·{}", axes.minor, axes.major));
}

} // namespace rasterscope
