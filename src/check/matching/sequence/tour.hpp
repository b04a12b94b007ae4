#pragma once

#include "check/matching/sequence/hints.hpp"

namespace rasterscope {

// Claims that stand in no table are read as a tour of the facts. Each move has a cost, which is low for what
// people usually write next, and the cheapest tour is taken to be what was meant.

namespace cost {
// Of getting to a fact. The next one down a column costs nothing.
inline constexpr double same_row = 0.5;
inline constexpr double next_row = 1;
inline constexpr double again = 1.5;
inline constexpr double opening = 2; ///< of a table
inline constexpr double jump = 3;
inline constexpr double out_of_turn = 5;
inline constexpr double cell_left_open = 2;
inline constexpr double broken_run = 1.75; ///< for each of the last two claims that ran on
// Of what the words say.
inline constexpr double unnamed = 1;
inline constexpr double unusual = 0.3;
inline constexpr double against_label = 4.5;
// Of a claim that is no fact.
inline constexpr double slip = 4;
inline constexpr double carried_saves = 2.8;
inline constexpr double passing_number = 3.4;
inline constexpr double passing_point = 4.6;
inline constexpr double passing_named = 12;
/// A rival that is dearer than the best move by more than this is not worth a trial.
inline constexpr double rival_margin = 3;
} // namespace cost

/// Where a tour has been: a cell, and the numbers of it that are used.
struct Visit {
    Spot spot{};
    std::uint32_t first = 0;
    std::uint32_t used = 0;  ///< how many, up to here
    std::uint64_t items = 0; ///< of a list in any order, as bits
    std::int8_t direction = 0;
    std::optional<Coord> index{};
    std::uint32_t run = 0; ///< how many moves have gone straight down this column

    bool is_open(const FactBook& book) const { return used < book.at(spot).size(); }
    Spot next() const { return {spot.table, spot.column, direction < 0 ? spot.row - 1 : spot.row + 1}; }
};

/// What a tour makes of one claim.
struct Move {
    std::optional<Visit> visit{}; ///< empty if the claim is passed over
    double cost = 0;
    double getting_there = 0; ///< that part of the cost
    bool is_right = true;
    bool breaks_run = false;
    bool is_rivalled = false; ///< a fact that is a small slip away is about as likely
    bool is_outbid = false;   ///< or much likelier
    std::uint32_t parent = 0; ///< the move for the claim before
};

struct Tour {
    double cost = 0;
    std::uint32_t move = 0; ///< its last
    bool is_lost = true;    ///< that was no small one
    bool has_passed = true; ///< or it passed its claim over
    bool has_slipped = false;
    std::optional<Visit> last{};
    std::vector<std::pair<std::uint32_t, Visit>> threads{}; ///< the latest few, the newest first

    /// Null if it has not had that thread.
    const Visit* last_in(std::uint32_t thread) const {
        const auto found = std::find_if(threads.begin(), threads.end(),
                                        [&](const auto& one) { return one.first == thread; });
        return found == threads.end() ? nullptr : &found->second;
    }
};

/// A cell that a claim may be, with what does not depend on the way there.
struct CandidateCell {
    Spot spot{};
    std::uint32_t first = 0; ///< which of its numbers the claim would start at
    double cost = 0;
    double distance = 0;    ///< 0 if it agrees
    bool is_near = false;   ///< a small slip would make the one from the other
    bool is_picked = false; ///< by its row's label
};

/// The cells that a claim agrees with, is near, or is due at. Of a long answer, only rows near a tour are
/// tried.
std::vector<CandidateCell> candidates_for(const Ledger& ledger, const Hints& hints,
                                          const std::vector<Tour>& tours, bool is_long);
/// The next cell of a thread that has run on for a while, whether the claim agrees with it or not.
std::optional<CandidateCell> next_in_thread(const Ledger& ledger, const Hints& hints, const Tour& tour);

/// What a tour can make of a claim, with the costs.
struct NextMoves {
    std::vector<Move> moves{};  ///< the last passes it over
    std::vector<Move> rivals{}; ///< to the facts that it is a small slip away from, as if it had none
};
NextMoves moves_for(const Ledger& ledger, const Hints& hints, const Tour& tour,
                    const std::vector<CandidateCell>& candidates);

/// Enters the cheapest tour in the ledger. A match that a slip could have made is left unchecked.
void record_tour(Ledger& ledger, const std::vector<Hints>& hints, const std::vector<Move>& moves);

} // namespace rasterscope
