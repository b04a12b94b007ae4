#include "check/matching/table_fit.hpp"

#include "check/matching/own_working.hpp"
#include <set>

namespace rasterscope {
namespace {

/// The columns are told apart by this many rows.
constexpr std::size_t sampled_rows = 16;
/// A table in any order, or a ring, is searched this far for the sample's rows.
constexpr std::size_t most_searched_rows = 64;

/// What a wrong cell counts for if it follows from the one before, where a right one counts for 1.
constexpr double carried_worth = 0.8;

constexpr std::string_view counter_names =
    "k|i|n|step|steps|iteration|iter|no|sno|srno|slno|sr|number|nr|index|pass|it|paso|schritt";

/// 2 if the heading is the column's name, 1 if a word of it is, and -1 if it is another's.
int naming(const FactBook& book, Spot spot, const std::vector<std::string>& heading) {
    if (heading.empty() || heading.back().empty())
        return 0;
    const auto names = [&](const std::string& word) {
        return book.answers_to(spot, word) || book.answers_to(spot, Subscripted(word).stem);
    };
    std::string stems;
    for (const std::string& word : std::span(heading).first(heading.size() - 1))
        stems += Subscripted(word).stem;
    const bool is_words =
        heading.back().find_first_of("+-/") == std::string::npos || heading.back().ends_with("+1");
    const bool is_plain = is_words && !std::isdigit(static_cast<unsigned char>(heading.back().front()));
    if (names(heading.back()) || (is_plain && names(stems)))
        return 2;
    for (Spot other{spot.table}; other.column < book.table(spot.table).columns.size(); ++other.column)
        if (book.answers_to(other, heading.back()) ||
            book.answers_to(other, Subscripted(heading.back()).stem))
            return -1;
    return is_plain && std::any_of(heading.begin(), heading.end(), names) ? 1 : 0;
}

class TableFitter {
public:
    TableFitter(const Ledger& ledger, const AnswerGrid& grid)
        : ledger_(ledger), book_(ledger.book), grid_(grid), sample_(grid.width) {
        for (const AnswerGrid::Cells& row :
             std::span(grid.rows).first(std::min(grid.rows.size(), sampled_rows)))
            for (std::size_t c = 0; c < grid.width; ++c) {
                // Where a row is short, it is not yet known which cells it has.
                const bool is_known = c < row.size() && row[c].count > 0 && ledger.is_open(row[c].first) &&
                                      (grid.has_walls || row.size() == grid.width || !is_mostly_full());
                sample_[c].push_back(is_known ? values_in(ledger.answer, row[c]) : CellValues());
            }
        for (std::size_t c = 0; c < grid.width; ++c)
            is_counter_.push_back(counts_rows(ledger, grid, c));
    }

    std::optional<TableFit> run(const std::vector<Coord>& reached) {
        std::optional<TableFit> best;
        for (std::uint32_t table = 1; table < book_.facts.tables.size(); ++table) {
            if (grid_.are_sentences && !book_.table(table).recurrence)
                continue;
            find_namings(table);
            for (const auto& [start, direction] : starts(table, reached[table])) {
                const TableFit blank{table, start, direction};
                const std::vector<Coord> rows = rows_under(blank);
                const std::vector<Pairing> all = pairings(blank, rows);
                for (const int shift : book_.table(table).recurrence ? std::vector{0, -1, 1} : std::vector{0})
                    if (TableFit fit = fitted(blank, rows, all, shift); fit.score > (best ? best->score : 0))
                        best = std::move(fit);
            }
        }
        return best;
    }

private:
    struct Pairing {
        double score;
        double agreement;   ///< its part of the score
        double share;       ///< of the cells that agree, or follow from a slip
        double plain_share; ///< of those that agree
        std::size_t column;
        TableFit::Column fact;
        int named;
    };

    bool is_mostly_full() const {
        const auto rows = std::span(grid_.rows).first(std::min(grid_.rows.size(), sampled_rows));
        return 2 * std::count_if(rows.begin(), rows.end(),
                                 [&](const auto& row) { return row.size() == grid_.width; }) >=
               std::ssize(rows);
    }

    void find_namings(std::uint32_t table) {
        namings_.assign(grid_.width, {});
        for (std::size_t c = 0; c < grid_.width; ++c)
            for (std::uint32_t fact = 0; fact < book_.table(table).columns.size(); ++fact)
                namings_[c].push_back(naming(book_, {table, fact, 0}, grid_.headings[c]));
    }

