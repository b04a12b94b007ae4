#include "check/matching/ledger.hpp"

namespace rasterscope {
namespace {

class ArithmeticChecker {
public:
    explicit ArithmeticChecker(Ledger& ledger) : ledger_(ledger), answer_(ledger.answer) {}

    void run() {
        std::vector<bool> is_forgiven(answer_.claims.size());
        for (std::size_t i = 0; i < answer_.claims.size(); ++i) {
            is_forgiven[i] = check(i);
            check_rounding(i);
            const Claim& claim = answer_.claims[i];
            if (claim.is_named && claim.values.size() == 1 && !claim.words.empty()) {
                const Subscripted name(claim.words.back());
                for (const std::string& key : {claim.words.back(), name.stem, name.stem + 'k'})
                    defined_.insert_or_assign(key, claim.values[0]);
            }
        }
        std::erase_if(ledger_.slips,
                      [&](const Slip& slip) { return slip.claim && is_forgiven[*slip.claim]; });
    }

private:
    /// The readings of the constants' names. After them come the same with the answer's own names first.
    static constexpr std::size_t readings = 4;

    Amounts value_of(const Formula& formula, std::size_t reading,
                     std::optional<std::pair<std::uint32_t, int>> nudged = {}) const {
        return evaluate(
            formula,
            [&](std::uint32_t numeral) {
                const Amount& amount = answer_.numerals[numeral].amount;
                if (!nudged || nudged->first != numeral)
                    return amount;
                return Amount(amount.value +
                                  nudged->second *
                                      (amount.leeway > 0 ? Rational::from_decimal(2 * amount.leeway) : 1),
                              amount.leeway);
            },
            [&](std::string_view name) {
                const auto own = defined_.find(name);
                return reading >= readings && own != defined_.end()
                           ? own->second
                           : ledger_.book.constant(name, reading % readings);
            });
    }

    std::optional<std::size_t> reading_that_gives(const Formula& formula, const Amounts& values) const {
        for (std::size_t reading = 0; reading < (formula.has("a") ? 2 * readings : 1); ++reading)
            if (stand_for(values, value_of(formula, reading)))
                return reading;
        return std::nullopt;
    }

    /// A numeral counts as compared only if a slip in it would show. In 0 × 5 and max(0, 3), some would not.
    void mark_those_that_matter(const Formula& formula, std::size_t reading, const Amounts& values) {
        const auto equals = [&](const Amounts& worked) {
            return std::equal(values.begin(), values.end(), worked.begin(), worked.end(),
                              [](const Amount& a, const Amount& b) { return a.value == b.value; });
        };
        const bool is_exact = equals(value_of(formula, reading));
        const auto shows = [&](std::uint32_t numeral, int by) {
            const Amounts worked = value_of(formula, reading, {{numeral, by}});
            return is_exact ? !equals(worked) : !stand_for(values, worked);
        };
        for (const std::uint32_t numeral : formula.numerals())
            if (shows(numeral, 1) && shows(numeral, -1))
                ledger_.standings[numeral] = Status::compared;
    }

    /// "6 + 16 = 22 − 20 = 2" is no equation, but its meaning is clear.
    bool runs_on(const Claim& claim, std::size_t side) const {
        const Formula& next = side + 1 < claim.working.size() ? claim.working[side + 1] : claim.stated;
        const Amounts value = value_of(claim.working[side], 0);
        return !next.is_literal() && next.terms[0].operation == '#' && value.size() == 1 &&
               answer_.numerals[next.terms[0].number].amount.stands_for(value[0]);
    }

    void add_slip(std::size_t i, const Formula& side, const Amounts& value) {
        const Claim& claim = answer_.claims[i];
        const TextSpan span = answer_.span_of(claim.stated);
        const std::string sum(answer_.text(answer_.span_of(side)));
        const std::string expected = ledger_.shown(value, claim.is_code);
        ledger_.slips.push_back({{.line = claim.line,
                                  .column = sum,
                                  .given = std::string(answer_.text(span)),
                                  .expected = expected,
                                  .arithmetic = sum + " = " + expected,
                                  .span = span},
                                 i,
                                 value});
        if (ledger_.matches[i] && ledger_.matches[i]->is_right) {
            Mismatch& mismatch = ledger_.slips.back().mismatch;
            mismatch.rule = fmt::format("{} is right, but the working does not give it.", mismatch.given);
            std::swap(mismatch.given, mismatch.expected);
            mismatch.span = answer_.span_of(side);
            mismatch.line =
                side.numerals().empty() ? claim.line : answer_.numerals[side.numerals().front()].line;
        }
        ledger_.settle(i, Status::compared);
    }

