#include "check/matching/ledger.hpp"
#include "check/matching/own_working.hpp"

namespace rasterscope {
namespace {

void follow_recurrence(Ledger& ledger, std::uint32_t table) {
    std::map<StatePart, Deviation> stated;
    std::map<std::size_t, std::vector<StatePart>> wrong_parts; // by claim
    for (std::size_t i = 0; i < ledger.matches.size(); ++i) {
        const std::optional<Match>& match = ledger.matches[i];
        if (!match || match->spot.table != table || !ledger.book.column(match->spot).part)
            continue;
        const Amounts expected = ledger.expected_by(i, *match);
        for (std::size_t n = 0; n < expected.size(); ++n) {
            const Amount& given = ledger.answer.claims[i].values[n];
            const StatePart part{match->spot.row, *ledger.book.column(match->spot).part + match->first + n};
            const bool is_right = match->is_right || given.stands_for(expected[n]);
            const auto [first, is_new] = stated.try_emplace(
                part, Deviation{is_right ? 0 : given.value - expected[n].value, 3 * given.leeway});
            // A value that is stated twice in two ways is a slip afresh.
            if (!is_right && (is_new || first->second.size == given.value - expected[n].value))
                wrong_parts[i].push_back(is_new ? part : StatePart{UINT32_MAX, 0});
        }
    }
    const std::set<StatePart> fresh = fresh_slips(*ledger.book.table(table).recurrence, stated);
    for (Slip& slip : ledger.slips)
        if (const auto parts = slip.claim ? wrong_parts.find(*slip.claim) : wrong_parts.end();
            parts != wrong_parts.end())
            slip.is_carried = std::none_of(parts->second.begin(), parts->second.end(),
                                           [&](StatePart part) { return fresh.contains(part); });
}

} // namespace

void follow_slips(Ledger& ledger) {
    std::stable_sort(ledger.slips.begin(), ledger.slips.end(), [](const Slip& a, const Slip& b) {
        return std::pair(a.mismatch.line, a.mismatch.span.begin) <
               std::pair(b.mismatch.line, b.mismatch.span.begin);
    });
    if (ledger.slips.size() < 2)
        return;
    for (std::uint32_t table = 0; table < ledger.book.facts.tables.size(); ++table)
        if (ledger.book.table(table).recurrence)
            follow_recurrence(ledger, table);

    // Elsewhere a slip is carried if it repeats a wrong number, or is worked from one.
    std::map<double, double> wrong; // what each should have been
    std::map<std::pair<std::uint32_t, std::uint32_t>, bool> wrong_rows;
    for (Slip& slip : ledger.slips) {
        if (!slip.claim) {
            // A curve that has gone astray may well run on for longer.
            slip.is_carried = slip.mismatch.expected.empty() && !wrong_rows.empty() &&
                              ledger.solution.answers().form == Answers::Form::curve;
            continue;
        }
        const Claim& claim = ledger.answer.claims[*slip.claim];
        const std::optional<Match>& match = ledger.matches[*slip.claim];
        const bool has_recurrence =
            match && ledger.book.table(match->spot.table).recurrence && ledger.book.column(match->spot).part;
        bool repeats = true;
        for (std::size_t i = 0; i < std::min(claim.values.size(), slip.expected.size()); ++i)
            if (!claim.values[i].stands_for(slip.expected[i])) {
                const auto [earlier, is_new] =
                    wrong.try_emplace(claim.values[i].rough, slip.expected[i].rough);
                repeats = repeats && !is_new && earlier->second == slip.expected[i].rough;
            }
        const auto uses_slip = [&](const Formula& side) {
            const std::vector<std::uint32_t> used = side.numerals();
            const auto typed = [&](std::uint32_t numeral) { return ledger.answer.numerals[numeral].amount; };
            return !side.is_literal() && stand_for(claim.values, evaluate(side, typed)) &&
                   std::any_of(used.begin(), used.end(),
                               [&](std::uint32_t numeral) { return wrong.contains(typed(numeral).rough); });
        };
        const bool restates = match && ledger.book.column(match->spot).is_derived &&
                              wrong_rows.contains({match->spot.table, match->spot.row});
        if (!has_recurrence)
            slip.is_carried =
                repeats || restates || std::any_of(claim.working.begin(), claim.working.end(), uses_slip);
        if (match && ledger.book.column(match->spot).states != states_nothing &&
            !ledger.book.column(match->spot).is_derived)
            wrong_rows[{match->spot.table, match->spot.row}] = true;
    }
    // The first slip is one that follows from no other, though a table on its side may have it on a later
    // line.
    const auto first = std::find_if(ledger.slips.begin(), ledger.slips.end(),
                                    [](const Slip& slip) { return !slip.is_carried; });
    std::rotate(ledger.slips.begin(), first == ledger.slips.end() ? ledger.slips.begin() : first,
                first == ledger.slips.end() ? ledger.slips.begin() + 1 : first + 1);
    ledger.slips.front().is_carried = false;
}

} // namespace rasterscope