    /// A direction of 0 stands for rows in any order.
    std::vector<std::pair<Coord, Coord>> starts(std::uint32_t index, Coord reached) const {
        const FactTable& table = book_.table(index);
        const auto size = static_cast<Coord>(table.size);
        const Coord last = size - std::ssize(grid_.rows);
        std::vector<std::pair<Coord, Coord>> all;
        const auto add = [&](Coord start, Coord direction) {
            if (start >= 0 && start < size &&
                std::count(all.begin(), all.end(), std::pair(start, direction)) == 0)
                all.emplace_back(start, direction);
        };
        for (const Coord start : {reached, Coord{0}, Coord{1}, reached - 1, reached + 1, last, last - 1})
            add(start, 1);
        for (Coord start = 0;
             table.order == FactTable::Order::ring && start < std::min<Coord>(size, most_searched_rows);
             ++start)
            add(start, 1);
        if (table.order == FactTable::Order::either_way || table.order == FactTable::Order::any)
            add(size - 1, -1);
        if (table.order == FactTable::Order::any)
            add(0, 0);
        return all;
    }

    /// The row of a table in any order that has the most of a sampled row's values.
    Coord likest_row(std::uint32_t index, std::size_t i) const {
        const FactTable& table = book_.table(index);
        std::pair<double, Coord> best{-1, 0};
        for (std::uint32_t row = 0; row < std::min(table.size, most_searched_rows); ++row) {
            double likeness = label_hits(table, row, ledger_.answer.claims[grid_.rows[i][0].first].words) +
                              (row == i ? 0.1 : 0);
            for (std::size_t c = 0; c < grid_.width; ++c) {
                double most = 0;
                for (std::uint32_t fact = 0; fact < table.columns.size() && !is_counter_[c]; ++fact)
                    if (book_.holds({index, fact, row}, sample_[c][i].values))
                        most = std::max(most, 1 + 0.3 * namings_[c][fact]);
                likeness += most;
            }
            best = std::max(best, std::pair(likeness, -Coord{row}));
        }
        return -best.second;
    }

    /// How many of these columns' cells are right, or follow by the table's recurrence from those before
    /// them.
    double explained(const TableFit& fit, const std::vector<Coord>& rows,
                     const std::vector<std::pair<std::size_t, TableFit::Column>>& columns) const {
        std::map<StatePart, Deviation> stated;
        double cells = 0;
        for (const auto& [c, fact] : columns)
            for (std::size_t i = 0; i < rows.size(); ++i) {
                const Spot spot{fit.table, fact.fact, static_cast<std::uint32_t>(rows[i] + fact.shift)};
                const Amounts& given = sample_[c][i].values;
                const Amounts& expected = book_.at(spot);
                if (given.size() != expected.size() || given.empty()) {
                    cells += book_.holds(spot, given, sample_[c][i].or_number) ? 1 : 0;
                    continue;
                }
                bool is_new = true;
                for (std::size_t n = 0; n < given.size(); ++n) {
                    const Deviation off{given[n].stands_for(expected[n]) ? 0
                                                                         : given[n].value - expected[n].value,
                                        3 * given[n].leeway};
                    const auto [earlier, is_first] =
                        stated.try_emplace({spot.row, *book_.column(spot).part + n}, off);
                    is_new = is_new && (is_first || earlier->second.size == off.size);
                }
                cells += !is_new ? 0 : stand_for(given, expected) ? 1 : carried_worth;
            }
        return cells - carried_worth * static_cast<double>(
                                           fresh_slips(*book_.table(fit.table).recurrence, stated).size());
    }

