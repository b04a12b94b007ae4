#pragma once

#include "check/reading/answer.hpp"
#include "problem/facts/facts.hpp"

#include <unordered_map>

namespace rasterscope {

/// A cell of a table of facts.
struct Spot {
    std::uint32_t table = 0;
    std::uint32_t column = 0;
    std::uint32_t row = 0;

    bool is_in_column_of(const Spot& other) const { return table == other.table && column == other.column; }
    auto operator<=>(const Spot&) const = default; // NOLINT(modernize-use-nullptr): it misreads <=>
};

/// A word without what numbers it: p0, pk and pk+1 are all p.
struct Subscripted {
    explicit Subscripted(std::string_view word);

    std::string stem;
    std::optional<Coord> index;
    bool is_next = false; ///< pk+1
};

/// Facts, as they are looked up: by place, as amounts, and by name.
class FactBook {
public:
    explicit FactBook(Facts all);
    FactBook(const FactBook&) = delete;
    FactBook& operator=(const FactBook&) = delete;

    const FactTable& table(std::size_t index) const { return *tables_[index]; }
    const FactColumn& column(Spot spot) const { return table(spot.table).columns[spot.column]; }

    /// Empty if the cell is.
    const Amounts& at(Spot spot) const { return cell(spot).values; }
    /// Whether the cell holds these values and no others.
    bool holds(Spot spot, const Amounts& values, const Amounts& or_number = {}) const;
    /// Whether `values` are in the cell from its number `first` on. Those of a point may come in any place.
    bool holds_at(Spot spot, std::size_t first, const Amounts& values) const;
    const Amounts& or_else(Spot spot) const { return cell(spot).or_else; }

    bool is_name(std::string_view word) const { return names_.contains(word); }
    /// Whether the column goes by that name.
    bool answers_to(Spot spot, std::string_view name) const {
        return is_among(name, called_[spot.table][spot.column]);
    }
    /// Whether one of the words is a label of that row.
    bool picks(std::uint32_t index, std::uint32_t row, std::span<const std::string> words) const;
    /// The name of a fact that ends these words, as in "the number of steps", or nothing.
    std::string name_ending(std::span<const std::string> words) const;
    /// What a constant's name may stand for. Books differ, and `reading` counts through their ways.
    std::optional<Amount> constant(std::string_view name, std::size_t reading) const;

    Reason reason_for(Spot spot) const;

    const Facts facts;

private:
    struct Cell {
        Amounts values;
        Amounts or_else;
    };
    const Cell& cell(Spot spot) const;
    Amounts amounts_of(const Row& row) const;

    std::vector<const FactTable*> tables_; ///< quicker to index than their deque
    std::vector<std::vector<std::string>> called_;
    std::map<std::string, Amounts, std::less<>> names_; ///< with the values of those that are constants
    mutable std::vector<std::vector<std::unordered_map<std::uint32_t, Cell>>> cells_;
};

} // namespace rasterscope
