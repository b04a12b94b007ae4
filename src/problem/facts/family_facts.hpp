#pragma once

#include "problem/facts/facts.hpp"
#include "problem/worked/workings.hpp"

namespace rasterscope {

// What each family's answers may state. A question of a drawn shape has no givens, and gets less.

void add_line_facts(const Question& question, const Trace& trace, Facts& facts);
void add_curve_facts(const Question& question, const Trace& trace, Facts& facts);
void add_polygon_fill_facts(const Question& question, const Trace& trace, Facts& facts);
void add_seed_fill_facts(const Question& question, const Trace& trace, Facts& facts);
void add_line_clip_facts(const Question& question, const Trace& trace, Facts& facts);
void add_polygon_clip_facts(const Question& question, const Trace& trace, Facts& facts);
/// For the clippers of points, circles and text.
void add_verdict_facts(const Question& question, const Trace& trace, Facts& facts);
/// For any trace that is all values: its table, its results, and the tables that go with those.
void add_trace_facts(const Question& question, const Trace& trace, Facts& facts);

// What they are built from.

inline constexpr std::string_view first_point_names =
    "start|starting|startpoint|startingpoint|firstpoint|firstpixel|initialpoint|x0y0";

using RowSource = std::function<Row(std::size_t row)>;
using PointSource = std::function<std::optional<ExactPoint>(std::size_t row)>;

/// The trace's rows, each made once.
RowSource rows_of(const Trace& trace);
/// The place of a column, or past the last if there is none.
std::size_t column_of(const Trace& trace, std::string_view name);
inline bool has_column(const Trace& trace, std::string_view name) {
    return column_of(trace, name) < trace.columns.size();
}

/// The trace's columns over `rows`, and a column of points for each x with its y.
FactTable table_of(const Trace& trace, const RowSource& rows);
/// A step's own sentence.
Reason reason_at(const Trace& trace, std::size_t step);

FactColumn point_column(std::string name, std::string called, PointSource point);
/// A column of points, and one for each coordinate.
void add_points(FactTable& table, const PointSource& point);
/// Points that an answer may list. Each one's reason is the first step that speaks of it.
FactTable list_of(const Ring& points, FactTable::Role role, FactTable::Order order, const Trace& trace);
/// The given vertices, with the names A, B… and P1, P2…
void add_vertices(const Question& question, const Trace& trace, Facts& facts);
/// The window's sides and corners.
void add_window(const Question& question, const Trace& trace, Facts& facts);

/// How a decision value picks each pixel, and moves on.
struct Decider {
    struct Change {
        Rational value;
        std::string arithmetic;
    };

    std::string first; ///< the arithmetic of its first value
    /// The pixel at `row`, after `from`, where the value was `d`.
    std::function<Point(std::size_t row, Point from, const Rational& d)> pick;
    /// The value at `row`, after a move.
    std::function<Change(std::size_t row, Point from, Point to, const Rational& d)> update;
};

/// A trace that has a pixel in each row, of which `rows` may give `size`.
FactTable walk_of(const Trace& trace, const RowSource& rows, std::size_t size, Point center,
                  const std::optional<Decider>& decider);
/// Adds the decision column in another convention, where its value is `d·scale + offset`.
void add_decision_form(FactTable& walk, const Rational& scale, const Rational& offset, Convention convention);

} // namespace rasterscope
