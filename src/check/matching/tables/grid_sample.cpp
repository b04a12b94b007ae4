#include "check/matching/tables/grid_sample.hpp"

#include "check/reading/untypeset.hpp"

namespace rasterscope {
namespace {

constexpr std::size_t sampled_rows = 16;
constexpr std::string_view counter_names =
    "k|i|n|step|steps|iteration|iter|no|sno|srno|slno|sr|number|nr|index|pass|it";

/// Whether a column counts up from 0 or 1, if with a slip or a fresh start.
bool counts_rows(const Answer& answer, const AnswerGrid& grid, std::size_t column) {
    std::size_t steps = 0;
    std::size_t cells = 0;
    double before = 0;
    for (const AnswerGrid::Cells& row :
         std::span(grid.rows).first(std::min(grid.rows.size(), sampled_rows))) {
        if (column >= row.size() || row[column].count != 1)
            continue;
        const Amounts& values = answer.claims[row[column].first].values;
        // The first pixel's row may have no number.
        if (values.size() != 1 && (cells > 0 || row.size() == grid.width))
            return false;
        if (values.size() != 1)
            continue;
        steps += values[0].rough == before + 1 || (cells == 0 && values[0].rough == 0) ? 1 : 0;
        before = values[0].rough;
        ++cells;
    }
    const std::vector<std::string>& heading = grid.headings[column];
    if (std::any_of(heading.begin(), heading.end(),
                    [](const std::string& word) { return is_among(word, counter_names); }))
        return cells > 0 && steps + 3 >= cells && heading.size() <= 3;
    const auto before_it = std::span(grid.rows.back()).first(std::min(column, grid.rows.back().size()));
    const bool is_first = std::none_of(before_it.begin(), before_it.end(),
                                       [](AnswerGrid::Cell cell) { return cell.count > 0; });
    return cells > 0 && is_first && grid.width > 2 && steps + (cells > 4 ? 2 : 0) >= cells;
}

} // namespace

CellValues values_in(const Answer& answer, AnswerGrid::Cell cell) {
    CellValues all;
    for (const Claim& claim : std::span(answer.claims).subspan(cell.first, cell.count))
        append(all.values, claim.values);
    if (cell.count == 1)
        all.or_number = answer.claims[cell.first].or_number;
    return all;
}

GridSample::GridSample(const Ledger& ledger, const AnswerGrid& whole) : grid(whole), columns(whole.width) {
    const auto first_rows = std::span(grid.rows).first(std::min(grid.rows.size(), sampled_rows));
    const auto is_full = [&](const AnswerGrid::Cells& row) { return row.size() == grid.width; };
    const bool is_mostly_full =
        2 * std::count_if(first_rows.begin(), first_rows.end(), is_full) >= std::ssize(first_rows);
    for (std::size_t c = 0; c < grid.width; ++c) {
        for (const AnswerGrid::Cells& row : first_rows) {
            // Where a row is short, it is not yet known which cells it has.
            const bool is_known = c < row.size() && row[c].count > 0 && ledger.is_open(row[c].first) &&
                                  (grid.has_walls || is_full(row) || !is_mostly_full);
            columns[c].push_back(is_known ? values_in(ledger.answer, row[c]) : CellValues());
        }
        is_counter.push_back(counts_rows(ledger.answer, grid, c));
        is_row_number.push_back(is_counter[c] && !grid.headings[c].empty() &&
                                is_among(grid.headings[c].back(), counter_names));
    }
}

Heading heading_for(const FactBook& book, Spot spot, const std::vector<std::string>& words) {
    if (words.empty() || words.back().empty())
        return Heading::silent;
    const auto names = [&](Spot column, const std::string& word) {
        return book.answers_to(column, word) || book.answers_to(column, Subscripted(word).stem);
    };
    const std::string& whole = words.back();
    const bool is_formula = is_digit(whole.front()) ||
                            (whole.find_first_of("+-/") != std::string::npos && !whole.ends_with("+1"));
    const std::string stems = join(std::span(words).first(words.size() - 1), "",
                                   [](const std::string& word) { return Subscripted(word).stem; });
    if (names(spot, whole) || (!is_formula && names(spot, stems)))
        return Heading::names;
    for (Spot other{spot.table}; other.column < book.table(spot.table).columns.size(); ++other.column)
        if (names(other, whole))
            return Heading::names_another;
    return !is_formula && std::any_of(words.begin(), words.end(),
                                      [&](const std::string& word) { return names(spot, word); })
               ? Heading::hints
               : Heading::silent;
}

} // namespace rasterscope
