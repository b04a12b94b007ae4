#pragma once

#include "check/matching/tables/grid_sample.hpp"

namespace rasterscope {

/// A column of an answer, taken to be a column of facts.
struct Pairing {
    std::size_t column = 0;
    std::uint32_t fact = 0;
    int shift = 0; ///< a decision value may stand a row early or late
    Heading heading = Heading::silent;
    double score = 0;
    double agreement = 0;   ///< the part of the score that is for its cells
    double share = 0;       ///< of those that agree, or follow from a slip
    double plain_share = 0; ///< of those that agree

    /// So well that it needs no other reason.
    bool agrees_plainly() const { return plain_share >= 0.7; }
};

/// A sample, laid over some rows of a table of facts.
struct Overlap {
    const FactBook& book;
    const GridSample& sample;
    std::uint32_t table;
    const std::vector<std::vector<Heading>>& headings; ///< of each column, for each fact
    std::vector<Coord> rows{};                         ///< the fact's, under each of the sample's

    Spot spot(const Pairing& pair, std::size_t i) const {
        return {table, pair.fact, static_cast<std::uint32_t>(rows[i] + pair.shift)};
    }
};

/// All that the values or the headings bear out, the likeliest first.
std::vector<Pairing> pairings_in(const Overlap& overlap);

/// What these columns' cells are worth, where one that follows by the table's recurrence from a slip is
/// nearly as good as a right one.
double worth_as_worked(const Overlap& overlap, std::span<const Pairing> pairs);

} // namespace rasterscope
