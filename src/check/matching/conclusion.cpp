#include "check/matching/coverage.hpp"
#include "check/pixel_comparison.hpp"
#include "input/error.hpp"

#include <set>

namespace rasterscope {
namespace {

/// Each numeral that has no standing, with the equation or the word that it is in.
std::vector<Unchecked> unchecked_in(const Ledger& ledger) {
    constexpr std::uint32_t longest = 60;
    const Answer& answer = ledger.answer;
    std::vector<Unchecked> all;
    auto claim = answer.claims.begin();
    for (const AnswerToken& token : answer.tokens) {
        if (!token.is_number() || ledger.standings[token.numeral] != Status::unchecked)
            continue;
        while (claim != answer.claims.end() && claim->span.end <= token.span.begin)
            ++claim;
        TextSpan span = token.span;
        if (claim != answer.claims.end() && claim->span.begin <= span.begin &&
            claim->span.end - claim->span.begin <= longest &&
            answer.text(claim->span).find_first_of("\r\n") == std::string_view::npos)
            span = claim->span;
        else if (const AnswerToken& next = *(&token + 1);
                 next.is_word() && next.gap == 0 && next.span.end - span.begin <= longest)
            span.end = next.span.end;
        span.end = std::min(span.end, span.begin + 4 * longest);
        all.push_back(
            {answer.numerals[token.numeral].line, std::string(trimmed(answer.text(span))), token.span});
    }
    return all;
}

/// The layouts that an answer follows, which do not make it less right.
std::vector<Convention> layouts_in(const Ledger& ledger, const Coverage& coverage) {
    std::map<std::string, Convention> used;
    std::set<int> shifts;
    for (const std::optional<Match>& match : ledger.matches) {
        if (!match || !match->is_right || !match->is_certain)
            continue;
        const FactColumn& column = ledger.book.column(match->spot);
        if (column.convention)
            used.emplace(column.convention->name, *column.convention);
        if (match->is_tabled && column.is_decision && is_among(column.name, "d|e|delta"))
            shifts.insert(match->shift);
    }
    std::vector<Convention> all;
    if (const int shift = shifts.empty() ? 0 : *shifts.begin(); shift != 0)
        all.push_back({"decision_shift", std::to_string(shift),
                       shift < 0 ? "the decision column a row late, beside the pixel that it picks"
                                 : "the decision column a row early, after its update"});
    if (coverage.omits_first_pixel)
        all.push_back({"first_pixel", "omitted", "no row for the first pixel"});
    for (const auto& [name, convention] : used)
        all.push_back(convention);
    return all;
}

/// A bare list of a line's pixels may show a fault that programs often have.
std::string diagnosis_of_line(const Ledger& ledger) {
    const Solution& solution = ledger.solution;
    constexpr std::size_t most_steps = 400'000;
    std::vector<double> numbers;
    for (const Claim& claim : ledger.answer.claims) {
        const AnswerLine& line = ledger.answer.lines[claim.line - 1];
        if (claim.values.size() * (claim.values.size() == 1 ? line.claim_count() : 1) != 2)
            return "";
        for (const Amount& value : claim.values)
            if (numbers.push_back(value.rough); !value.value.is_whole() || std::abs(value.rough) > 1e9)
                return "";
    }
    if (solution.answers().form != Answers::Form::line || solution.trace.size() > most_steps)
        return "";
    std::vector<Point> given;
    for (std::size_t i = 0; i + 1 < numbers.size(); i += 2)
        given.push_back(pixel_at({numbers[i], numbers[i + 1]}));
    const std::vector<Point> expected = lit_on(solution.trace, everywhere);
    return diagnose(compare_pixels(given, expected, solution), expected, solution);
}

Mismatch first_slip(const Ledger& ledger) {
    const Slip& slip = ledger.slips.front();
    if (!slip.claim || !slip.mismatch.column.empty())
        return slip.mismatch;
    const Match& match = *ledger.matches[*slip.claim];
    return ledger.explained(ledger.mismatch_of(*slip.claim, match), match.spot);
}

} // namespace

Finding conclude(Ledger& ledger) {
    Finding finding = std::move(ledger.finding);
    finding.checked = std::count(ledger.standings.begin(), ledger.standings.end(), Status::compared);

    const Coverage coverage = coverage_of(ledger);
    if (finding.checked == 0 && !ledger.has_verdict && ledger.slips.empty() &&
        (!coverage.lacking || coverage.stops_short))
        fail("{}", ledger.answer.tokens.size() == ledger.answer.lines.size() ? "the answer is empty"
                   : ledger.answer.numerals.empty()
                       ? "this is not a table or a list of points: it has no numbers. Write a row a line, or "
                         "points such as (4, 9)"
                       : "this is not a table of this problem: none of its numbers could be matched to a "
                         "value. Put a header above each column, or name each value, as in x = 4");

    append(finding.unchecked, unchecked_in(ledger));
    std::stable_sort(finding.unchecked.begin(), finding.unchecked.end(),
                     [](const Unchecked& a, const Unchecked& b) { return a.line < b.line; });
    finding.compared = finding.checked == 0 && ledger.has_verdict
                           ? "the verdict"
                           : count_of(static_cast<Coord>(finding.checked), "number") +
                                 (ledger.has_verdict ? " and the verdict" : "");

    if (!ledger.is_quotation)
        finding.conventions = layouts_in(ledger, coverage);
    const bool has_gap =
        coverage.lacking && !coverage.stops_short &&
        (ledger.slips.empty() || coverage.lacking->line < ledger.slips.front().mismatch.line);
    if (has_gap || (coverage.lacking && ledger.slips.empty())) {
        finding.mismatch = coverage.lacking;
        finding.is_unfinished = coverage.stops_short;
    } else if (!ledger.slips.empty()) {
        finding.mismatch = first_slip(ledger);
        finding.is_unfinished = false;
    }

    if (finding.mismatch && finding.diagnosis.empty())
        finding.diagnosis = diagnosis_of_line(ledger);

    std::set<std::size_t> carried;
    std::set<std::size_t> fresh;
    for (const Slip& slip : ledger.slips) {
        (slip.is_carried ? carried : fresh).insert(slip.mismatch.line);
        finding.slips.push_back({slip.mismatch.span, slip.is_carried});
    }
    std::set_difference(carried.begin(), carried.end(), fresh.begin(), fresh.end(),
                        std::back_inserter(finding.carried));
    std::copy_if(fresh.begin(), fresh.end(), std::back_inserter(finding.also_wrong),
                 [&](std::size_t line) { return line != finding.mismatch->line; });

    finding.faults = ledger.slips.size() + finding.missing.size() + (coverage.lacking ? 1 : 0);
    const std::uint32_t end =
        finding.mismatch && finding.mismatch->line > 0 ? finding.mismatch->span.begin : UINT32_MAX;
    for (std::size_t i = 0; i < ledger.answer.numerals.size(); ++i)
        finding.right_before +=
            ledger.standings[i] == Status::compared && ledger.answer.numerals[i].span.end <= end ? 1 : 0;
    return finding;
}

} // namespace rasterscope
