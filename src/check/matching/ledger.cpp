#include "check/matching/ledger.hpp"

namespace rasterscope {

Ledger::Ledger(const Answer& read, const Solution& worked, const FactBook& facts,
               std::optional<std::uint32_t> must_pass)
    : answer(read), solution(worked), book(facts), bar(must_pass), standings(read.numerals.size()),
      taken(read.claims.size()), matches(read.claims.size()), heading_of(read.claims.size()) {
    for (const std::uint32_t numeral : answer.labels)
        standings[numeral] = Status::label;
}

void Ledger::mark(const Formula& formula, Status standing) {
    for (const Formula::Term& term : formula.terms)
        if (term.operation == '#')
            standings[term.number] = standing;
}

void Ledger::settle(std::size_t claim, Status standing) {
    taken[claim] = true;
    // Arithmetic with no result is left to check_arithmetic, which knows which of its numbers matter.
    if (answer.claims[claim].stated.is_literal())
        mark(answer.claims[claim].stated, standing);
}

void Ledger::record(std::size_t claim, const Match& match) {
    matches[claim] = match;
    settle(claim, match.is_certain ? Status::compared : Status::unchecked);
    if (!match.is_right)
        slips.push_back(
            {{.line = answer.claims[claim].line, .span = answer.span_of(answer.claims[claim].stated)},
             claim,
             expected_by(claim, match)});
}

Amounts Ledger::expected_by(std::size_t claim, const Match& match) const {
    const std::span<const Amount> rest =
        std::span(book.at(match.spot))
            .subspan(std::min<std::size_t>(match.first, book.at(match.spot).size()));
    const std::span<const Amount> part =
        rest.first(std::min(rest.size(), answer.claims[claim].values.size()));
    return {part.begin(), part.end()};
}

std::string Ledger::shown(std::span<const Amount> amounts, bool is_code) const {
    const std::string text = join(amounts, ", ", [&](const Amount& amount) {
        if (is_code)
            return fmt::format("{:0>4}", amount.value.fraction());
        const std::string exact =
            Show(amount.leeway > 0 && amount.leeway < 1e-9 ? Notation::decimals
                                                           : solution.trace.notation)(amount.value);
        return exact.find('/') == std::string::npos || amounts.size() > 1
                   ? exact
                   : fmt::format("{} ({})", exact, Show(Notation::decimals)(amount.value));
    });
    return amounts.size() > 1 ? '(' + text + ')' : text;
}

Mismatch Ledger::mismatch_of(std::size_t claim, const Match& match) const {
    const Claim& written = answer.claims[claim];
    const FactColumn& column = book.column(match.spot);
    const Amounts expected = expected_by(claim, match);
    const TextSpan span = answer.span_of(written.stated);
    Mismatch mismatch{.row = match.row == 0 && book.table(match.spot.table).walks ? match.spot.row + 1
                                                                                  : match.row,
                      .line = written.line,
                      .column = column.name,
                      .given = std::string(answer.text(span)),
                      .expected = shown(expected, column.kind == FactColumn::Kind::code || written.is_code),
                      .span = span};
    // Of a table's point, the coordinate that differs is named.
    if (column.name.starts_with("(x") && expected.size() == 2 && written.stated.terms.size() == 3) {
        const std::size_t axis = written.values[0].stands_for(expected[0]) ? 1 : 0;
        mismatch.column =
            trimmed(split_at(std::string_view(column.name).substr(1, column.name.size() - 2), ',')[axis]);
        mismatch.span = answer.numerals[written.stated.numerals()[axis]].span;
        mismatch.given = answer.text(mismatch.span);
        mismatch.expected = shown({&expected[axis], 1});
    }

    const FactTable& table = book.table(match.spot.table);
    const Coord row = Coord{match.spot.row} - match.shift;
    mismatch.given_at = mismatch.expected_at =
        table.place && row >= 0 && row < static_cast<Coord>(table.size) ? table.place(row) : std::nullopt;
    const bool is_place = is_among(column.name, "x|y|(x, y)|the point") &&
                          (!column.convention || column.convention->name == "origin");
    for (std::size_t i = 0; i < expected.size() && is_place && mismatch.given_at; ++i)
        (*mismatch.given_at)[column.name == "y" || match.first + i == 1 ? 1 : 0] +=
            written.values[i].rough - expected[i].rough;
    if (mismatch.given_at && !contains(to_box(everywhere), *mismatch.given_at))
        mismatch.given_at.reset();
    return mismatch;
}

Mismatch Ledger::explained(Mismatch mismatch, Spot spot) const {
    Reason reason = book.reason_for(spot);
    mismatch.rule = std::move(reason.rule);
    mismatch.arithmetic = std::move(reason.arithmetic);
    mismatch.step = reason.step;
    return mismatch;
}

bool match_all(Ledger& ledger) {
    const auto is_beaten = [&] {
        return std::any_of(ledger.slips.begin(), ledger.slips.end(),
                           [&](const Slip& slip) { return ledger.is_fatal(slip.mismatch.span.begin); });
    };
    for (const auto stage : {match_faultless_copy, match_tables, match_pixel_lists})
        stage(ledger);
    if (is_beaten())
        return false;
    for (const auto stage : {match_sequence, check_arithmetic, check_verdict, match_copy, follow_slips})
        stage(ledger);
    return !is_beaten();
}

} // namespace rasterscope
