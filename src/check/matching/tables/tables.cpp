#include "check/matching/tables/table_fit.hpp"

namespace rasterscope {
namespace {

/// Students have words of their own for what a step does, so only these are held against the trace's.
constexpr std::array<std::string_view, 4> rival_words{"entering|leaving", "horizontal|diagonal|vertical",
                                                      "accept|reject", "left|right|bottom|top"};

class TableMatcher {
public:
    TableMatcher(Ledger& ledger, const AnswerGrid& grid, const TableFit& fit)
        : ledger_(ledger), book_(ledger.book), grid_(grid), fit_(fit), table_(book_.table(fit.table)) {}

    /// Returns the row after the last.
    Coord run() {
        Coord row = fit_.start;
        for (std::size_t i = 0; i < grid_.rows.size(); ++i) {
            row = i == 0 ? row : next_row(i, row);
            record_row(i, row);
        }
        return row + 1;
    }

private:
    struct Agreement {
        int right = 0;
        int wrong = 0;
        std::size_t gap = 0;    ///< the place in a short row at which cells are missing
        bool is_certain = true; ///< with the gap elsewhere, it is not just one slip away
    };

    std::size_t column_of(const AnswerGrid::Cells& cells, std::size_t cell, std::size_t gap) const {
        return grid_.has_walls || cell < gap ? cell : cell + grid_.width - cells.size();
    }

    Agreement agreement(std::size_t i, Coord row) const {
        const AnswerGrid::Cells& cells = grid_.rows[i];
        Agreement best{-1};
        for (std::size_t gap = cells.size() + 1;
             gap-- > (grid_.has_walls || cells.size() == grid_.width ? cells.size() : 0);) {
            Agreement one{.gap = gap};
            for (std::size_t cell = 0; cell < cells.size(); ++cell)
                if (const std::size_t c = column_of(cells, cell, gap);
                    fit_.columns[c] && cells[cell].count > 0 && !book_.at(fit_.spot(c, row)).empty()) {
                    const CellValues given = values_in(ledger_.answer, cells[cell]);
                    ++(book_.holds(fit_.spot(c, row), given.values, given.or_number) ? one.right : one.wrong);
                }
            one.is_certain = best.right + 1 < one.right || best.wrong == 0;
            best = one.right > best.right ? one : best;
        }
        return best;
    }

    /// The next, unless the answer leaves rows out, has one twice, or takes them in its own order.
    Coord next_row(std::size_t i, Coord before) {
        const auto size = static_cast<Coord>(table_.size);
        const Coord step = fit_.direction == 0 ? 1 : fit_.direction;
        const Coord next = table_.order == FactTable::Order::ring ? (before + 1) % size : before + step;
        const Agreement there = agreement(i, next);
        if (there.wrong == 0 && there.right > 0)
            return next;
        const bool is_any = table_.order == FactTable::Order::any;
        std::pair<int, Coord> best{2 * there.right + 1, next};
        const Coord reach = searches_++ < 200 ? 100 : 2;
        for (Coord row = std::max<Coord>(is_any ? before - reach : before, 0);
             row < std::min(size, before + reach); ++row) {
            const Agreement here = agreement(i, row);
            const bool goes_on = i + 1 < grid_.rows.size() && agreement(i + 1, row + step).wrong == 0 &&
                                 agreement(i + 1, row + step).right > 0 &&
                                 here.right >= there.right + there.wrong &&
                                 agreement(i + 1, next + step).wrong > 0;
            if (const int score = 2 * here.right;
                score > best.first && (is_any ? here.right > 1 : here.wrong == 0 && goes_on))
                best = {score, row};
        }
        return best.second;
    }

