#include "problem/facts/family_facts.hpp"
#include "scene/shape_types.hpp"

namespace rasterscope {
namespace {

using PixelSource = std::function<std::optional<Point>(std::size_t row)>;

PixelSource pixels_in(const Trace& trace, const RowSource& rows) {
    return [rows, x = column_of(trace, "x"), y = column_of(trace, "y")](std::size_t row) {
        const Row cells = rows(row);
        return std::optional(Point{std::get<Coord>(cells[x]), std::get<Coord>(cells[y])});
    };
}

/// The first four are an ellipse's too.
Point mirror_image(Point p, int image) {
    const Point turned = image < 4 ? p : Point{p.y, p.x};
    return {image % 2 == 0 ? turned.x : -turned.x, image % 4 < 2 ? turned.y : -turned.y};
}

/// Columns for a table's points with the centre added, for their mirror images, and for all those at once.
void add_images(FactTable& table, const PixelSource& pixel, int images, Point center) {
    const Convention absolute{"origin", "absolute", "the centre added to x and y"};
    for (const Point origin : center == Point() ? std::vector{center} : std::vector{Point(), center}) {
        for (const std::string_view name : {"x", "y", "(x, y)"}) {
            if (origin == Point() || table.column(name) == nullptr)
                continue;
            FactColumn moved = *table.column(name);
            moved.called += name == "x" ? "|x+xc|xc+x" : name == "y" ? "|y+yc|yc+y" : "";
            moved.at = [=, first = name.front()](std::size_t row) {
                const Point p = *pixel(row) + origin;
                return first == 'x' ? Row{p.x} : first == 'y' ? Row{p.y} : Row{p.x, p.y};
            };
            moved.convention = absolute;
            table.add(std::move(moved));
        }
        const auto why = [=](std::size_t row) {
            return Reason{fmt::format("it is a mirror image of {}{}.", Show()(*pixel(row)),
                                      origin == Point() ? "" : ", with " + Show()(origin) + " added")};
        };
        for (int image = 0; image < images; ++image)
            if (image > 0 || table.column("(x, y)") == nullptr || !table.walks)
                table.add({.name = "the mirror image",
                           .called = "xy|yx|pixel|point",
                           .at =
                               [=](std::size_t row) {
                                   const Point p = mirror_image(*pixel(row), image) + origin;
                                   return Row{p.x, p.y};
                               },
                           .kind = FactColumn::Kind::points,
                           .states = states_row,
                           .is_derived = true,
                           .is_image = true,
                           .why = why});
        // All of a row's images, or all the others; with those that fall together, or without.
        for (const int first : {0, 1})
            for (const bool once : {false, true})
                table.add({.name = "the mirror images",
                           .called = "",
                           .at =
                               [=](std::size_t row) {
                                   std::vector<Point> seen;
                                   Row all;
                                   for (int image = 0; image < images; ++image) {
                                       const Point p = mirror_image(*pixel(row), image) + origin;
                                       if (image >= first &&
                                           !(once && std::count(seen.begin(), seen.end(), p) > 0))
                                           append(all, {p.x, p.y});
                                       seen.push_back(p);
                                   }
                                   return all;
                               },
                           .kind = FactColumn::Kind::points,
                           .states = states_row,
                           .unordered = 2,
                           .is_derived = true,
                           .why = why});
    }
}

/// The midpoint circle's, or Bresenham's. `u` steps every time, and `v` drops.
Decider octant_decider(Coord r, const Options& options, bool is_midpoint) {
    const auto as_top = [from_top = options.start == CircleStart::top](Point p) {
        return from_top ? p : Point{p.y, p.x};
    };
    return {fmt::format("{}{}", is_midpoint ? "1 − " : "3 − 2·", r),
            [as_top, tie = options.tie](std::size_t /*row*/, Point from, const Rational& d) {
                return as_top(as_top(from) + Point{1, goes_diagonal(d, tie) ? -1 : 0});
            },
            [as_top, is_midpoint](std::size_t /*row*/, Point from, Point to, const Rational& d) {
                const auto [u, v] = as_top(from);
                const std::string before = Show()(d);
                using Change = Decider::Change;
                if (as_top(from).y == as_top(to).y)
                    return is_midpoint ? Change{d + 2 * u + 3, fmt::format("{} + 2·{} + 3", before, u)}
                                       : Change{d + 4 * u + 6, fmt::format("{} + 4·{} + 6", before, u)};
                return is_midpoint
                           ? Change{d + 2 * (u - v) + 5, fmt::format("{} + 2·({} − {}) + 5", before, u, v)}
                           : Change{d + 4 * (u - v) + 10, fmt::format("{} + 4·({} − {}) + 10", before, u, v)};
            }};
}

void add_circle_facts(const Question& question, const Trace& trace, Facts& facts) {
    const RowSource rows = rows_of(trace);
    const bool is_quadrant = has_column(trace, "move");
    const bool is_midpoint = question.algorithm->reads("start");
    const std::size_t size = trace.size();
    const Point first = *pixels_in(trace, rows)(0);
    const Point last = *pixels_in(trace, rows)(size - 1);
    const Coord r = std::max(first.x, first.y);
    facts.add_constant("r", "radius", {r});
    std::optional<Decider> decider;
    if (has_column(trace, "d") && !is_quadrant)
        decider = octant_decider(r, question.options, is_midpoint);

    // A loop may run one pixel past the diagonal.
    Row past(trace.columns.size());
    Point beyond{last.y, last.x};
    if (decider) {
        const Rational d = *number_in(rows(size - 1)[column_of(trace, "d")]);
        beyond = decider->pick(size, last, d);
        past[column_of(trace, "d")] = decider->update(size, last, beyond, d).value;
    }
    past[column_of(trace, "x")] = beyond.x;
    past[column_of(trace, "y")] = beyond.y;
    const bool overruns = decider || (!is_quadrant && std::abs(last.x - last.y) == 1);
    const RowSource all = [rows, past, size](std::size_t row) { return row < size ? rows(row) : past; };
    const PixelSource pixel = pixels_in(trace, all);

    FactTable& walk =
        facts.tables.emplace_back(walk_of(trace, all, size + (overruns ? 1 : 0), facts.center, decider));
    if (decider && is_midpoint)
        add_decision_form(walk, 1, Rational(1, 4), {"decision", "fractional", "d from 5/4 − r"});
    for (const auto axis : {&Point::x, &Point::y}) {
        // Books print 2x and 2y beside the table, for the next update of d.
        const char letter = axis == &Point::x ? 'x' : 'y';
        walk.add({.name = fmt::format("2{}", letter),
                  .called = "",
                  .at = [pixel, axis](std::size_t row) { return Row{2 * (*pixel(row).*axis)}; },
                  .is_derived = true,
                  .why =
                      [pixel, axis](std::size_t row) {
                          const Coord value = *pixel(row).*axis;
                          return Reason{.arithmetic = fmt::format("2·{} = {}", value, 2 * value)};
                      }});
    }
    add_images(walk, pixel, is_quadrant ? 4 : 8, facts.center);
    if (is_quadrant)
        return;

    // The octant and its mirror image make a quadrant, with a pixel on the diagonal once or twice.
    for (const std::size_t shared :
         last.x == last.y ? std::vector<std::size_t>{1, 0} : std::vector<std::size_t>{0}) {
        FactTable quadrant{FactTable::Role::answer, FactTable::Order::either_way, 2 * size - shared};
        const PixelSource turning = [pixel, size, end = quadrant.size - 1](std::size_t row) {
            return std::optional(row < size ? *pixel(row) : mirror_image(*pixel(end - row), 4));
        };
        add_points(quadrant, [turning](std::size_t row) {
            return std::optional(ExactPoint{turning(row)->x, turning(row)->y});
        });
        quadrant.why = [why = walk.why, size, end = quadrant.size - 1](std::size_t row) {
            return why(row < size ? row : end - row);
        };
        quadrant.place = [turning, center = facts.center](std::size_t row) {
            return std::optional(to_vec2(*turning(row) + center));
        };
        quadrant.column("the point")->name = "(x, y)";
        add_images(quadrant, turning, 4, facts.center);
        for (FactColumn& column : quadrant.columns)
            column.is_derived = true;
        facts.tables.push_back(std::move(quadrant));
    }
}

/// `turn` is the first row of region 2.
Decider ellipse_decider(Point r, std::size_t turn) {
    const Rational rx2 = r.x * r.x;
    const Rational ry2 = r.y * r.y;
    return {fmt::format("{0} − {1}·{2} + {1}/4", r.y * r.y, r.x * r.x, r.y),
            [turn](std::size_t row, Point from, const Rational& d) {
                return from + (row <= turn ? Point{1, d >= 0 ? -1 : 0} : Point{d <= 0 ? 1 : 0, -1});
            },
            [=](std::size_t row, Point from, Point to, const Rational& d) {
                const Show show(Notation::decimals);
                if (const Rational x = to.x + Rational(1, 2); row == turn)
                    return Decider::Change{ry2 * x * x + rx2 * (to.y - 1) * (to.y - 1) - rx2 * ry2,
                                           fmt::format("{0}·({2} + 1/2)² + {1}·({3} − 1)² − {1}·{0}",
                                                       show(ry2), show(rx2), to.x, to.y)};
                const Rational across = to.x == from.x ? 0 : 2 * ry2 * to.x;
                const Rational down = to.y == from.y ? 0 : 2 * rx2 * to.y;
                const Rational last = row < turn ? ry2 : rx2;
                return Decider::Change{d + across - down + last,
                                       show(d) + (across == 0 ? "" : " + " + show(across)) +
                                           (down == 0 ? "" : " − " + show(down)) + " + " + show(last)};
            }};
}

void add_ellipse_facts(const Question& question, const Trace& trace, Facts& facts) {
    const RowSource traced = rows_of(trace);
    const std::size_t size = trace.size();
    const std::size_t d = column_of(trace, "d");
    const Point r = question.drawn
                        ? Point{pixels_in(trace, traced)(size - 1)->x, pixels_in(trace, traced)(0)->y}
                        : pixel_at(question.point("radius"));
    for (const auto& [letter, other, radius] : {std::tuple{'x', 'a', r.x}, {'y', 'b', r.y}}) {
        facts.add_constant(fmt::format("r{}", letter), {other}, {radius});
        facts.add_constant(fmt::format("r{}²", letter), fmt::format("{}2", other), {radius * radius},
                           fmt::format("{}² = {}", radius, radius * radius));
    }
    std::size_t turn = 0;
    for (std::size_t end = size; turn < end;)
        if (const std::size_t middle = (turn + end) / 2; traced(middle).front() == Value(Coord{1}))
            turn = middle + 1;
        else
            end = middle;

    // The loops leave a value at the tip, and region 1 one at the turn, that the trace has no use for.
    const auto left_at = [&](std::size_t row, std::size_t turning) {
        const std::optional<Rational> before =
            row > 0 && row < size ? number_in(traced(row - 1)[d]) : std::nullopt;
        const PixelSource pixel = pixels_in(trace, traced);
        return before
                   ? Value(
                         ellipse_decider(r, turning).update(row, *pixel(row - 1), *pixel(row), *before).value)
                   : Value();
    };
    const Value at_turn = left_at(turn, size);
    const RowSource rows = [traced, size, d, at_tip = left_at(size - 1, turn)](std::size_t row) {
        Row cells = traced(row);
        cells[d] = row + 1 == size && cells[d] == Value() ? at_tip : cells[d];
        return cells;
    };
    const auto add_walk = [&](const RowSource& source, std::size_t count,
                              const std::optional<Decider>& decider) -> FactTable& {
        FactTable& walk = facts.tables.emplace_back(walk_of(trace, source, count, facts.center, decider));
        walk.is_spare = {};
        walk.call("2ry2x", "2b2x|dx|px");
        walk.call("2rx2y", "2a2y|dy|py");
        walk.column("region")->is_decision = true;
        add_images(walk, pixels_in(trace, source), 4, facts.center);
        return walk;
    };
    FactColumn& decision = *add_walk(rows, size, ellipse_decider(r, turn)).column("d");
    decision.or_else = [turn, at_turn](std::size_t row) { return row == turn ? Row{at_turn} : Row(); };
    decision.why = [plain = decision.why, turn](std::size_t row) {
        Reason reason = plain(row);
        if (row == turn)
            reason.rule = "region 2 starts afresh, with d = ry²(x + 1/2)² + rx²(y − 1)² − rx²·ry².";
        return reason;
    };
    if (turn == 0 || turn == size)
        return;

    // Some tables have the pixel at the turn in both regions.
    const auto why = decision.why;
    FactTable& twice = add_walk(
        [=](std::size_t row) {
            Row cells = rows(row <= turn ? row : row - 1);
            if (row == turn)
                std::tie(cells.front(), cells[d]) = std::pair(Coord{1}, at_turn);
            return cells;
        },
        size + 1, std::nullopt);
    for (FactColumn& column : twice.columns) {
        column.is_derived = true;
        column.why = [own = column.name == "d" ? why : twice.why, turn](std::size_t row) {
            return own(row <= turn ? row : row - 1);
        };
    }
}

} // namespace

void add_curve_facts(const Question& question, const Trace& trace, Facts& facts) {
    facts.center = center_of(staging_of(question).scene.shapes.back());
    facts.listed_parts = {
        everywhere, {{facts.center.x, everywhere.columns.last}, {facts.center.y, everywhere.rows.last}}};
    facts.has_every_point = true;
    facts.add_point("the centre", "centre|center|xcyc|hk", {facts.center.x, facts.center.y});
    facts.add_point("the origin", "", {0, 0}).is_derived = true;
    facts.add_constant("xc", "cx", {facts.center.x});
    facts.add_constant("yc", "cy", {facts.center.y});
    if (has_column(trace, "region"))
        add_ellipse_facts(question, trace, facts);
    else
        add_circle_facts(question, trace, facts);
    const Point first = *pixels_in(trace, rows_of(trace))(0);
    for (const Point start : {first, first + facts.center})
        facts.add_point("the first point", std::string(first_point_names), {start.x, start.y}).is_derived =
            true;
}

} // namespace rasterscope
