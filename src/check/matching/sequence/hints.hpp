#pragma once

#include "check/matching/ledger.hpp"

namespace rasterscope {

/// What the words round a claim say of the fact that it states. They never decide alone that it is right.
struct Hints {
    std::size_t claim = 0;
    std::string name{}; ///< a fact's, if the claim has one
    std::string stem{};
    std::optional<Coord> index{}; ///< the 3 of p3
    std::vector<std::string> words{};
    bool insists = false;      ///< it is that fact, or it is wrong
    bool is_forced = false;    ///< it is a number that insists, or an outcode
    bool is_first_use = false; ///< no claim of its kind has had these words before
    std::optional<std::uint32_t>
        end{}; ///< the first two outcodes are those of the ends, and so is the first AND or OR
    std::optional<Spot> after_table{};       ///< the last fact of a table that comes just before
    bool is_tied = false;                    ///< an outcode, to the point before it
    bool is_in_list = false;                 ///< and not the first of it
    bool shares_line = false;                ///< with the open claim before
    bool skips_lines = false;                ///< since that one
    bool is_in_paragraph = false;            ///< its line has too many claims to be one step
    bool is_image = false;                   ///< a point such as B', of a transform
    bool is_last_image = false;              ///< no other has more primes
    std::optional<std::uint32_t> image_of{}; ///< the point that it is of, if the answer's letters tell
    std::uint32_t thread = 0;                ///< claims that are written alike tend to run down one column
    std::uint32_t place_in_list = 1;
    std::uint32_t list_length = 1;
};

/// Those of each claim that is still open.
std::vector<Hints> hints_of(const Ledger& ledger);

} // namespace rasterscope
