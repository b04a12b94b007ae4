#pragma once

#include "check/exercise.hpp"
#include "check/finding.hpp"
#include "check/matching/fact_book.hpp"

namespace rasterscope {

/// A number that is off by no more than this is taken for a slip, and not for something else.
inline constexpr Coord small_slip = 3;

enum class Status : std::uint8_t { unchecked, label, compared };

/// What a claim was taken to state.
struct Match {
    Spot spot{};
    std::uint32_t first = 0; ///< which of the cell's numbers it starts at
    std::uint32_t row = 0;   ///< of the answer's own table or list, from 1
    bool is_right = true;
    bool ends_cell = true;
    bool is_tabled = false;
    bool is_certain = true; ///< otherwise a slip could have made it out of another fact
    std::int8_t shift = 0;  ///< the fact's row, less that of the pixel beside it
};

struct Slip {
    Mismatch mismatch;
    std::optional<std::size_t> claim{};
    Amounts expected{};
    bool is_carried = false; ///< it only follows from an earlier one
};

/// What a claim would be if it were meant for another fact, a small slip away.
struct RivalValue {
    std::size_t claim = 0;
    Amounts values{};
    double excess = 0; ///< what it cost over the best move for its claim
};

/// The lines of an answer that are copied from the program's own report, and their numbers that differ.
struct Copy {
    std::vector<bool> has_line; ///< by number
    std::vector<Slip> slips{};
};

/// The account of one answer against one way of working: every numeral has a standing in it.
struct Ledger {
    Ledger(const Answer& read, const Solution& worked, const FactBook& facts,
           std::optional<std::uint32_t> must_pass);

    /// Whether a slip at that byte of the answer makes this way of working no better than the one that was
    /// asked.
    bool is_fatal(std::uint32_t at) const { return bar && at <= *bar; }

    /// Whether nothing has been made of a claim yet.
    bool is_open(std::size_t claim) const { return !taken[claim]; }
    void record(std::size_t claim, const Match& match);
    /// Takes a claim out of the matching.
    void settle(std::size_t claim, Status standing);
    void mark(const Formula& formula, Status standing);
    /// Where a claim differs from a fact. Its rule is left for explained, since most are never shown.
    Mismatch mismatch_of(std::size_t claim, const Match& match) const;
    Mismatch explained(Mismatch mismatch, Spot spot) const;
    Amounts expected_by(std::size_t claim, const Match& match) const;
    std::string shown(std::span<const Amount> amounts, bool is_code = false) const;

    const Answer& answer;
    const Solution& solution;
    const FactBook& book;
    std::optional<std::uint32_t>
        bar; ///< for another convention, where the first slip is under the one that was asked

    std::vector<Status> standings;                    ///< of each numeral
    std::vector<bool> taken;                          ///< of each claim
    std::vector<std::optional<Match>> matches;        ///< likewise
    std::vector<std::vector<std::string>> headings{}; ///< that claims stand under
    std::vector<std::uint32_t> heading_of;            ///< each claim's place among those, from 1
    std::vector<Slip> slips{};
    std::vector<RivalValue> rivals{}; ///< the cheapest first
    double tour_cost = 0;             ///< the less, the likelier the answer is as it stands
    std::optional<Copy> copy{};
    bool is_quotation = false;
    bool has_verdict = false; ///< in words, which was compared
    bool is_complete = false; ///< it is known to be so by more than its matches
    Finding finding{};        ///< what is known so far of pixels and notes
};

// The stages, in their order. Each leaves what it can make nothing of to those after it.

/// A copy of the program's own report, as when a worked solution is handed in, if it is right in every
/// number.
void match_faultless_copy(Ledger& ledger);
/// Tables: each column is the fact that most of its values agree with.
void match_tables(Ledger& ledger);
/// Lists of the lit pixels in any order.
void match_pixel_lists(Ledger& ledger);
/// All else, as the likeliest way through the facts.
void match_sequence(Ledger& ledger);
/// The sides of each equation, against one another and the constants.
void check_arithmetic(Ledger& ledger);
/// "Rejected", "inside" and the like.
void check_verdict(Ledger& ledger);
/// A copy with slips. The stages before say more of those than it could.
void match_copy(Ledger& ledger);
/// Finds the slips that only carry an earlier one forward.
void follow_slips(Ledger& ledger);
/// Runs all of those. False as soon as a slip is fatal.
bool match_all(Ledger& ledger);
/// A slip may turn one fact into another, and so pass. Of an answer with no slip, this tries each rival in
/// its claim's place, and leaves the claim unchecked if the answer is then right too, and no less likely.
void try_rivals(Ledger& ledger);
/// Throws if nothing could be compared.
Finding conclude(Ledger& ledger);

} // namespace rasterscope
