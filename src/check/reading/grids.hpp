#pragma once

#include "check/reading/answer.hpp"

namespace rasterscope {

/// Claims that stand in rows and columns.
struct AnswerGrid {
    /// Claims that follow one another.
    struct Cell {
        std::uint32_t first = 0;
        std::uint32_t count = 0;
    };
    using Cells = std::vector<Cell>;

    std::vector<Cells> rows{};
    std::size_t width = 0;
    std::vector<std::vector<std::string>> headings{}; ///< the words of each column, if it has any
    std::optional<std::size_t> header{};              ///< the line that they were read from, from 0
    bool are_sentences = false;                       ///< its rows are, all of one shape
    bool has_walls = false; ///< otherwise it is not known which cells a short row lacks
};

/// For each run of lines that look alike: the grid as it stands and, if it may be one, turned on its side.
std::vector<std::vector<AnswerGrid>> grids_in(const Answer& answer);

} // namespace rasterscope