    /// Empty if the column is not that fact.
    std::optional<Pairing> pairing(const TableFit& fit, const std::vector<Coord>& rows, std::size_t c,
                                   TableFit::Column fact) const {
        const FactColumn& column = book_.table(fit.table).columns[fact.fact];
        double right = 0;
        double carried = 0; // as far off as the row before
        double count = 0;

        double misfits = 0; // fractions, where pixels are
        double filled = 0;
        bool starts_right = false;
        std::set<double> distinct;
        double error = 0;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const CellValues& cell = sample_[c][i];
            const Spot spot{fit.table, fact.fact, static_cast<std::uint32_t>(rows[i] + fact.shift)};
            if (cell.values.empty())
                continue;
            ++filled;
            const Amounts& expected = book_.at(spot);
            const bool agrees = book_.holds(spot, cell.values, cell.or_number);
            if (!agrees && expected.size() != cell.values.size() &&
                (expected.size() != 1 || cell.or_number.empty()))
                continue;
            const double before =
                std::exchange(error, agrees ? 0 : cell.values.back().rough - expected.back().rough);
            misfits += !cell.values.back().value.is_whole() && column.name.size() == 1 &&
                               column.states != states_nothing
                           ? 1
                           : 0;
            starts_right = starts_right || (agrees && count < 2);
            ++count;
            right += agrees ? 1 : 0;
            carried +=
                !agrees &&
                        ((right > 0 && std::abs(error - before) < 0.02) ||
                         (column.part && expected.size() == 2 &&
                          (cell.values[0].stands_for(expected[0]) || cell.values[1].stands_for(expected[1]))))
                    ? 1
                    : 0;
            if (agrees)
                distinct.insert(cell.values[0].rough + 0.37 * cell.values.back().rough);
        }
        const int named = namings_[c][fact.fact];
        const double plain_share = filled == 0 ? 0 : right / filled;
        // A decision value that goes on rightly from a slip is as good as right.
        if (const double followed = column.is_decision && column.part && right < count && count > 3
                                        ? explained(fit, rows, {{c, fact}})
                                        : 0;
            followed > right + 0.6 * carried && followed > 0.6 * count) {
            std::tie(right, carried, starts_right) = std::tuple(followed, 0, true);
            distinct = {0, 1};
        }
        const double share = filled == 0 ? 0 : (right + 0.6 * carried) / filled;
        // To swap x and y is a mistake, and no layout.
        if (named < 0 && (column.states == states_x || column.states == states_y) &&
            is_among(Subscripted(grid_.headings[c].back()).stem, "x|y"))
            return std::nullopt;
        const bool is_evident =
            (starts_right || (column.part && carried > 3)) && share >= (named < 0 ? 0.75 : 0.55) &&
            (carried > 3 ||
             ((distinct.size() > 1 || right > 3 || (named == 0 && grid_.width > 2)) && right > 1));
        const bool is_told = (named == 2 && 2 * count > filled) || (named == 1 && starts_right);
        if (!is_evident && !(is_told && (fact.shift == 0 || right > 0)))
            return std::nullopt;
        const bool is_next = !grid_.headings[c].empty() && Subscripted(grid_.headings[c].back()).is_next;
        // A table that lacks the first pixel has each decision value beside the pixel that it picks.
        const int usual_shift = column.is_decision ? (is_next ? 1 : 0) - (fit.start == 1 ? 1 : 0) : 0;
        const double score = right + 0.6 * carried - (book_.table(fit.table).walks ? misfits : 0) +
                             (named == 2 ? 1.2 : 0.4 * named) - (column.is_derived ? 0.15 : 0) -
                             (column.convention ? 0.2 : 0) - (fact.shift == usual_shift ? 0 : 0.1) -
                             (is_counter_[c] ? 0.5 : 0);
        return Pairing{score, right + 0.6 * carried, share, plain_share, c, fact, named};
    }

    std::vector<Pairing> pairings(const TableFit& fit, const std::vector<Coord>& rows) const {
        const FactTable& table = book_.table(fit.table);
        std::vector<Pairing> all;
        for (std::size_t c = 0; c < grid_.width; ++c)
            for (std::uint32_t fact = 0; fact < table.columns.size(); ++fact)
                for (const int shift : {0, -1, 1}) {
                    const FactColumn& column = table.columns[fact];
                    const bool is_labelled =
                        !grid_.headings[c].empty() && is_among(grid_.headings[c].back(), counter_names);
                    if ((is_counter_[c] && is_labelled) ||
                        (shift != 0 &&
                         (!table.walks || (is_counter_[c] && !column.is_decision && namings_[c][fact] <= 0))))
                        continue;
                    // Any other value may be shifted only beside its own unshifted self, as x(k+1) is beside
                    // x(k).
                    if (auto pair = pairing(fit, rows, c, {fact, shift});
                        pair && (shift == 0 || column.is_decision || pair->plain_share >= 0.7))
                        all.push_back(*pair), all.back().score -= shift == 0 || column.is_decision ? 0 : 0.6;
                }
        std::stable_sort(all.begin(), all.end(),
                         [](const Pairing& a, const Pairing& b) { return a.score > b.score; });
        return all;
    }

    static bool is_outdone(const Pairing& pair, const std::vector<Pairing>& all) {
        return std::any_of(all.begin(), all.end(),
                           [&](const Pairing& other) {
                               return other.column == pair.column && other.share > pair.share + 0.2;
                           }) &&
               pair.named < 2;
    }

