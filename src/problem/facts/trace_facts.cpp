#include "catalog/recipe.hpp"
#include "geometry/fractions.hpp"
#include "problem/description.hpp"
#include "problem/facts/family_facts.hpp"

namespace rasterscope {
namespace {

using TableRole = FactTable::Role;
using TableOrder = FactTable::Order;
using Rows = std::vector<Row>;

/// Past this many steps, their side tables are not offered.
constexpr std::size_t most_steps_with_sides = 64;

Rows turned_over(const Rows& rows) {
    Rows columns(rows.empty() ? 0 : rows.front().size());
    for (const Row& row : rows)
        for (std::size_t i = 0; i < columns.size(); ++i)
            columns[i].push_back(i < row.size() ? row[i] : Value());
    return columns;
}

Reason by_rule(std::string rule) {
    return {.rule = std::move(rule)};
}

/// A column for each cell, and one for a whole row. A row is stated by its first and its last cell.
FactTable grid_facts(Rows grid, const Names& names, TableRole role, const std::string& what) {
    const auto rows = std::make_shared<const Rows>(std::move(grid));
    const std::size_t width = rows->empty() ? 0 : rows->front().size();
    FactTable table{.role = role, .size = rows->size()};
    table.add({what, "", [rows](std::size_t row) { return (*rows)[row]; },
               width == 2 ? FactColumn::Kind::points : FactColumn::Kind::plain, states_row});
    for (std::size_t i = 0; i < width && width > 1; ++i)
        table.add(
            {.name = i < names.size() ? std::string(names[i]) : fmt::format("column {} of {}", i + 1, what),
             .called = "",
             .at = [rows,
                    i](std::size_t row) { return i < (*rows)[row].size() ? Row{(*rows)[row][i]} : Row(); },
             .states = i == 0           ? states_x
                       : i + 1 == width ? states_y
                                        : states_nothing});
    return table;
}

/// Points as a list, as the rows of a matrix and as its columns, each with or without the 1 that makes them
/// homogeneous.
void add_point_facts(const Rows& points, TableRole role, const std::function<Reason(std::size_t)>& why,
                     bool is_of_matrices, Facts& facts) {
    constexpr std::size_t most_in_a_matrix = 12;
    FactTable& list = facts.tables.emplace_back(grid_facts(points, {"x", "y", "z"}, role, "the point"));
    list.why = why;
    // One point alone is often only the end of its own working.
    if (role == TableRole::answer && points.size() == 1 && !is_of_matrices)
        list.role = TableRole::piece;
    list.columns.front().called = "p|q|point|vertex";
    list.called = role == TableRole::given   ? "given|original"
                  : role == TableRole::aside ? ""
                                             : "final|new|answer|result|image|transformed";
    if (is_of_matrices)
        list.label = [](std::size_t row) {
            return row < 26 ? std::string(1, static_cast<char>('a' + row)) : "";
        };
    list.is_spare = [whole = list.columns.front().at](std::size_t row) { return whole(row).empty(); };
    list.place = [whole = list.columns.front().at](std::size_t row) {
        const Row point = whole(row);
        return point.empty() ? std::nullopt
                             : std::optional(to_vec2(ExactPoint{*number_in(point[0]), *number_in(point[1])}));
    };
    if (!is_of_matrices || points.size() > most_in_a_matrix)
        return;
    list.add({.name = "w", .called = "h", .at = [](std::size_t /*row*/) { return Row{Coord{1}}; }});
    Rows columns = turned_over(points);
    columns.emplace_back(points.size(), Coord{1});
    FactTable& matrix = facts.tables.emplace_back(grid_facts(columns, {}, role, "the matrix of points"));
    matrix.is_spare = [last = columns.size() - 1](std::size_t row) { return row == last; };
    for (std::size_t i = 1; i < matrix.columns.size(); ++i) {
        matrix.columns[i].why = [why, i](std::size_t /*row*/) { return why(i - 1); };
        matrix.columns[i].is_derived = points.front().size() == 3; // A point in space runs down it too.
    }
}

/// Books that write points the other way have the transpose.
void add_matrix_facts(const Rows& rows, TableRole role, const std::string& name, Facts& facts) {
    for (const Rows& form :
         rows == turned_over(rows) ? std::vector<Rows>{rows} : std::vector{rows, turned_over(rows)}) {
        FactTable& table = facts.tables.emplace_back(grid_facts(form, {}, role, name));
        table.called = "matrix|m";
        table.why = [name](std::size_t /*row*/) {
            return by_rule(fmt::format("It is an entry of {}.", name));
        };
    }
}

void add_given_facts(const Question& question, bool is_of_matrices, Facts& facts) {
    for (const Given* given : givens_of(*question.algorithm)) {
        if (!question.has(given->name))
            continue;
        const GivenValue& value = question.givens.at(given->name);
        Row numbers;
        for (const double number : value.numbers)
            numbers.emplace_back(typed_number(number));
        if (given->kind == Given::Kind::points && given->count.last > 1 && given->dimensions > 1) {
            Rows points;
            for (auto first = numbers.begin(); first != numbers.end(); first += given->dimensions)
                points.emplace_back(first, first + given->dimensions);
            add_point_facts(
                points, TableRole::given, [](std::size_t /*row*/) { return by_rule("it is given."); },
                is_of_matrices, facts);
            continue;
        }
        std::string called(given->name);
        for (const GivenPart& part : given->wording.parts)
            called += part.place == 0 && part.width == std::ssize(numbers) ? '|' + part.phrases : "";
        std::erase(called, ' ');
        // A text, such as a chain's steps, is read for its numbers.
        facts.add_constant(std::string(given->title), called,
                           given->kind == Given::Kind::text ? Row{value.text} : numbers);
    }
}

/// The step that makes the last of some results, if each step makes one.
std::function<Reason(std::size_t)> last_steps(const Trace& trace, std::size_t count) {
    return [&trace, count](std::size_t row) {
        return reason_at(trace, trace.size() - std::min(count, trace.size()) + row);
    };
}

void add_result_facts(const Result& result, const Trace& trace, bool is_of_matrices, Facts& facts) {
    const std::string name(result.name);
    if (const auto* value = std::get_if<Value>(&result.value)) {
        if (const auto* yes = std::get_if<bool>(value)) {
            facts.ruling = {.verdict = *yes ? Verdict::accepted : Verdict::rejected, .is_of_face = true};
            return;
        }
        FactTable& table = facts.tables.emplace_back(grid_facts({{*value}}, {}, TableRole::answer, name));
        if (has_column(trace, "quantity"))
            table.why = last_steps(trace, 1);
        table.call(name, "total|" + name.substr(0, 1));
        facts.sole_answer = name;
    } else if (const auto* numbers = std::get_if<Row>(&result.value)) {
        facts.tables.emplace_back(grid_facts({*numbers}, {}, TableRole::answer, name))
            .call(name, name.substr(0, 1));
    } else if (const auto* rings = std::get_if<std::vector<Ring>>(&result.value)) {
        Ring vertices;
        for (const Ring& ring : *rings)
            append(vertices, ring);
        std::sort(vertices.begin(), vertices.end());
        vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
        facts.tables.push_back(list_of(vertices, TableRole::piece, TableOrder::any, trace));
    } else if (const auto* rows = std::get_if<Rows>(&result.value); rows != nullptr && name == "matrix") {
        add_matrix_facts(*rows, TableRole::answer, "the matrix", facts);
    } else if (rows != nullptr && name == "points") {
        add_point_facts(*rows, TableRole::answer, last_steps(trace, rows->size()), is_of_matrices, facts);
    } else if (rows != nullptr) {
        facts.tables
            .emplace_back(grid_facts(*rows, {"x", "y", trace.columns.front()}, TableRole::answer, name))
            .order = TableOrder::any;
    }
}

/// Whether a transform in space takes every point to the same z, which an answer may then leave out.
bool is_onto_screen(const Trace& trace) {
    const Rows& matrix = *result_named<Rows>(trace, "matrix");
    const auto entry = [&](std::size_t row, std::size_t i) {
        return static_cast<double>(*number_in(matrix[row][i]));
    };
    for (std::size_t i = 0; i < 4 && matrix.size() == 4; ++i)
        for (std::size_t j = 0; j < i; ++j)
            if (tidied(entry(2, i) * entry(3, j) - entry(2, j) * entry(3, i)) != 0)
                return false;
    return matrix.size() == 4;
}

/// What a perspective's matrix gives, before the division by w.
void add_undivided_facts(const Trace& trace, const RowSource& rows, Facts& facts) {
    constexpr std::size_t most_rows = 200;
    Rows all;
    for (std::size_t step = 0; step < std::min(trace.size(), most_rows); ++step) {
        const Row cells = rows(step);
        const std::optional<Rational> w = number_in(cells[column_of(trace, "w")]);
        Row point;
        for (std::size_t i = column_of(trace, "new_x"); i < cells.size() && w && *w != 1; ++i)
            if (const std::optional<Rational> number = number_in(cells[i]))
                point.emplace_back(std::round(static_cast<double>(*number * *w) * 1e6) / 1e6);
        if (point.size() == 3) {
            point.emplace_back(*w);
            all.push_back(point);
        }
    }
    if (!all.empty())
        facts.tables.push_back(grid_facts(all, {}, TableRole::aside, "the point before its division"));
}

/// A transform's points after each factor but the last, and the given ones beside the final ones.
void add_stage_facts(const Trace& trace, const RowSource& rows, Facts& facts) {
    constexpr std::size_t most_stages = 40;
    const std::size_t count = result_named<Rows>(trace, "points")->size();
    const auto first = static_cast<std::ptrdiff_t>(column_of(trace, "new_x"));
    FactTable& images = facts.tables[2];
    facts.images = count;
    if (is_onto_screen(trace))
        images.add({"the point on the screen", "p|q|point|vertex",
                    [whole = images.columns.front().at](std::size_t row) {
                        Row point = whole(row);
                        point.resize(std::min<std::size_t>(point.size(), 2));
                        return point;
                    },
                    FactColumn::Kind::points, states_row});
    for (const std::string axis : {"x", "y", "z"})
        if (images.column(axis) != nullptr) {
            images.call(axis, fmt::format("{0}'|new{0}|{0}new", axis));
            images.add({.name = "the given " + axis,
                        .called = axis,
                        .at = [rows, place = column_of(trace, axis)](
                                  std::size_t row) { return Row{rows(row)[place]}; },
                        .is_derived = true});
        }
    if (has_column(trace, "w"))
        add_undivided_facts(trace, rows, facts);
    std::vector<Rows> seen{*result_named<Rows>(trace, "points")};
    for (std::size_t start = 0; start + count < trace.size() && start < most_stages * count; start += count) {
        Rows points;
        for (std::size_t i = 0; i < count; ++i) {
            const Row cells = rows(start + i);
            points.emplace_back(cells.begin() + first, cells.end());
        }
        if (std::count(seen.begin(), seen.end(), points) == 0)
            add_point_facts(
                seen.emplace_back(points), TableRole::aside,
                [&trace, start](std::size_t row) { return reason_at(trace, start + row); }, true, facts);
    }
}

/// Each quantity of a calculation, under its own name.
void add_quantity_facts(const Trace& trace, Facts& facts) {
    FactTable& table = facts.tables.emplace_back(FactTable{.size = 1});
    for (std::size_t step = 0; step < trace.size(); ++step) {
        Row row = trace.row(step, Show());
        const std::string name = std::get<std::string>(row.front());
        row.erase(row.begin());
        std::erase(row, Value());
        table.add({.name = name,
                   .called = name.size() > 6 ? "i" + name.substr(0, 1) : "",
                   .at = [row](std::size_t /*row*/) { return row; },
                   .why = [&trace, step](std::size_t /*row*/) { return reason_at(trace, step); }});
    }
}

/// Whether a result has more places than anyone writes, as sines and roots give.
bool is_inexact(const Trace& trace) {
    for (std::size_t step = 0; step < std::min<std::size_t>(trace.size(), 400); ++step)
        for (const Value& cell : trace.row(step, Show()))
            if (const auto* number = std::get_if<double>(&cell);
                number != nullptr && !is_whole(tidied(*number * 1e4)))
                return true;
    return false;
}

} // namespace

void add_trace_facts(const Question& question, const Trace& trace, Facts& facts) {
    const bool is_of_matrices = result_named<Rows>(trace, "matrix") != nullptr;
    const RowSource rows = rows_of(trace);
    FactTable& steps = facts.tables.emplace_back(table_of(trace, rows));
    steps.call("t", "u");
    // Books count the weights from 0 or from 1.
    for (int i = 0; i < 4; ++i)
        steps.call(fmt::format("h{}", i), fmt::format("h{}", i + 1));
    steps.call("new_x", "x'|newx|xnew");
    steps.call("new_y", "y'|newy|ynew");
    steps.call("new_z", "z'|newz|znew");
    for (const Result& result : trace.results)
        add_result_facts(result, trace, is_of_matrices, facts);
    if (has_column(trace, "new_x"))
        add_stage_facts(trace, rows, facts);
    if (has_column(trace, "quantity"))
        add_quantity_facts(trace, facts);
    if (!question.drawn)
        add_given_facts(question, is_of_matrices, facts);

    for (const SideTable& table : trace.tables)
        if (is_of_matrices)
            add_matrix_facts(table.rows, TableRole::aside,
                             table.title.substr(0, table.title.find_first_of(": ")), facts);
        else
            facts.tables.push_back(grid_facts(table.rows, table.columns,
                                              table.columns.empty() ? TableRole::answer : TableRole::aside,
                                              table.title));
    for (std::size_t step = 0;
         step < trace.size() && trace.size() <= most_steps_with_sides && !is_of_matrices; ++step)
        for (SideTable& table : trace.explain(step, Show()).tables) {
            // A construction's last point is the result.
            if (table.columns.back() == "y")
                table.rows.pop_back();
            FactTable& side = facts.tables.emplace_back(
                grid_facts(table.rows, table.columns, TableRole::aside, table.title));
            side.why = [&trace, step](std::size_t /*row*/) { return reason_at(trace, step); };
            if (table.columns.back() == "y")
                side.add(point_column("the point", "", [all = table.rows](std::size_t row) {
                    return std::optional(
                        ExactPoint{*number_in(all[row].end()[-2]), *number_in(all[row].back())});
                }));
        }

    if (const Recipe* recipe = question.algorithm->recipe; recipe != nullptr && recipe->answers_in_pixels)
        facts.listed_parts = {everywhere};
    facts.has_every_point =
        has_column(trace, "x") && !has_column(trace, "triangle") && facts.listed_parts.empty();
    // Sines and roots are worked by hand to three places, and the error grows with what they multiply.
    if (is_inexact(trace)) {
        double largest = 1;
        for (const double number : question.has("points") ? question.numbers("points") : Numbers())
            largest = std::max(largest, std::abs(number));
        facts.tolerance = std::min(0.001 * largest, 0.05);
    }
}

} // namespace rasterscope
