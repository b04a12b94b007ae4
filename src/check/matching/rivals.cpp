#include "check/matching/coverage.hpp"

namespace rasterscope {
namespace {

/// A trial matches the whole answer again. So that a verdict can follow the typing, they match no more
/// claims than this together.
constexpr std::size_t most_claims_tried = 500;

void restate(Answer& answer, std::size_t claim, const Amounts& values) {
    answer.claims[claim].values = values;
    const std::vector<std::uint32_t> numerals = answer.claims[claim].stated.numerals();
    for (std::size_t i = 0; i < numerals.size(); ++i)
        answer.numerals[numerals[i]].amount = values[i];
}

} // namespace

void try_rivals(Ledger& ledger) {
    const std::vector<Claim>& claims = ledger.answer.claims;
    if (!ledger.slips.empty() || ledger.rivals.empty() || claims.size() > most_claims_tried)
        return;
    const bool is_whole = !coverage_of(ledger).lacking;
    Answer changed = ledger.answer;
    const auto passes = [&](std::size_t claim) {
        constexpr double noise = 0.01;
        Ledger trial(changed, ledger.solution, ledger.book, UINT32_MAX);
        return match_all(trial) && trial.matches[claim] && trial.tour_cost <= ledger.tour_cost + noise &&
               !(is_whole && coverage_of(trial).lacking);
    };
    std::size_t trials_left = most_claims_tried / claims.size();
    for (const auto& [claim, values, excess] : ledger.rivals) {
        const Formula& stated = claims[claim].stated;
        if (!stated.is_literal() || ledger.standings[stated.numerals().front()] != Status::compared)
            continue;
        if (trials_left-- == 0)
            return;
        restate(changed, claim, values);
        if (passes(claim))
            ledger.mark(stated, Status::unchecked);
        restate(changed, claim, claims[claim].values);
    }
}

} // namespace rasterscope
