#include "problem/facts/facts.hpp"

#include "problem/description.hpp"
#include "problem/facts/family_facts.hpp"
#include "problem/families/shared_givens.hpp"

#include <unordered_map>

namespace rasterscope {

FactColumn* FactTable::column(std::string_view name) {
    const auto found =
        std::find_if(columns.begin(), columns.end(), [&](const FactColumn& one) { return one.name == name; });
    return found == columns.end() ? nullptr : &*found;
}

void FactTable::call(std::string_view name, std::string_view names) {
    if (FactColumn* found = column(name))
        found->called += fmt::format("|{}", names);
}

FactColumn& Facts::add_constant(std::string name, std::string called, const Row& value,
                                const std::string& arithmetic) {
    Reason reason{arithmetic.empty() ? "it is given." : "", arithmetic};
    return tables.front().add({.name = std::move(name),
                               .called = std::move(called),
                               .at = [value](std::size_t /*row*/) { return value; },
                               .why = [reason](std::size_t /*row*/) { return reason; }});
}

FactColumn& Facts::add_point(std::string name, std::string called, const ExactPoint& point) {
    FactColumn& column = add_constant(std::move(name), std::move(called), {point.x, point.y});
    column.kind = FactColumn::Kind::points;
    return column;
}

Facts facts_of(const Question& question, const Trace& trace) {
    Facts facts;
    description_of(*question.algorithm).answers.add_facts(question, trace, facts);
    return facts;
}

std::optional<std::size_t> step_with_reason(const Trace& trace, std::size_t step) {
    if (!has_column(trace, "d") && !has_column(trace, "e"))
        return step;
    return step == 0 ? std::nullopt : std::optional(step - 1);
}

std::optional<Rational> number_in(const Value& value) {
    if (const auto* whole = std::get_if<Coord>(&value))
        return Rational(*whole);
    if (const auto* real = std::get_if<double>(&value))
        return Rational::from_decimal(*real);
    const auto* fraction = std::get_if<Rational>(&value);
    return fraction != nullptr ? std::optional(*fraction) : std::nullopt;
}

RowSource rows_of(const Trace& trace) {
    return [&trace, made = std::make_shared<std::unordered_map<std::size_t, Row>>()](std::size_t step) {
        const auto [row, is_new] = made->try_emplace(step);
        if (is_new)
            row->second = trace.row(step, Show());
        return row->second;
    };
}

std::size_t column_of(const Trace& trace, std::string_view name) {
    return std::find(trace.columns.begin(), trace.columns.end(), name) - trace.columns.begin();
}

Reason reason_at(const Trace& trace, std::size_t step) {
    if (trace.size() == 0)
        return {};
    step = std::min(step, trace.size() - 1);
    return {.rule = trace.explain(step, Show(trace.notation)).sentence, .step = step};
}

FactColumn point_column(std::string name, std::string called, PointSource point) {
    return {std::move(name), std::move(called),
            [point = std::move(point)](std::size_t row) {
                const std::optional<ExactPoint> p = point(row);
                return p ? Row{p->x, p->y} : Row();
            },
            FactColumn::Kind::points};
}

FactTable table_of(const Trace& trace, const RowSource& rows) {
    FactTable table{.role = FactTable::Role::working, .size = trace.size()};
    table.why = [&trace](std::size_t row) { return reason_at(trace, row); };
    table.is_spare = [rows](std::size_t row) {
        return join(rows(row), "", Show()).find_first_of("0123456789") == std::string::npos;
    };
    for (std::size_t i = 0; i < trace.columns.size(); ++i) {
        const std::string name(trace.columns[i]);
        if (name == "k")
            continue;
        const bool is_code = name.starts_with("code") || name == "and" || name == "or";
        table.add({name, "", [rows, i](std::size_t row) { return Row{rows(row)[i]}; },
                   is_code ? FactColumn::Kind::code : FactColumn::Kind::plain, states_row});
    }
    for (std::size_t x = 0; x < trace.columns.size(); ++x) {
        const std::string ending(trace.columns[x].substr(1));
        const std::size_t y = column_of(trace, 'y' + ending);
        if (!trace.columns[x].starts_with('x') || y == trace.columns.size())
            continue;
        const auto point = [rows, x, y](std::size_t row) {
            const Row cells = rows(row);
            const std::optional<Rational> across = number_in(cells[x]);
            const std::optional<Rational> up = number_in(cells[y]);
            return across && up ? std::optional(ExactPoint{*across, *up}) : std::nullopt;
        };
        table
            .add(point_column(fmt::format("(x{0}, y{0})", ending), ending.empty() ? "" : 'p' + ending, point))
            .states = states_row;
    }
    table.call("edge", "boundary|side|border");
    return table;
}

void add_points(FactTable& table, const PointSource& point) {
    table.add(point_column("the point", "point|vertex|xy", point)).states = states_row;
    for (const auto axis : {&ExactPoint::x, &ExactPoint::y})
        table.add({.name = axis == &ExactPoint::x ? "x" : "y",
                   .called = "",
                   .at =
                       [point, axis](std::size_t row) {
                           const std::optional<ExactPoint> p = point(row);
                           return p ? Row{*p.*axis} : Row();
                       },
                   .states = axis == &ExactPoint::x ? states_x : states_y});
    table.place = [point](std::size_t row) {
        const std::optional<ExactPoint> p = point(row);
        return p ? std::optional(to_vec2(*p)) : std::nullopt;
    };
}

FactTable list_of(const Ring& points, FactTable::Role role, FactTable::Order order, const Trace& trace) {
    FactTable table{role, order, points.size()};
    const auto shared = std::make_shared<const Ring>(points);
    add_points(table, [shared](std::size_t row) { return std::optional((*shared)[row]); });
    table.why = [shared, role, &trace](std::size_t row) {
        if (role == FactTable::Role::given)
            return Reason{"it is given."};
        constexpr std::size_t most_searched = 500;
        const std::string text = row < shared->size() ? Show(trace.notation)((*shared)[row]) : "";
        for (std::size_t step = 0; step < std::min(trace.size(), most_searched) && !text.empty(); ++step)
            if (Reason reason = reason_at(trace, step); reason.rule.find(text) != std::string::npos)
                return reason;
        return reason_at(trace, trace.size());
    };
    return table;
}

void add_vertices(const Question& question, const Trace& trace, Facts& facts) {
    if (!question.has("points"))
        return;
    Ring vertices;
    for (const Vec2 vertex : question.points("points"))
        vertices.push_back(exact(vertex));
    facts.tables.push_back(list_of(vertices, FactTable::Role::given, FactTable::Order::ring, trace));
    facts.tables.back().called = "given|original|subject";
}

void add_window(const Question& question, const Trace& trace, Facts& facts) {
    if (question.drawn)
        return;
    const Region window(window_of(question));
    if (const Disc* disc = window.disc()) {
        facts.add_point("the window's centre", "", exact(disc->center));
        facts.add_constant("the window's radius", "r|radius", {disc->radius});
        return;
    }
    for (const Ring& corners : {window.points, Ring(window.points.rbegin(), window.points.rend())})
        facts.tables.push_back(list_of(corners, FactTable::Role::given, FactTable::Order::ring, trace));
    if (window.form != Form::rectangle)
        return;
    const Box& box = window.bounds;
    facts.add_constant("xmin", "xwmin|xl|xleft|wxmin", {box.x_min});
    facts.add_constant("xmax", "xwmax|xr|xright|wxmax", {box.x_max});
    facts.add_constant("ymin", "ywmin|yb|ybottom|wymin", {box.y_min});
    facts.add_constant("ymax", "ywmax|yt|ytop|wymax", {box.y_max});
    facts.add_constant("the window", "window", {box.x_min, box.y_min, box.x_max, box.y_max});
    facts.add_constant("the window", "window", {box.x_min, box.x_max, box.y_min, box.y_max});
    facts.add_constant("the window", "window", {box.x_min, box.y_max, box.x_max, box.y_min});
    facts.add_constant("the window's x", "x", {box.x_min, box.x_max});
    facts.add_constant("the window's y", "y", {box.y_min, box.y_max});
}

} // namespace rasterscope