    std::vector<Coord> rows_under(const TableFit& fit) const {
        const FactTable& table = book_.table(fit.table);
        std::vector<Coord> rows;
        for (Coord i = 0; i < std::ssize(sample_[0]); ++i)
            rows.push_back(fit.direction == 0 ? likest_row(fit.table, i)
                           : table.order == FactTable::Order::ring
                               ? (fit.start + i) % static_cast<Coord>(table.size)
                               : fit.start + i * fit.direction);
        return rows;
    }

    /// The first column of decision values has to have `shift`.
    TableFit fitted(TableFit fit, const std::vector<Coord>& rows, const std::vector<Pairing>& all,
                    int shift) const {
        const FactTable& table = book_.table(fit.table);
        fit.start = rows[0];
        bool has_decision = false;
        double agreement = 0; // of the columns that the recurrence gives
        fit.columns.resize(grid_.width);
        std::set<std::pair<std::uint32_t, int>> used;
        unsigned stated = 0;
        double evidence = 0;
        // A fact serves a second column only if that can be no other.

        for (std::size_t i = 0; i < 2 * all.size(); ++i) {
            const Pairing& pair = all[i % all.size()];
            const FactColumn& column = table.columns[pair.fact.fact];
            const bool is_again = used.contains({pair.fact.fact, pair.fact.shift});
            // Row numbers pass for a circle's x only if nothing else is.
            if (is_counter_[pair.column] && pair.named <= 0 &&
                std::any_of(all.begin(), all.end(), [&](const Pairing& other) {
                    return other.column > pair.column && other.fact.fact == pair.fact.fact &&
                           other.plain_share >= 0.7;
                }))
                continue;
            bool is_repeated = false; // under the same heading, as in a table's second half
            for (std::size_t c = 0; c < grid_.width; ++c)
                is_repeated = is_repeated ||
                              (fit.columns[c] && table.columns[fit.columns[c]->fact].name == column.name &&
                               grid_.headings[c] == grid_.headings[pair.column]);
            const bool moves_pixel = pair.fact.shift != 0 && !column.is_decision &&
                                     (stated == 0 || (stated & column.states) != column.states);
            const bool decides = column.is_decision && column.part;
            if (fit.columns[pair.column] || (decides && !has_decision && pair.fact.shift != shift) ||
                moves_pixel || (is_repeated && pair.plain_share < 0.7) ||
                (is_again && (i < all.size() || is_counter_[pair.column] || pair.plain_share < 0.7)) ||
                (i < all.size() && is_outdone(pair, all)))
                continue;
            fit.columns[pair.column] = pair.fact;
            used.emplace(pair.fact.fact, pair.fact.shift);
            stated |= column.states;
            fit.score += pair.score;
            has_decision = has_decision || decides;
            agreement += column.part ? pair.agreement : 0;
            evidence = std::max(evidence,
                                is_counter_[pair.column] && pair.named < 2 && grid_.width > 2
                                    ? 0
                                    : pair.share +
                                          (pair.named == 2 && table.walks && !grid_.are_sentences ? 0.5 : 0));
        }
        if (table.walks && (stated == states_x || stated == states_y))
            add_other_axis(fit, stated == states_x ? "y" : "x");

        std::vector<std::pair<std::size_t, TableFit::Column>> parts;
        for (std::size_t c = 0; c < grid_.width && table.recurrence; ++c)
            if (fit.columns[c] && table.columns[fit.columns[c]->fact].part)
                parts.emplace_back(c, *fit.columns[c]);
        fit.score += parts.empty() ? 0 : explained(fit, rows, parts) - agreement;
        evidence = has_y_before_x(fit) ? 0 : evidence;
        const auto is_taken = [&](std::size_t c) {
            return fit.columns[c] || is_counter_[c] ||
                   std::all_of(sample_[c].begin(), sample_[c].end(),
                               [](const CellValues& cell) { return cell.values.empty(); });
        };
        std::size_t taken = 0;
        for (std::size_t c = 0; c < grid_.width; ++c)
            taken += is_taken(c) ? 1 : 0;
        const bool is_whole = table.role == FactTable::Role::answer || table.role == FactTable::Role::piece;
        fit.score =
            evidence < 0.5 || 3 * taken < grid_.width || (grid_.are_sentences && taken < grid_.width) ||
                    (table.order == FactTable::Order::ring && taken < grid_.width)
                ? 0
                : fit.score + (is_whole ? 0.02 : 0) -
                      (table.order == FactTable::Order::any && !is_whole ? 0.1 : 0) +
                      (table.order == FactTable::Order::ring && table.size == grid_.rows.size() ? 1.2 : 0) -
                      (fit.direction == 1 ? 0 : 0.01);
        return fit;
    }

