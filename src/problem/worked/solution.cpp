#include "problem/worked/solution.hpp"

#include "fill/fill_teaching.hpp"
#include "input/error.hpp"
#include "input/limits.hpp"
#include "input/numbers.hpp"
#include "problem/description.hpp"
#include "problem/spelling.hpp"
#include "problem/worked/workings.hpp"
#include "scene/shape_types.hpp"

namespace rasterscope {
namespace {

/// A quotient that is in its lowest terms already would read "3/7 = 3/7".
std::string without_repeats(std::string text) {
    constexpr std::string_view equals = " = ";
    for (std::size_t first = text.find(equals); first != std::string::npos;
         first = text.find(equals, first + 1)) {
        const std::size_t second = text.find(equals, first + 1);
        if (second == std::string::npos)
            break;
        const std::string side = text.substr(first, second - first) + '`';
        if (text.compare(second, side.size(), side) == 0)
            text.erase(first, second - first);
    }
    return text;
}

void state_given(const Question& question, const Given& given, Section& givens) {
    // Givens are shown as they were typed, with no rounding.
    const auto typed = [&](double number) {
        return given.takes_fractions ? number_text(number) : fmt::format("{}", number);
    };
    const std::string title = capitalised(std::string(given.title));
    if (given.kind == Given::Kind::text)
        return givens.say_plainly(fmt::format("{}: {}", title, question.text(given.name)));
    const Numbers& numbers = question.numbers(given.name);
    if (given.kind == Given::Kind::rectangle)
        return givens.say("{}: `x_{{min}} = {}`, `y_{{min}} = {}`, `x_{{max}} = {}`, `y_{{max}} = {}`", title,
                          numbers[0], numbers[1], numbers[2], numbers[3]);
    std::size_t count = 0;
    if (given.kind == Given::Kind::numbers) {
        const Names letters = split_at(split_at(given.form, '|').back(), ',');
        return givens.say("{}: {}", title, join(numbers, ", ", [&](double number) {
                              const std::string letter = lower_case(letters.at(count++));
                              return fmt::format(
                                  "`{}{}{}`",
                                  letter.size() > 2 || letter == "to" || letter == "n" ? "" : letter + " = ",
                                  typed(number), given.wording.units.starts_with("°") ? "°" : "");
                          }));
    }
    if (given.dimensions == 1)
        return givens.say("{}: `{}`", title, join(numbers, "`, `", typed));
    const std::string_view first = given.instead_of.empty() ? given.first_name : "W1";
    const auto size = static_cast<std::size_t>(given.dimensions);
    std::vector<std::string> points;
    for (; count * size < numbers.size(); ++count)
        points.push_back(fmt::format(
            "`{}({})`",
            numbers.size() == size ? "" : fmt::format("{}_{{{}}} = ", first[0], count + first[1] - '0'),
            join(std::span(numbers).subspan(count * size, size), ", ", typed)));
    givens.say("{}: {}", title, join(points, ", "));
}

void state_givens(const Question& question, Section& givens) {
    if (question.drawn) {
        const Shape& shape = question.drawn->scene.shapes.back();
        return givens.say_plainly(
            fmt::format("{} {}, as it stands in its scene", type_of(shape.geometry).title, describe(shape)));
    }
    for (const Given* given : givens_of(*question.algorithm))
        if (question.has(given->name) &&
            ((given->kind == Given::Kind::points && question.algorithm->recipe == nullptr) ||
             value_text(*given, question.givens.at(given->name)) != given->usual))
            state_given(question, *given, givens);
}

} // namespace

std::string capitalised(std::string text) {
    text[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(text[0])));
    return text;
}

void check_line_count(Coord count) {
    if (count > limits::worked_lines)
        fail("this takes more than the limit of {} lines or crossings in a worked solution",
             with_commas(limits::worked_lines));
}

void Section::add(WorkedLine line) {
    check_line_count(std::ssize(blocks) + 1);
    if (line.has_formulas)
        line.text = without_repeats(line.text);
    blocks.emplace_back(std::move(line));
}

WorkedTable& Section::add_table(const std::vector<std::string>& formulas, std::string caption) {
    WorkedTable table{.caption = {std::move(caption)}};
    for (const std::string& formula : formulas)
        table.headings.push_back({'`' + formula + '`'});
    return std::get<WorkedTable>(blocks.emplace_back(std::move(table)));
}

WorkedTable& copy_table(const Trace& trace, WorkedSolution& working) {
    WorkedTable& table = working.table.add_table({});
    for (const std::string_view column : trace.columns)
        table.headings.push_back({join(split_at(column, '_'), " "), false});
    for (std::size_t step = 0; step < trace.size(); ++step)
        table.rows.push_back(working.show.cells(trace.row(step, working.show)));
    return table;
}

std::map<Coord, std::vector<Interval>> lit_runs(const Trace& trace) {
    std::vector<Point> pixels;
    for_each_lit_pixel(trace, [&](Point p) { pixels.push_back(p); });
    std::map<Coord, std::vector<Interval>> rows;
    std::sort(pixels.begin(), pixels.end());
    for (const Point p : pixels)
        if (std::vector<Interval>& runs = rows[p.y]; !runs.empty() && runs.back().last + 1 == p.x)
            runs.back().last = p.x;
        else
            runs.push_back({p.x, p.x});
    return rows;
}

void list_pixels(const Trace& trace, Section& result) {
    std::vector<Point> pixels;
    for_each_lit_pixel(trace, [&](Point p) { pixels.push_back(p); });
    if (pixels.empty())
        return result.say("No pixel is lit.");
    const std::string count = count_of(std::ssize(pixels), "pixel");
    constexpr std::size_t most_in_a_list = 60;
    if (pixels.size() <= most_in_a_list)
        return result.say_plainly(fmt::format("{}: {}", count, join(pixels, ", ", Show())));

    WorkedTable& table = result.add_table({"y", "x"}, count + ", row by row");
    for (const auto& [y, runs] : lit_runs(trace))
        table.rows.push_back({std::to_string(y), join(runs, ", ", describe_run)});
}

WorkedSolution working_of(const Question& question, const Trace& trace, const Show& show) {
    Coord pixels = 0;
    for (const Write& write : trace.writes)
        pixels += write.area.area();
    if (trace.size() > limits::worked_steps || pixels > limits::worked_pixels)
        fail("a worked solution is limited to {} steps and {} pixels; the table has no such limit",
             with_commas(limits::worked_steps), with_commas(limits::worked_pixels));

    WorkedSolution working{describe_method(*question.algorithm, question.options), spelling_of(question),
                           show};
    state_givens(question, working.givens);
    if (const auto work = description_of(*question.algorithm).work;
        work != nullptr && (!question.drawn || work == work_from_trace))
        work(question, trace, working);

    if (working.constants.blocks.empty())
        working.constants.say_plainly(trace.setup(show));
    if (working.table.blocks.empty())
        copy_table(trace, working);
    if (working.steps.blocks.empty())
        for (std::size_t step = 0; step < trace.size(); ++step)
            say_step(trace, step, working);
    if (working.steps.blocks.empty())
        working.steps.say("There are none.");
    if (working.result.blocks.empty()) {
        for (const Result& result : trace.results)
            working.result.say_plainly(capitalised(describe(result, show)));
        if (trace.draws)
            list_pixels(trace, working.result);
    }
    return working;
}

} // namespace rasterscope
