#include "io/scenes/grid_cells.hpp"

#include "input/error.hpp"
#include "input/names.hpp"
#include "input/numbers.hpp"
#include "input/unicode.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>

namespace rasterscope {
namespace {

constexpr std::u32string_view spaces = U" \t\u00a0";
constexpr auto none = std::u32string::npos;

std::u32string stripped(const std::u32string& text, std::u32string_view ends) {
    const std::size_t first = text.find_first_not_of(ends);
    return first == none ? U"" : text.substr(first, text.find_last_not_of(ends) + 1 - first);
}

/// A number in one form, so that 1, 1.0 and 1.00e+00 are the same cell. Empty for anything else.
std::optional<std::u32string> number_in(const std::u32string& cell) {
    if (cell.find_first_of(U"0123456789") == none || cell.find_first_not_of(U"0123456789.+-eE") != none)
        return std::nullopt;
    const std::optional<double> value = decimal_in(join(cell, "", encode_utf8));
    if (!value || !std::isfinite(*value))
        return std::nullopt;
    // Whole numbers are told apart however long they are.
    return cell.find_first_not_of(U"0123456789") == none && cell.size() > 15
               ? cell
               : decode_utf8(fmt::format("{}", *value + 0.0));
}

bool is_number(const std::u32string& cell) {
    return number_in(cell).has_value();
}

/// A remark: it starts with #, // or %, and goes on in words.
bool is_comment(const std::u32string& line) {
    const std::u32string text = stripped(line, spaces);
    const std::size_t start = text.find_first_not_of(U"#/%");
    if (start == 0 || start == none || text.back() == text.front())
        return false;
    // Letters can be cells too, but a word has three in a row that are not all one, and comes after a space.
    const auto is_letter = [](char32_t c) { return c < 0x80 && std::isalpha(static_cast<int>(c)) != 0; };
    for (std::size_t i = start; i + 2 < text.size() && spaces.find(text[start]) != none; ++i)
        if (is_letter(text[i]) && is_letter(text[i + 1]) && is_letter(text[i + 2]) &&
            (text[i] != text[i + 1] || text[i] != text[i + 2]))
            return true;
    return false;
}

/// Where every second line is blank, those lines are only spacing.
GridRows single_spaced(const GridRows& rows) {
    GridRows filled;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const bool is_blank = rows[i].find_first_not_of(spaces) == none;
        if (is_blank != (i % 2 == 1))
            return rows;
        if (!is_blank)
            filled.push_back(rows[i]);
    }
    return filled;
}

/// Drops comments, the blank lines above and below, and the spaces that end a line.
GridRows lines_of(std::string_view text) {
    GridRows rows;
    for (const std::string_view line : split_lines(text)) {
        std::u32string row = decode_utf8(line);
        row.erase(row.find_last_not_of(U" \u00a0") + 1);
        if (!is_comment(row) && (row.find_first_not_of(spaces) != none || !rows.empty()))
            rows.push_back(std::move(row));
    }
    while (!rows.empty() && rows.back().find_first_not_of(spaces) == none)
        rows.pop_back();
    return single_spaced(rows);
}

/// Without the brackets of an array, and the lines that hold nothing else.
GridRows without_brackets(const GridRows& rows) {
    GridRows bare;
    for (const std::u32string& row : rows)
        if (row.find_first_of(U"[]{}") == none)
            bare.push_back(row);
        else if (std::u32string inner = stripped(row, U"[]{},; \t"); !inner.empty())
            bare.push_back(std::move(inner));
    return bare;
}

/// Runs of spaces count as one separator, and other separators each end a cell.
std::vector<std::u32string> split(const std::u32string& row, char32_t separator) {
    std::vector<std::u32string> cells;
    for (std::size_t first = 0, end = 0; first <= row.size(); first = end + 1) {
        end = std::min(row.find(separator, first), row.size());
        if (end > first || separator != ' ')
            cells.push_back(stripped(row.substr(first, end - first), U" \t\u00a0\"'"));
    }
    return cells;
}

/// The separator that every row has. A space is one only between single characters that stand in every second
/// column, or between numbers, since in a row of characters it is an empty cell.
std::optional<char32_t> separator_of(const GridRows& rows) {
    const auto all_rows = [&](auto test) {
        return !rows.empty() && std::all_of(rows.begin(), rows.end(), test);
    };
    for (const char32_t separator : {U',', U';', U'\t'})
        if (all_rows(
                [&](const std::u32string& row) { return stripped(row, spaces).find(separator) != none; }))
            return separator;
    const bool has_numbers = all_rows([&](const std::u32string& row) {
        const std::vector<std::u32string> cells = split(row, ' ');
        return cells.size() > 1 && std::all_of(cells.begin(), cells.end(), is_number);
    });
    return has_numbers ? std::optional(U' ') : std::nullopt;
}

GridRows separated_cells(const GridRows& rows, char32_t separator) {
    std::map<std::u32string, char32_t> numbers;
    GridRows grid;
    for (const std::u32string& row : rows) {
        grid.emplace_back();
        for (const std::u32string& typed : split(row, separator)) {
            const std::u32string cell = typed.size() > 1 ? number_in(typed).value_or(typed) : typed;
            if (cell.size() > 1 && !is_number(cell))
                fail("row {} has the cell {}, which is neither one character nor a number", grid.size(),
                     in_quotes(join(cell, "", encode_utf8)));
            const bool is_empty = cell.find_first_not_of('0') == none;
            grid.back() += is_empty ? U'.'
                           : cell.size() == 1
                               ? cell[0]
                               : numbers.try_emplace(cell, 0xf0000 + numbers.size()).first->second;
        }
        if (grid.back().size() != grid.front().size())
            fail("row {} has {} cells, and row 1 has {}", grid.size(), grid.back().size(),
                 grid.front().size());
    }
    return grid;
}

/// In "# . #" every second character only sets the cells apart, and any indentation belongs to no cell.
GridRows without_spacing(const GridRows& rows) {
    std::size_t indent = none;
    for (const std::u32string& row : rows)
        indent = std::min(indent, row.find_first_not_of(spaces));
    GridRows cells;
    for (const std::u32string& row : rows) {
        cells.emplace_back();
        for (std::size_t i = indent; i < row.size(); ++i)
            if ((i - indent) % 2 == 0)
                cells.back() += row[i];
            else if (spaces.find(row[i]) == none)
                return rows;
    }
    return cells;
}

} // namespace

GridRows read_grid_cells(std::string_view text) {
    GridRows rows = lines_of(text);
    const GridRows bare = without_brackets(rows);
    if (const auto separator = separator_of(bare))
        return separated_cells(bare, *separator);
    for (std::u32string& row : rows)
        row.erase(row.find_last_not_of(spaces) + 1);
    return without_spacing(rows);
}

} // namespace rasterscope
