#include "check/matching/tables/pairing.hpp"

#include "check/matching/own_working.hpp"

namespace rasterscope {
namespace {

// What a wrong cell counts for, where a right one counts for 1.
constexpr double worked_worth = 0.8; ///< if it follows from the one before
constexpr double offset_worth = 0.6; ///< if it is only as far off as that one

/// How a column's cells stand to a fact's.
struct Tally {
    double filled = 0;
    double comparable = 0;
    double right = 0;
    double offset = 0;
    double fractions = 0;
    bool starts_right = false; ///< in its first row or its second
    bool varies = false;       ///< a column of one value agrees with much by chance

    double agreement() const { return right + offset_worth * offset; }
};

Tally tally_of(const Overlap& overlap, const Pairing& pair) {
    const bool is_worked = overlap.book.column(overlap.spot(pair, 0)).part.has_value();
    Tally tally;
    double error = 0;
    const Amounts* first_right = nullptr;
    for (std::size_t i = 0; i < overlap.rows.size(); ++i) {
        const auto& [values, or_number] = overlap.sample.columns[pair.column][i];
        if (values.empty())
            continue;
        ++tally.filled;
        const Amounts& expected = overlap.book.at(overlap.spot(pair, i));
        const bool agrees = overlap.book.holds(overlap.spot(pair, i), values, or_number);
        if (!agrees && expected.size() != values.size() && (expected.size() != 1 || or_number.empty()))
            continue;
        const double before = std::exchange(error, agrees ? 0 : values.back().rough - expected.back().rough);
        const bool is_half_right = is_worked && expected.size() == 2 &&
                                   (values[0].stands_for(expected[0]) || values[1].stands_for(expected[1]));
        tally.offset +=
            !agrees && (is_half_right || (tally.right > 0 && std::abs(error - before) < 0.02)) ? 1 : 0;
        tally.right += agrees ? 1 : 0;
        tally.fractions += values.back().value.is_whole() ? 0 : 1;
        tally.starts_right = tally.starts_right || (agrees && tally.comparable < 2);
        ++tally.comparable;
        first_right = agrees && first_right == nullptr ? &values : first_right;
        tally.varies = tally.varies || (agrees && !stand_for(values, *first_right));
    }
    return tally;
}

bool is_borne_out(const Overlap& overlap, const Pairing& pair, const Tally& tally) {
    const bool is_told = (pair.heading == Heading::names && 2 * tally.comparable > tally.filled) ||
                         (pair.heading == Heading::hints && tally.starts_right);
    if (is_told && (pair.shift == 0 || tally.right > 0))
        return true;
    if (pair.share < (pair.heading == Heading::names_another ? 0.75 : 0.55))
        return false;
    if (tally.offset > 3)
        return tally.starts_right || overlap.book.column(overlap.spot(pair, 0)).part;
    return tally.starts_right && tally.right > 1 &&
           (tally.varies || tally.right > 3 ||
            (pair.heading == Heading::silent && overlap.sample.grid.width > 2));
}

/// What tells equally good facts apart: the heading first, and then what is usual.
double preference_for(const Overlap& overlap, const Pairing& pair) {
    const FactColumn& column = overlap.book.column(overlap.spot(pair, 0));
    const std::vector<std::string>& words = overlap.sample.grid.headings[pair.column];
    const bool is_next = !words.empty() && Subscripted(words.back()).is_next;
    // A table that lacks the first pixel has each decision value beside the pixel that it picks.
    const int usual_shift = column.is_decision ? (is_next ? 1 : 0) - (overlap.rows[0] == 1 ? 1 : 0) : 0;
    const double shift = pair.shift == usual_shift ? 0 : column.is_decision ? 0.1 : 0.7;
    return (pair.heading == Heading::names ? 1.2 : 0.4 * static_cast<int>(pair.heading)) - shift -
           (column.is_derived ? 0.15 : 0) - (column.convention ? 0.2 : 0) -
           (overlap.sample.is_counter[pair.column] ? 0.5 : 0);
}

/// Empty if the column is not that fact.
std::optional<Pairing> scored(const Overlap& overlap, Pairing pair) {
    const FactColumn& column = overlap.book.column(overlap.spot(pair, 0));
    const bool is_axis = column.states == states_x || column.states == states_y;
    // To swap x and y is a mistake, and no layout.
    if (is_axis && pair.heading == Heading::names_another &&
        is_among(Subscripted(overlap.sample.grid.headings[pair.column].back()).stem, "x|y"))
        return std::nullopt;
    Tally tally = tally_of(overlap, pair);
    if (tally.filled == 0)
        return std::nullopt;
    pair.plain_share = tally.right / tally.filled;
    if (column.is_decision && column.part && tally.right < tally.comparable && tally.comparable > 3)
        if (const double worth = worth_as_worked(overlap, {&pair, 1});
            worth > std::max(tally.agreement(), offset_worth * tally.comparable))
            tally = {tally.filled, tally.comparable, worth, 0, 0, true, true};
    const bool is_counted = overlap.sample.is_counter[pair.column] && pair.heading != Heading::names;
    pair.agreement = tally.agreement();
    pair.share = pair.agreement / tally.filled;
    if (!is_borne_out(overlap, pair, tally) ||
        ((is_counted || (pair.shift != 0 && !column.is_decision)) && !pair.agrees_plainly()))
        return std::nullopt;
    const bool is_pixels = is_axis && column.name.size() == 1 && overlap.book.table(overlap.table).walks;
    pair.score = pair.agreement - (is_pixels ? tally.fractions : 0) + preference_for(overlap, pair);
    return pair;
}

} // namespace

std::vector<Pairing> pairings_in(const Overlap& overlap) {
    const FactTable& table = overlap.book.table(overlap.table);
    std::vector<Pairing> all;
    for (std::size_t c = 0; c < overlap.sample.columns.size(); ++c)
        for (std::uint32_t fact = 0; fact < table.columns.size() && !overlap.sample.is_row_number[c];
             ++fact) {
            const Heading heading = overlap.headings[c][fact];
            const bool may_shift =
                table.walks && (!overlap.sample.is_counter[c] || table.columns[fact].is_decision ||
                                heading > Heading::silent);
            for (const int shift : {0, -1, 1})
                if (const std::optional<Pairing> pair =
                        shift == 0 || may_shift ? scored(overlap, {c, fact, shift, heading}) : std::nullopt)
                    all.push_back(*pair);
        }
    std::stable_sort(all.begin(), all.end(),
                     [](const Pairing& a, const Pairing& b) { return a.score > b.score; });
    return all;
}

double worth_as_worked(const Overlap& overlap, std::span<const Pairing> pairs) {
    const FactBook& book = overlap.book;
    std::map<StatePart, Deviation> stated;
    double worth = 0;
    for (const Pairing& pair : pairs)
        for (std::size_t i = 0; i < overlap.rows.size(); ++i) {
            const Spot spot = overlap.spot(pair, i);
            const auto& [given, or_number] = overlap.sample.columns[pair.column][i];
            const Amounts& expected = book.at(spot);
            if (given.size() != expected.size() || given.empty() || book.holds(spot, {}, or_number)) {
                worth += book.holds(spot, given, or_number) ? 1 : 0;
                continue;
            }
            bool is_consistent = true; // with what another column has for the same value
            for (std::size_t n = 0; n < given.size(); ++n) {
                const Deviation off{given[n].stands_for(expected[n]) ? 0 : given[n].value - expected[n].value,
                                    3 * given[n].leeway};
                is_consistent =
                    stated.try_emplace({spot.row, *book.column(spot).part + n}, off).first->second.size ==
                        off.size &&
                    is_consistent;
            }
            worth += !is_consistent ? 0 : stand_for(given, expected) ? 1 : worked_worth;
        }
    return worth - worked_worth *
                       static_cast<double>(fresh_slips(*book.table(overlap.table).recurrence, stated).size());
}

} // namespace rasterscope
