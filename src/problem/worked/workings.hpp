#pragma once

#include "problem/worked/solution.hpp"
#include "trace/terms.hpp"

namespace rasterscope {

// How each family's solution is set out. The values are the trace's own; these add the formulas that give
// them. A section that is left empty gets the trace's own set-up, table, sentences or results.

void work_line(const Question& question, const Trace& trace, WorkedSolution& working);
void work_circle(const Question& question, const Trace& trace, WorkedSolution& working);
void work_ellipse(const Question& question, const Trace& trace, WorkedSolution& working);
void work_polygon_fill(const Question& question, const Trace& trace, WorkedSolution& working);
void work_inside_test(const Question& question, const Trace& trace, WorkedSolution& working);
void work_classification(const Question& question, const Trace& trace, WorkedSolution& working);
void work_seed_fill(const Question& question, const Trace& trace, WorkedSolution& working);
void work_gradient(const Question& question, const Trace& trace, WorkedSolution& working);
void work_point_clip(const Question& question, const Trace& trace, WorkedSolution& working);
void work_line_clip(const Question& question, const Trace& trace, WorkedSolution& working);
void work_polygon_clip(const Question& question, const Trace& trace, WorkedSolution& working);
void work_circle_clip(const Question& question, const Trace& trace, WorkedSolution& working);
void work_viewport(const Question& question, const Trace& trace, WorkedSolution& working);
/// For a trace that has its own formulas, and the arithmetic of its steps.
void work_from_trace(const Question& question, const Trace& trace, WorkedSolution& working);

/// A step's row, by the names of its columns.
class Cells {
public:
    Cells(const Trace& trace, std::size_t step, const Show& show = Show())
        : columns_(trace.columns), row_(trace.row(step, show)) {}

    /// Empty if there is no such column.
    Value operator[](std::string_view column) const;
    bool has(std::string_view column) const { return (*this)[column] != Value(); }
    Rational number(std::string_view column) const;
    Coord whole(std::string_view column) const { return number(column).floor(); }
    Point pixel() const { return {whole("x"), whole("y")}; }
    std::string text(std::string_view column) const { return Show()((*this)[column]); }

private:
    const Names& columns_;
    Row row_;
};

/// Adds the trace's own sentence for a step, with its number.
void say_step(const Trace& trace, std::size_t step, WorkedSolution& working);

std::string capitalised(std::string text);

void say_table(Section& section, const SideTable& table, const Show& show);

/// Adds the trace's own table.
WorkedTable& copy_table(const Trace& trace, WorkedSolution& working);

/// Throws past the limit for one section.
void check_line_count(Coord count);

/// The runs of lit pixels in each row, by its y.
std::map<Coord, std::vector<Interval>> lit_runs(const Trace& trace);

/// Adds the lit pixels: a few as a list, and many row by row.
void list_pixels(const Trace& trace, Section& result);

} // namespace rasterscope
