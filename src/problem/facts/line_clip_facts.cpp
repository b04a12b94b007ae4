#include "clip/half_plane.hpp"
#include "problem/facts/family_facts.hpp"
#include "problem/families/shared_givens.hpp"

namespace rasterscope {
namespace {

constexpr std::string_view enter_names =
    "t0|t1|u0|u1|te|ue|tmin|umin|tin|uin|tentering|uenter|tentry|tlow|tlower|tl";
constexpr std::string_view leave_names =
    "t1|t2|u1|u2|tl|ul|tmax|umax|tout|uout|tleaving|uleave|texit|uexit|tupper|tu";
constexpr std::string_view quotient_names = "r|u|q/p|qk/pk|qi/pi|ratio";
constexpr std::string_view code_names = "code|outcode|regioncode|oc|bitcode|tbrl";

struct LineClipFacts {
    const Trace& trace;
    Facts& facts;
    LineAndWindow problem;
    Options options;
    Show show{trace.notation};
    ExactSegment line = problem.line;
    ExactPoint d = line.to - line.from;
    BoxOf<Rational> box = problem.window;
    /// In the order of box_edge_names.
    std::array<Rational, 4> p{-d.x, d.x, -d.y, d.y};
    std::array<Rational, 4> q{line.from.x - box.x_min, box.x_max - line.from.x, line.from.y - box.y_min,
                              box.y_max - line.from.y};

    void add_constants() const {
        facts.add_constant("the line", "", {line.from.x, line.from.y, line.to.x, line.to.y}).kind =
            FactColumn::Kind::points;
        facts.add_constant("D", "direction", {d.x, d.y}, "D = P2 − P1").kind = FactColumn::Kind::points;
        for (const auto& [letter, first, last] :
             {std::tuple{'x', line.from.x, line.to.x}, {'y', line.from.y, line.to.y}}) {
            facts.add_constant(fmt::format("{}1", letter), fmt::format("{0}0|{0}a", letter), {first});
            facts.add_constant(fmt::format("{}2", letter), fmt::format("{}b", letter), {last});
            facts.add_constant(
                fmt::format("Δ{}", letter), fmt::format("delta{}", letter), {last - first},
                fmt::format("Δ{} = {} = {}", letter, minus(last, first, show), show(last - first)));
        }
        if (d.x != 0) {
            facts.add_constant("m", "slope|gradient", {d.y / d.x},
                               fmt::format("m = Δy/Δx = {}/{}", term(d.y, show), term(d.x, show)));
            facts.add_constant("the intercept", "b|c|intercept", {line.from.y - d.y / d.x * line.from.x},
                               fmt::format("y1 − m·x1 = {} − {}·{}", show(line.from.y), term(d.y / d.x, show),
                                           term(line.from.x, show)));
        }
        if (d.y != 0)
            facts.add_constant("1/m", "", {d.x / d.y},
                               fmt::format("1/m = Δx/Δy = {}/{}", term(d.x, show), term(d.y, show)));
    }

    ExactPoint at(const Rational& t) const { return {line.from.x + t * d.x, line.from.y + t * d.y}; }
    std::string code_of(const ExactPoint& point) const {
        return outcode_digits(outcode(point, box), options.outcode_order);
    }

    std::string meeting_arithmetic(std::size_t edge) const {
        const ExactPoint cut = at(q[edge] / p[edge]);
        const auto known = edge < 2 ? &ExactPoint::x : &ExactPoint::y;
        const auto sought = edge < 2 ? &ExactPoint::y : &ExactPoint::x;
        return fmt::format("{} = {}, so {} = {} + ({})·{}/{} = {}", edge < 2 ? 'x' : 'y', show(cut.*known),
                           edge < 2 ? 'y' : 'x', show(line.from.*sought),
                           minus(cut.*known, line.from.*known, show), term(d.*sought, show),
                           term(d.*known, show), show(cut.*sought));
    }