    /// Returns whether the claim is off only as far as the rounded numbers in its working make it.
    bool check(std::size_t i) {
        const Claim& claim = answer_.claims[i];
        const std::optional<Match>& match = ledger_.matches[i];
        const bool is_wrong = match && !match->is_right;
        const bool is_named = !ledger_.book.name_ending(claim.words).empty();
        bool is_fact = match.has_value();
        bool is_pinned = false;
        bool is_forgiven = false;
        std::vector<std::pair<const Formula*, std::size_t>> agreeing;
        for (std::size_t side = 0; side < claim.working.size(); ++side) {
            const Formula& formula = claim.working[side];
            if (formula.is_name() && (side == 0 || match))
                continue;
            if (const std::optional<std::size_t> reading = reading_that_gives(formula, claim.values)) {
                const Amounts value = value_of(formula, *reading);
                agreeing.emplace_back(&formula, *reading);
                Amounts exact = value;
                for (Amount& one : exact)
                    one.leeway = std::min(one.leeway, 1e-9);
                const bool is_exact = stand_for(claim.values, exact);
                is_pinned = is_pinned || is_exact;
                is_fact = is_fact || formula.has("a") || claim.is_code;
                is_forgiven = is_forgiven ||
                              (is_wrong && is_exact && value[0].leeway > 0 && claim.values[0].leeway > 0 &&
                               !formula.has("a") && stand_for(value, ledger_.expected_by(i, *match)));
            } else if (const Amounts value = value_of(formula, 0);
                       value.size() == claim.values.size() && !is_wrong && !claim.is_supposed &&
                       (formula.has("a")
                            ? !has_coordinates(formula) && (!is_named || !match || !match->is_certain) &&
                                  !is_rounding(value, claim.values)
                            : !runs_on(claim, side) && (formula.terms.back().operation == 'f' ||
                                                        !is_rounding(value, claim.values)))) {
                add_slip(i, formula, value);
                return false;
            }
        }
        if (is_fact && (is_pinned || (match && match->is_certain))) {
            ledger_.settle(i, Status::compared);
            if (!claim.stated.is_literal())
                mark_those_that_matter(claim.stated, 0, claim.values);
            for (const auto& [formula, reading] : agreeing)
                if (!formula->has("&v"))
                    mark_those_that_matter(*formula, reading, claim.values);
        }
        return is_forgiven;
    }

    /// The 4 of "3.6 ≈ 4". Whether it should go up or down is for its fact to say.
    void check_rounding(std::size_t i) {
        if (i == 0)
            return;
        const Claim& exact = answer_.claims[i - 1];
        const Claim& rounded = answer_.claims[i];
        const auto is_sound = [&](std::size_t claim) {
            const std::optional<Match>& match = ledger_.matches[claim];
            return answer_.claims[claim].values.size() == 1 && (!match || match->is_right);
        };
        const bool follows = answer_.tokens[exact.stated.end_token].is('~') &&
                             exact.stated.end_token + 1 == rounded.stated.first_token && !rounded.is_supposed;
        if (!follows || !is_sound(i - 1) || !is_sound(i) || exact.values[0].value.is_whole() ||
            std::abs(exact.values[0].rough) > 1e15 ||
            std::abs(exact.values[0].rough - rounded.values[0].rough) < 1)
            return;
        ledger_.matches[i].reset();
        add_slip(i, exact.stated, {Rational((exact.values[0].value + Rational(1, 2)).floor())});
    }

    /// x1 may be the first point's, or the first step's.
    static bool has_coordinates(const Formula& formula) {
        return std::any_of(formula.terms.begin(), formula.terms.end(), [](const Formula::Term& term) {
            return is_among(Subscripted(term.name).stem, "x|y");
        });
    }

    /// "7/2 = 4" and "2.4 + 0.4 = 3" are loose, and the result is held against its fact.
    static bool is_rounding(const Amounts& exact, const Amounts& given) {
        return std::equal(exact.begin(), exact.end(), given.begin(), [](const Amount& a, const Amount& b) {
            return b.stands_for(a) ||
                   (!a.value.is_whole() && b.value.is_whole() && std::abs(a.rough - b.rough) <= 0.5);
        });
    }

    Ledger& ledger_;
    const Answer& answer_;
    std::map<std::string, Amount, std::less<>> defined_;
};

} // namespace

void check_arithmetic(Ledger& ledger) {
    ArithmeticChecker(ledger).run();
}

} // namespace rasterscope