    void record_row(std::size_t i, Coord row) {
        const AnswerGrid::Cells& cells = grid_.rows[i];
        const Agreement agreed = agreement(i, row);
        const auto is_filled = [](AnswerGrid::Cell cell) { return cell.count > 0; };
        const Claim& last =
            ledger_.answer.claims[std::find_if(cells.rbegin(), cells.rend() - 1, is_filled)->first];
        const bool is_past = row < 0 || row >= static_cast<Coord>(table_.size);
        const bool is_remark = cells.size() < grid_.width && agreed.right == 0;
        if (is_remark || (table_.order == FactTable::Order::any && agreed.right == 0 && grid_.width > 2))
            return;
        bool is_extra = false;
        for (std::size_t cell = 0; cell < cells.size(); ++cell) {
            const std::size_t c = column_of(cells, cell, agreed.gap);
            if (cells[cell].count == 0 || !fit_.columns[c] || !ledger_.is_open(cells[cell].first))
                continue;
            // On an axis, a row has fewer mirror images, and they are in no columns.
            if (!grid_.has_walls && cells.size() + 1 < grid_.width &&
                book_.column(fit_.spot(c, row)).is_image)
                continue;
            const bool has_no_pixel = book_.at(fit_.spot(c, row)).empty() &&
                                      book_.column(fit_.spot(c, row)).states != states_nothing;
            is_extra = is_extra || (has_no_pixel && (is_past || table_.walks) && fit_.columns[c]->shift == 0);
            record_cell(cells[cell], {.spot = fit_.spot(c, row),
                                      .row = static_cast<std::uint32_t>(i + 1),
                                      .is_tabled = true,
                                      .is_certain = agreed.is_certain && !is_doubled(c),
                                      .shift = static_cast<std::int8_t>(fit_.columns[c]->shift)});
        }
        if (is_extra && table_.order != FactTable::Order::any)
            ledger_.slips.push_back(
                {{.row = i + 1, .line = last.line, .given = "the table ends before it", .span = last.span}});
        else if (!is_past && grid_.header)
            compare_words(i, last.line, row);
        if (grid_.has_walls && grid_.header && !is_past && ledger_.answer.lines[last.line - 1].has_words)
            list_unread_cells(cells, ledger_.answer.lines[last.line - 1], row);
    }

    /// In a few rows, a slip may make one column the same as another.
    bool is_doubled(std::size_t column) const {
        return grid_.rows.size() < 4 && std::count_if(fit_.columns.begin(), fit_.columns.end(),
                                                      [&](const std::optional<Pairing>& other) {
                                                          return other &&
                                                                 other->fact == fit_.columns[column]->fact &&
                                                                 other->shift == fit_.columns[column]->shift;
                                                      }) > 1;
    }

    void record_cell(AnswerGrid::Cell cell, Match match) {
        const CellValues given = values_in(ledger_.answer, cell);
        const Amounts& expected = book_.at(match.spot);
        const bool is_right = book_.holds(match.spot, given.values, given.or_number);
        if (!is_right && given.values.size() != expected.size() &&
            (expected.size() != 1 || given.or_number.empty()))
            return;
        const std::size_t item = book_.column(match.spot).unordered;
        bool is_blamed = is_right;
        for (std::size_t i = cell.first; i < cell.first + cell.count; ++i) {
            const Amounts& values = ledger_.answer.claims[i].values;
            match.ends_cell = i + 1 == cell.first + cell.count;
            match.is_right = is_right || book_.holds_at(match.spot, match.first, values);
            for (std::size_t first = 0; item > 0 && first < expected.size() && !match.is_right; first += item)
                match.is_right = book_.holds_at(match.spot, first + match.first % item, values);
            is_blamed = is_blamed || !match.is_right;
            match.is_right = match.is_right && (is_blamed || !match.ends_cell);
            ledger_.record(i, match);
            match.first += static_cast<std::uint32_t>(values.size());
        }
    }

    /// A word where a number should be, such as an l for a 1.
    void list_unread_cells(const AnswerGrid::Cells& cells, const AnswerLine& line, Coord row) {
        std::size_t c = 0;
        int depth = 0;
        std::optional<std::size_t> listed;
        for (const AnswerToken& token : ledger_.answer.tokens_of(line)) {
            depth += token.is('(') ? 1 : token.is(')') ? -1 : 0;
            c += token.is(line.wall) && (depth == 0 || line.wall == '|') ? 1 : 0;
            const bool is_empty = c >= cells.size() || cells[c].count == 0;
            if (token.is_word() && c < grid_.width && is_empty && fit_.columns[c] &&
                !book_.at(fit_.spot(c, row)).empty() && std::exchange(listed, c) != c &&
                row + 2 < static_cast<Coord>(table_.size) &&
                !is_among(token.text, "yes|no|true|false|none|n"))
                ledger_.finding.unchecked.push_back(
                    {static_cast<std::size_t>(&line - ledger_.answer.lines.data()) + 1,
                     std::string(ledger_.answer.text(token.span)), token.span});
        }
    }

