#pragma once

#include "io/trace_report.hpp"
#include "problem/practice/fresh_problems.hpp"

namespace rasterscope {

struct Worksheet {
    /// `count` problems in all, which take the algorithms in turn.
    Worksheet(const std::vector<const Algorithm*>& algorithms, std::size_t count, std::uint64_t drawn_from);

    std::uint64_t seed;
    std::vector<FreshProblem> problems;
};

/// The problems, and then their worked key: as Markdown, as a whole LaTeX document or as JSON.
std::string written(const Worksheet& sheet, TableFormat format);

} // namespace rasterscope
