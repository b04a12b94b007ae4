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

/// A way to lay a grid over a table of facts.
struct TableFit {
    struct Column {
        std::uint32_t fact = 0;
        int shift = 0; ///< a decision value may stand a row early or late
    };

    std::uint32_t table = 0;
    Coord start = 0; ///< the fact's row under the grid's first
    Coord direction = 1;
    std::vector<std::optional<Column>> columns{}; ///< for each of the grid's
    double score = 0;

    Spot spot(std::size_t column, Coord row) const {
        return {table, columns[column]->fact, static_cast<std::uint32_t>(row + columns[column]->shift)};
    }
};

/// Columns whose claims are all taken are left out. `reached` is the row after the last that each table has
/// had matched. Empty if the grid is like no table.
std::optional<TableFit> best_fit(const Ledger& ledger, const AnswerGrid& grid,
                                 const std::vector<Coord>& reached);

/// Whether a column only numbers the rows, if with a slip or a fresh start.
bool counts_rows(const Ledger& ledger, const AnswerGrid& grid, std::size_t column);

/// How many words of the row's first claim pick the fact's row.
int label_hits(const FactTable& table, std::size_t row, std::span<const std::string> words);

} // namespace rasterscope
