#pragma once

#include "io/trace_report.hpp"
#include "problem/worked/solution.hpp"

namespace rasterscope {

/// As plain text, as Markdown, or as a whole LaTeX document. Throws for any other format.
std::string written(const WorkedSolution& working, TableFormat format);

/// Without its marks: `p_{k+1}` is p(k+1), and `p_0` is p0.
std::string plain_line(const WorkedLine& line);
/// A table in aligned columns, or a matrix in its brackets.
std::vector<std::string> plain_lines(const WorkedTable& table);

/// Whether a column holds only numbers, and so is set flush right.
bool is_numeric(const WorkedTable& table, std::size_t column);

// The parts of a longer document.

/// `level` is that of its title.
std::string markdown_solution(const WorkedSolution& working, std::size_t level);
std::string latex_solution(const WorkedSolution& working);
std::string latex_words(std::string_view text);
std::string latex_document(std::string_view body);

} // namespace rasterscope