    /// Unless headings say otherwise, that is a mistake and no layout.
    bool has_y_before_x(const TableFit& fit) const {
        std::optional<std::size_t> first_x;
        std::optional<std::size_t> last_y;
        for (std::size_t c = 0; c < grid_.width; ++c) {
            const Stated axis = fit.columns[c] ? book_.column(fit.spot(c, 0)).states : states_nothing;
            first_x = axis == states_x && !first_x ? c : first_x;
            last_y = axis == states_y ? c : last_y;
        }
        return first_x && last_y && last_y < first_x && namings_[*first_x][fit.columns[*first_x]->fact] <= 0;
    }

    /// A table of pixels has both x and y, however wrong one of them is.
    void add_other_axis(TableFit& fit, std::string_view axis) const {
        const std::vector<FactColumn>& facts = book_.table(fit.table).columns;
        const auto is_axis = [&](std::size_t c) {
            return c < grid_.width && fit.columns[c] && facts[fit.columns[c]->fact].states != states_nothing;
        };
        for (std::size_t c = 0; c < grid_.width; ++c) {
            const std::size_t beside = axis == "y" ? c - 1 : c + 1;
            if (fit.columns[c] || !is_axis(beside) || sample_[c].back().values.size() != 1)
                continue;
            const auto other = std::find_if(facts.begin(), facts.end(), [&](const FactColumn& one) {
                return one.name == axis && one.convention == facts[fit.columns[beside]->fact].convention;
            });
            if (other != facts.end())
                fit.columns[c] = {static_cast<std::uint32_t>(other - facts.begin())};
            return;
        }
    }

    const Ledger& ledger_;
    const FactBook& book_;
    const AnswerGrid& grid_;
    std::vector<std::vector<CellValues>> sample_; ///< by column
    std::vector<bool> is_counter_;
    std::vector<std::vector<int>> namings_; ///< of each column, for each fact of the table in hand
};

} // namespace

CellValues values_in(const Answer& answer, AnswerGrid::Cell cell) {
    CellValues all;
    for (const Claim& claim : std::span(answer.claims).subspan(cell.first, cell.count))
        append(all.values, claim.values);
    if (cell.count == 1)
        all.or_number = answer.claims[cell.first].or_number;
    return all;
}

std::optional<TableFit> best_fit(const Ledger& ledger, const AnswerGrid& grid,
                                 const std::vector<Coord>& reached) {
    return TableFitter(ledger, grid).run(reached);
}

bool counts_rows(const Ledger& ledger, const AnswerGrid& grid, std::size_t column) {
    std::size_t steps = 0;
    std::size_t cells = 0;
    std::optional<double> before;
    for (const AnswerGrid::Cells& row :
         std::span(grid.rows).first(std::min(grid.rows.size(), sampled_rows))) {
        if (column >= row.size() || row[column].count != 1 ||
            (!grid.has_walls && row.size() < grid.width && !before && &row != &grid.rows.back() &&
             ledger.answer.claims[row[column].first].values.size() > 1))
            continue;
        const Amounts& values = ledger.answer.claims[row[column].first].values;
        if (values.size() != 1)
            return false;
        steps += before ? (values[0].rough == *before + 1 ? 1 : 0)
                        : (values[0].rough == 0 || values[0].rough == 1 ? 1 : 0);
        before = values[0].rough;
        ++cells;
    }
    const std::vector<std::string>& heading = grid.headings[column];
    const bool is_labelled = std::any_of(heading.begin(), heading.end(), [](const std::string& word) {
        return is_among(word, counter_names);
    });
    const bool is_first = std::none_of(
        grid.rows.back().begin(),
        grid.rows.back().begin() + static_cast<std::ptrdiff_t>(std::min(column, grid.rows.back().size())),
        [](AnswerGrid::Cell cell) { return cell.count > 0; });
    return cells > 0 && (is_labelled ? steps + 3 >= cells && heading.size() <= 3
                                     : is_first && grid.width > 2 && steps + (cells > 4 ? 2 : 0) >= cells);
}

int label_hits(const FactTable& table, std::size_t row, std::span<const std::string> words) {
    if (!table.label)
        return 0;
    const std::string label = table.label(row);
    return std::any_of(words.begin(), words.end(),
                       [&](const std::string& word) { return is_among(word, label); })
               ? 1
               : 0;
}

} // namespace rasterscope
