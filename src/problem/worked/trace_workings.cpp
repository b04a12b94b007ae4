#include "catalog/recipe.hpp"
#include "problem/worked/workings.hpp"

namespace rasterscope {
namespace {

/// The points of a transform, each under the name of the one that it came from.
void say_images(const Trace& trace, WorkedSolution& working) {
    std::size_t count = 0;
    working.result.say(
        "{}: {}",
        trace.results.back().name == "segments" ? "In the picture, at `(x/w, y/w)`" : "The new points",
        join(*result_named<std::vector<Row>>(trace, "points"), ", ", [&](const Row& point) {
            ++count;
            return point.empty() ? fmt::format("`P_{{{}}}` is out of sight", count)
                                 : fmt::format("`P_{{{}}}' = {}`", count, in_brackets(point, working.show));
        }));
}

} // namespace

void say_table(Section& section, const SideTable& table, const Show& show) {
    WorkedTable& written = section.add_table({});
    written.caption = {table.title, false};
    for (const std::string_view column : table.columns)
        written.headings.push_back({std::string(column), false});
    for (const Row& row : table.rows)
        written.rows.push_back(show.cells(row));
}

void work_from_trace(const Question& question, const Trace& trace, WorkedSolution& working) {
    for (const std::string& formula : trace.formulas)
        working.constants.add({formula});
    for (std::size_t step = 0; step < trace.size(); ++step) {
        const std::vector<std::string> lines = trace.explain(step, working.show).working;
        if (lines.empty())
            say_step(trace, step, working);
        for (const std::string& line : lines)
            working.steps.add({line});
    }

    // A transform's factors come before its steps. Other tables sum up.
    const auto* matrix = result_named<std::vector<Row>>(trace, "matrix");
    for (const SideTable& table : trace.tables)
        say_table(matrix != nullptr ? working.constants : working.result, table, working.show);
    if (matrix != nullptr) {
        say_table(working.result, {"M, the product of the factors", {}, *matrix}, working.show);
        return say_images(trace, working);
    }
    for (const Result& result : trace.results)
        working.result.say_plainly(capitalised(describe(result, working.show)));
    if (const Recipe* recipe = question.algorithm->recipe; recipe != nullptr && recipe->answers_in_pixels)
        list_pixels(trace, working.result);
}

} // namespace rasterscope