    /// The ends, and where the line meets each border: whichever cuts are made, and in whatever order.
    void add_meetings() const {
        Ring points{line.from, line.to};
        std::vector<std::string> labels{"a|p1|start|first", "b|p2|end|second"};
        std::vector<Reason> reasons(2, {"it is given."});
        for (std::size_t edge = 0; edge < p.size(); ++edge)
            if (p[edge] != 0) {
                points.push_back(at(q[edge] / p[edge]));
                labels.emplace_back(box_edge_names[edge]);
                reasons.push_back({fmt::format("the line meets the {} border at {}.", box_edge_names[edge],
                                               show(points.back())),
                                   meeting_arithmetic(edge)});
            }
        for (FactTable& piece : facts.tables)
            if (piece.role == FactTable::Role::piece)
                piece.why = [points, reasons, why = piece.why, place = piece.place,
                             size = piece.size](std::size_t row) {
                    Reason reason = why(row);
                    for (std::size_t i = 0; i < points.size() && row < size; ++i)
                        if (to_vec2(points[i]) == place(row))
                            reason.arithmetic = reasons[i].arithmetic;
                    return reason;
                };

        FactTable table = list_of(points, FactTable::Role::opening, FactTable::Order::any, trace);
        table.is_spare = [](std::size_t row) { return row >= 2; };
        table.label = [labels](std::size_t row) { return labels[row]; };
        table.why = [reasons](std::size_t row) { return reasons[row]; };
        for (FactColumn& column : table.columns)
            column.states = states_nothing;
        const auto why = [*this, points](std::size_t row) {
            const Outcode code = outcode(points[row], box);
            Names beyond;
            for (const Border border : options.outcode_order)
                if ((code & bit_of(border)) != 0)
                    beyond.push_back(name_of(border));
            return Reason{fmt::format(
                "the bits are {}, and {} is beyond {}.",
                join(options.outcode_order, ", ", [](Border one) { return name_of(one); }), show(points[row]),
                beyond.empty() ? "no border" : "the " + join(beyond, " and the "))};
        };
        table.add({.name = "the outcode",
                   .called = std::string(code_names) + "|c",
                   .at = [*this, points](std::size_t row) { return Row{code_of(points[row])}; },
                   .kind = FactColumn::Kind::code,
                   .states = states_row,
                   .why = why});
        for (const Border border : options.outcode_order)
            table.add({.name = fmt::format("the {} bit", name_of(border)),
                       .called = fmt::format("{}|{}", name_of(border), name_of(border).front()),
                       .at =
                           [points, border, window = box](std::size_t row) {
                               return Row{(outcode(points[row], window) & bit_of(border)) != 0};
                           },
                       .is_derived = true,
                       .why = why});
        facts.tables.push_back(std::move(table));
    }

    /// The nine regions' codes, as they are drawn.
    void add_regions() const {
        FactTable table{FactTable::Role::given, FactTable::Order::fixed, 3};
        table.why = [](std::size_t /*row*/) {
            return Reason{"a region has a 1 for each border that it is beyond."};
        };
        for (const Rational& x : {box.x_min - 1, box.x_min, box.x_max + 1})
            table.add(
                {.name = "the region's code",
                 .called = "",
                 .at =
                     [*this, x](std::size_t row) {
                         return Row{code_of({x, std::array{box.y_max + 1, box.y_max, box.y_min - 1}[row]})};
                     },
                 .is_derived = true});
        facts.tables.push_back(std::move(table));
    }

