#pragma once

#include "check/matching/ledger.hpp"
#include "check/reading/grids.hpp"

namespace rasterscope {

/// What a cell of an answer's table holds, run together.
struct CellValues {
    Amounts values{};
    Amounts or_number{};
};
CellValues values_in(const Answer& answer, AnswerGrid::Cell cell);

/// The first rows of a grid, by which its columns are told apart. Cells that are taken already are empty.
struct GridSample {
    GridSample(const Ledger& ledger, const AnswerGrid& whole);

    std::size_t rows() const { return columns.front().size(); }

    const AnswerGrid& grid;
    std::vector<std::vector<CellValues>> columns;
    std::vector<bool> is_counter;    ///< it may only number the rows
    std::vector<bool> is_row_number; ///< and its heading says that it does
};

/// What a heading says of a fact.
enum class Heading : std::int8_t { names_another = -1, silent, hints, names };
Heading heading_for(const FactBook& book, Spot spot, const std::vector<std::string>& words);

} // namespace rasterscope