    void compare_words(std::size_t i, std::size_t line, Coord row) {
        const Answer& answer = ledger_.answer;
        const auto tokens = answer.tokens_of(answer.lines[line - 1]);
        const auto header = answer.tokens_of(answer.lines[*grid_.header]);
        for (std::uint32_t c = 0; c < table_.columns.size() && answer.lines[line - 1].has_words; ++c) {
            const Spot spot{fit_.table, c, static_cast<std::uint32_t>(row)};
            if (std::none_of(header.begin(), header.end(),
                             [&](const AnswerToken& word) { return book_.answers_to(spot, word.text); }))
                continue;
            const Row value = table_.columns[c].at(spot.row);
            const auto* expected = value.size() == 1 ? std::get_if<std::string>(value.data()) : nullptr;
            for (const std::string_view rivals : rival_words) {
                const auto said = std::find_if(tokens.begin(), tokens.end(), [&](const AnswerToken& word) {
                    return is_among(word.text, rivals);
                });
                if (expected != nullptr && is_among(*expected, rivals) && said != tokens.end() &&
                    std::none_of(said, tokens.end(),
                                 [&](const AnswerToken& word) { return word.text == *expected; }))
                    ledger_.slips.push_back({ledger_.explained({.row = i + 1,
                                                                .line = line,
                                                                .column = table_.columns[c].name,
                                                                .given = said->text,
                                                                .expected = *expected,
                                                                .span = said->span},
                                                               spot)});
            }
        }
    }

