#pragma once

#include "check/matching/tables/pairing.hpp"

namespace rasterscope {

/// A way to lay a grid over a table of facts.
struct TableFit {
    std::uint32_t table = 0;
    Coord start = 0;                               ///< the fact's row under the grid's first
    Coord direction = 1;                           ///< 0 for rows in any order
    std::vector<std::optional<Pairing>> columns{}; ///< for each of the grid's
    double score = 0;

    Spot spot(std::size_t column, Coord row) const {
        return {table, columns[column]->fact, static_cast<std::uint32_t>(row + columns[column]->shift)};
    }
};

/// Columns whose claims are all taken are left out. `reached` is the row after the last that each table has
/// had matched. Empty if the grid is like no table.
std::optional<TableFit> best_fit(const Ledger& ledger, const AnswerGrid& grid,
                                 const std::vector<Coord>& reached);

} // namespace rasterscope