    /// The trace stops at the edge that rejects the line, and people work out all four.
    void add_edges() const {
        FactTable table{FactTable::Role::working, FactTable::Order::any, p.size()};
        table.is_spare = [size = trace.size()](std::size_t row) { return row >= size; };
        table.label = [](std::size_t row) { return fmt::format("{}|{}", box_edge_names[row], row + 1); };
        const auto add = [&](const std::string& name, std::string_view called, auto value, auto arithmetic) {
            table.add({.name = name,
                       .called = std::string(called),
                       .at = value,
                       .states = states_row,
                       .why = [arithmetic, &steps = trace](std::size_t row) {
                           Reason reason = row < steps.size() ? reason_at(steps, row) : Reason();
                           reason.arithmetic = arithmetic(row);
                           return reason;
                       }});
        };
        add(
            "p", "", [p = p](std::size_t row) { return Row{p[row]}; },
            [*this](std::size_t row) {
                return fmt::format("p{} = {}Δ{} = {}", row + 1, row % 2 == 0 ? "−" : "", "xxyy"[row],
                                   show(p[row]));
            });
        add(
            "q", "", [q = q](std::size_t row) { return Row{q[row]}; },
            [*this](std::size_t row) {
                const std::array sums{
                    minus(line.from.x, box.x_min, show), minus(box.x_max, line.from.x, show),
                    minus(line.from.y, box.y_min, show), minus(box.y_max, line.from.y, show)};
                const std::array formulas{"x1 − xmin", "xmax − x1", "y1 − ymin", "ymax − y1"};
                return fmt::format("q{} = {} = {} = {}", row + 1, formulas[row], sums[row], show(q[row]));
            });
        add(
            "t", std::string(quotient_names) + "|tl|tr|tb|tt",
            [*this](std::size_t row) { return p[row] == 0 ? Row() : Row{q[row] / p[row]}; },
            [*this](std::size_t row) {
                return fmt::format("t = q/p = {}/{}", term(q[row], show), term(p[row], show));
            });
        add(
            "kind", "type",
            [p = p](std::size_t row) {
                return p[row] == 0 ? Row() : Row{std::string(p[row] < 0 ? "entering" : "leaving")};
            },
            [](std::size_t /*row*/) { return std::string(); });
        table.columns.back().states = states_nothing;
        table.add({.name = "(p, q)",
                   .called = "pq",
                   .at =
                       [p = p, q = q](std::size_t row) {
                           return Row{p[row], q[row]};
                       },
                   .kind = FactColumn::Kind::points,
                   .states = states_row,
                   .is_derived = true,
                   .why = table.column("q")->why});
        for (const int side : {-1, 1}) {
            const auto bound = [*this, side](std::size_t row) {
                Rational t = side < 0 ? 0 : 1;
                for (std::size_t edge = 0; edge <= row; ++edge)
                    if (sign(p[edge]) == side)
                        t = side < 0 ? std::max(t, q[edge] / p[edge]) : std::min(t, q[edge] / p[edge]);
                return Row{t};
            };
            const auto arithmetic = [*this, side, bound](std::size_t row) {
                std::string text = side < 0 ? "max(0" : "min(1";
                for (std::size_t edge = 0; edge <= row; ++edge)
                    text += sign(p[edge]) == side ? ", " + show(q[edge] / p[edge]) : "";
                return fmt::format("{}) = {}", text, show(bound(row).front()));
            };
            const std::string name = side < 0 ? "t_enter" : "t_leave";
            add(name, side < 0 ? enter_names : leave_names, bound, arithmetic);
            table.columns.back().is_derived = true;
            facts.add_constant(name, std::string(side < 0 ? enter_names : leave_names), bound(3),
                               arithmetic(3));
        }
        const auto last = [&](std::string_view name) {
            return *number_in(table.column(name)->at(3).front());
        };
        facts.add_point("the range of t", "t|u", {last("t_enter"), last("t_leave")}).is_derived = true;
        facts.tables.push_back(std::move(table));
    }
};

/// A trace has a point as text, "(3, -1/2)".
Row numbers_in(const Row& cell) {
    const auto* text = std::get_if<std::string>(cell.data());
    if (text == nullptr)
        return number_in(cell[0]) ? cell : Row();
    Row numbers;
    for (const std::string_view number : split_at(std::string_view(*text).substr(1, text->size() - 2), ',')) {
        const Names terms = split_at(trimmed(number), '/');
        const auto read = [](std::string_view term) {
            return Rational::from_decimal(std::strtod(std::string(term).c_str(), nullptr));
        };
        numbers.emplace_back(read(terms[0]) / (terms.size() > 1 ? read(terms[1]) : 1));
    }
    return numbers;
}

/// A normal may be of any length, and point either way. Its products change with it.
void add_other_normals(FactTable& steps) {
    const auto normal = steps.column("n")->at;
    for (const auto& [is_unit, side] : {std::pair{true, 1}, {true, -1}, {false, -1}})
        for (const std::string_view name : {"n", "w_n", "d_n"}) {
            FactColumn column = *steps.column(name);
            column.at = [=, plain = column.at, to_unit = is_unit, to_side = side](std::size_t row) {
                const Row n = numbers_in(normal(row));
                const Rational length =
                    (*number_in(n[0]) * *number_in(n[0]) + *number_in(n[1]) * *number_in(n[1])).sqrt();
                Row scaled = numbers_in(plain(row));
                for (Value& value : scaled)
                    value = *number_in(value) * to_side / (to_unit && length != 0 ? length : 1);
                return scaled;
            };
            column.is_derived = true;
            steps.add(std::move(column));
        }
}

void name_line_clip_columns(FactTable& steps) {
    steps.call("t", quotient_names);
    steps.call("t_enter", enter_names);
    steps.call("t_leave", leave_names);
    steps.call("code1", "code|outcode|c1|outcode1|oc1|regioncode1|codep1|codea");
    steps.call("code2", "code|outcode|c2|outcode2|oc2|regioncode2|codep2|codeb");
    steps.call("n", "normal");
    for (const std::string_view name : {"f", "n", "middle"})
        if (FactColumn* column = steps.column(name))
            column->kind = FactColumn::Kind::points;
    if (steps.column("n") != nullptr)
        add_other_normals(steps);
    if (steps.column("edge") != nullptr)
        steps.order = FactTable::Order::any;
}

} // namespace

void add_line_clip_facts(const Question& question, const Trace& trace, Facts& facts) {
    facts.tolerance = question.algorithm->reads("tolerance") ? question.options.tolerance : 0;
    const auto* kept = result_named<std::vector<ExactSegment>>(trace, "segments");
    const auto* whole = std::get_if<Mark::Stroke>(&trace.ideal.back().form);
    const std::vector<ExactSegment> parts = kept != nullptr ? *kept : std::vector<ExactSegment>();
    const bool is_uncut = whole != nullptr && parts.size() == 1 && to_vec2(parts[0].from) == whole->from &&
                          to_vec2(parts[0].to) == whole->to;
    facts.ruling = {parts.empty() ? Verdict::rejected
                    : is_uncut    ? Verdict::accepted
                                  : Verdict::cut,
                    parts.empty() || is_uncut};
    for (const ExactSegment& part : parts) {
        facts.tables.push_back(
            list_of({part.from, part.to}, FactTable::Role::piece, FactTable::Order::fixed, trace));
        facts.tables.back().label = [](std::size_t row) {
            return std::string(row == 0 ? "first" : "second");
        };
        facts.tables.back().called = "clipped|final|result|answer|visible|accepted|kept|draw";
    }
    name_line_clip_columns(facts.tables.emplace_back(table_of(trace, rows_of(trace))));
    if (question.drawn)
        return;

    const std::vector<Vec2> ends = question.points("points");
    const LineClipFacts clip{trace, facts, {ends[0], ends[1], window_of(question)}, question.options};
    clip.add_constants();
    add_window(question, trace, facts);
    if (has_column(trace, "t_enter")) {
        facts.add_constant("t_enter at the start", std::string(enter_names), {Coord{0}}).is_derived = true;
        facts.add_constant("t_leave at the start", std::string(leave_names), {Coord{1}}).is_derived = true;
        facts.add_point("the range of t at the start", "t|u", {0, 1}).is_derived = true;
    }
    if (clip.problem.region->form != Form::rectangle) {
        for (const ExactPoint& end : {clip.line.from, clip.line.to})
            facts.add_point("the line's end", "", end);
        return;
    }
    // Cyrus-Beck's normals and their products are points too, in many conventions.
    facts.has_every_point = !has_column(trace, "n");
    clip.add_meetings();
    if (has_column(trace, "q"))
        clip.add_edges();
    if (!question.algorithm->reads("outcode-order"))
        return;
    clip.add_regions();
    // A border's name may stand for its place as well as for its bit.
    for (const auto& [side, names] :
         {std::pair{"xmin", "l|left"}, {"xmax", "r|right"}, {"ymin", "b|bottom"}, {"ymax", "t|top"}})
        facts.tables.front().call(side, names);
}

} // namespace rasterscope