    Ledger& ledger_;
    const FactBook& book_;
    const AnswerGrid& grid_;
    const TableFit& fit_;
    const FactTable& table_;
    int searches_ = 0; ///< only so many go far, which keeps the time in step with the rows
};

/// Row numbers are labels where they run on, and so are the numbers in the header.
void mark_labels(Ledger& ledger, const AnswerGrid& grid) {
    const Answer& answer = ledger.answer;
    for (const AnswerToken& token :
         grid.header ? answer.tokens_of(answer.lines[*grid.header]) : std::span<const AnswerToken>())
        if (token.is_number())
            ledger.standings[token.numeral] = Status::label;
    const std::vector<bool> is_counter = GridSample(ledger, grid).is_counter;
    for (std::size_t c = 0; c < grid.width; ++c) {
        if (!is_counter[c])
            continue;
        const auto value = [&](std::size_t i) {
            return i < grid.rows.size() && c < grid.rows[i].size() && grid.rows[i][c].count == 1 &&
                           answer.claims[grid.rows[i][c].first].values.size() == 1
                       ? answer.claims[grid.rows[i][c].first].values[0].rough
                       : NAN;
        };
        for (std::size_t i = 0; i < grid.rows.size(); ++i)
            if (!std::isnan(value(i)) && ledger.is_open(grid.rows[i][c].first)) {
                const bool runs_on =
                    value(i - 1) + 1 == value(i) || value(i) + 1 == value(i + 1) || grid.rows.size() == 1;
                if (runs_on || grid.has_walls || grid.rows[i].size() == grid.width)
                    ledger.settle(grid.rows[i][c].first, runs_on ? Status::label : Status::unchecked);
            }
    }
}

/// Whether it is lists of a polygon's vertices, one to a column, if after one that counts the rows.
bool is_side_by_side(const Ledger& ledger, const AnswerGrid& grid) {
    const Answer& answer = ledger.answer;
    const auto is_vertex = [&](AnswerGrid::Cell cell) {
        return cell.count == 0 || (cell.count == 1 && answer.claims[cell.first].values.size() == 2 &&
                                   !answer.lines[answer.claims[cell.first].line - 1].has_words);
    };
    if (ledger.book.table(1).order != FactTable::Order::ring || !grid.header)
        return false;
    const std::vector<bool> is_counter = GridSample(ledger, grid).is_counter;
    const std::ptrdiff_t first = std::find(is_counter.begin(), is_counter.end(), true) - is_counter.begin();
    return std::all_of(grid.rows.begin(), grid.rows.end(), [&](const AnswerGrid::Cells& row) {
        return std::all_of(row.begin() + std::min(first < 2 ? first + 1 : 0, std::ssize(row)), row.end(),
                           is_vertex);
    });
}

/// Whether its rows are lists of a polygon's vertices, which only happen to line up.
bool has_vertex_lists(const Ledger& ledger, const AnswerGrid& grid) {
    return ledger.book.table(1).order == FactTable::Order::ring && !grid.has_walls &&
           std::any_of(grid.rows.begin(), grid.rows.end(), [&](const AnswerGrid::Cells& row) {
               const AnswerLine& line = ledger.answer.lines[ledger.answer.claims[row[0].first].line - 1];
               const auto claims =
                   std::span(ledger.answer.claims).subspan(line.first_claim, line.claim_count());
               return std::count_if(claims.begin(), claims.end(),
                                    [](const Claim& claim) { return claim.values.size() == 2; }) > 2;
           });
}

AnswerGrid column_alone(const AnswerGrid& grid, std::size_t column) {
    AnswerGrid alone{
        .width = 1, .headings = {grid.headings[column]}, .header = grid.header, .has_walls = true};
    for (const AnswerGrid::Cells& row : grid.rows)
        if (column < row.size() && row[column].count > 0)
            alone.rows.push_back({row[column]});
    return alone;
}

void hand_down_headings(Ledger& ledger, const AnswerGrid& grid) {
    const auto first = static_cast<std::uint32_t>(ledger.headings.size() + 1);
    append(ledger.headings, grid.headings);
    for (const AnswerGrid::Cells& row : grid.rows)
        for (std::uint32_t c = 0; c < row.size() && (grid.has_walls || row.size() == grid.width); ++c)
            std::fill_n(ledger.heading_of.begin() + row[c].first, row[c].count, first + c);
}

} // namespace

void match_tables(Ledger& ledger) {
    // An answer of more tables than this is read line by line from there on.
    constexpr std::size_t most_tables = 40;
    std::vector<Coord> reached(ledger.book.facts.tables.size());
    std::vector<std::vector<AnswerGrid>> all;
    for (std::vector<AnswerGrid>& readings : grids_in(ledger.answer))
        if (is_side_by_side(ledger, readings.front())) {
            mark_labels(ledger, readings.front());
            for (std::size_t c = 0; c < readings.front().width; ++c)
                all.push_back({column_alone(readings.front(), c)});
        } else if (!has_vertex_lists(ledger, readings.front())) {
            all.push_back(std::move(readings));
        }
    std::erase_if(all, [](const std::vector<AnswerGrid>& readings) { return readings.front().rows.empty(); });
    for (const std::vector<AnswerGrid>& readings : std::span(all).first(std::min(all.size(), most_tables))) {
        const AnswerGrid* grid = &readings.front();
        std::optional<TableFit> fit;
        for (const AnswerGrid& reading : readings)
            if (std::optional<TableFit> one = best_fit(ledger, reading, reached);
                one && (!fit || one->score > fit->score))
                std::tie(grid, fit) = std::pair(&reading, one);
        const bool is_table = fit || grid->header;
        // What is left may be the table's second half, beside its first.
        for (int part = 0; fit && part < 3; ++part) {
            reached[fit->table] = TableMatcher(ledger, *grid, *fit).run();
            const std::uint32_t table = fit->table;
            fit = best_fit(ledger, *grid, reached);
            if (fit && (fit->table != table || !ledger.book.table(table).walks ||
                        std::abs(fit->start - reached[table]) > 1))
                fit.reset();
        }
        if (is_table) {
            mark_labels(ledger, *grid);
            hand_down_headings(ledger, *grid);
        }
    }
}

} // namespace rasterscope
