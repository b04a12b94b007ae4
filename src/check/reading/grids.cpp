#include "check/reading/grids.hpp"

namespace rasterscope {
namespace {

/// A wider table is a list, or lies on its side.
constexpr std::size_t most_grid_columns = 24;

using LineRun = std::vector<std::size_t>;

std::span<const Claim> claims_of(const Answer& answer, const AnswerLine& line) {
    return std::span(answer.claims).subspan(line.first_claim, line.claim_count());
}

std::uint32_t first_token_of(const Claim& claim) {
    return (claim.working.empty() ? claim.stated : claim.working[0]).first_token;
}

/// The characters of its line that a cell stands in.
Interval extent_of(const Answer& answer, AnswerGrid::Cell cell) {
    const AnswerToken& last =
        answer.tokens[answer.claims[cell.first + std::max(cell.count, 1U) - 1].stated.end_token - 1];
    return {answer.tokens[first_token_of(answer.claims[cell.first])].column,
            last.column + std::ssize(last.text) - 1};
}

/// The size of each value, and the first letter of its name.
std::string shape_of(const Answer& answer, const AnswerLine& line) {
    return join(claims_of(answer, line), "", [](const Claim& claim) {
        return std::to_string(claim.values.size()) +
               (claim.is_named && !claim.working.empty() && !claim.words.empty()
                    ? claim.words.back().substr(0, 1)
                    : "");
    });
}

bool is_prose(const Answer& answer, const AnswerLine& line) {
    const std::span<const Claim> claims = claims_of(answer, line);
    const auto tokens = answer.tokens_of(line);
    const auto first = std::find_if(tokens.begin(), tokens.end(),
                                    [](const AnswerToken& token) { return token.is_number(); });
    const auto words =
        std::count_if(tokens.begin(), first, [](const AnswerToken& token) { return token.is_word(); });
    const bool is_aligned =
        std::count_if(first, tokens.end(), [](const AnswerToken& token) { return token.gap > 1; }) > 1;
    const auto all_words =
        std::count_if(tokens.begin(), tokens.end(), [](const AnswerToken& token) { return token.is_word(); });
    return (claims.size() > 1 && claims[0].is_named && claims.back().is_named) ||
           (claims[0].is_named && !claims[0].working.empty() && (!is_aligned || claims.back().is_named)) ||
           words > (claims.size() > 3 || is_aligned ? 3 : 1) ||
           (!is_aligned && words > 0 && claims.size() <= 2 &&
            (claims[0].is_named || claims.back().link == Claim::Link::remark)) ||
           (!is_aligned && all_words > (words > 0 ? 3 : 5));
}

bool is_equation(std::span<const AnswerToken> line) {
    return line.size() > 3 && line[0].is_word() && line[1].is('=');
}

/// T = [1 0 3; 0 1 −2; 0 0 1].
bool is_whole_matrix(const Answer& answer, const AnswerLine& line) {
    const auto tokens = answer.tokens_of(line);
    return is_equation(tokens) && tokens[2].is('[') &&
           std::any_of(tokens.begin(), tokens.end(), [](const AnswerToken& token) { return token.is(';'); });
}

bool are_alike(const Answer& answer, const AnswerLine& a, const AnswerLine& b) {
    if (a.wall != b.wall || is_whole_matrix(answer, a) || is_whole_matrix(answer, b))
        return false;
    const bool is_list = answer.claims[b.first_claim].values.size() > 1 && b.claim_count() == 1;
    const bool is_apart = b.first_token > a.end_token + 1 && answer.tokens[b.first_token - 2].ends_line() &&
                          a.claim_count() != b.claim_count();
    return !is_apart &&
           (a.wall != ' ' || (!is_prose(answer, a) && !is_prose(answer, b) && !(is_list && b.has_words)) ||
            shape_of(answer, a) == shape_of(answer, b));
}

std::ptrdiff_t walls_in(const Answer& answer, const AnswerLine& line) {
    const auto tokens = answer.tokens_of(line);
    return std::count_if(tokens.begin(), tokens.end(),
                         [&](const AnswerToken& token) { return token.is(line.wall); });
}

struct HeaderCell {
    std::vector<std::string> words{};
    std::uint32_t column = 0;
};

/// The words of each cell, and last all of it as one name. A cell starts at each `wall`, or after `gap`
/// spaces.
std::vector<HeaderCell> header_cells(std::span<const AnswerToken> tokens, char wall, int gap) {
    std::vector<HeaderCell> cells;
    int depth = 0;
    bool in_quotes = false;
    for (std::size_t i = 0, first = 0; i <= tokens.size(); ++i) {
        const bool is_open = i < tokens.size() && (in_quotes || (depth > 0 && wall != '|' && wall != '\t'));
        const bool at_wall = i == tokens.size() || (!is_open && tokens[i].is(wall));
        if (at_wall || (!is_open && i > first && tokens[i].gap >= gap)) {
            HeaderCell& cell = cells.emplace_back();
            cell.column = first < i ? tokens[first].column : 0;
            for (const AnswerToken& token : tokens.subspan(first, std::min<std::size_t>(i - first, 12)))
                if (token.is_word())
                    cell.words.push_back(token.text);
            cell.words.push_back(key_of(tokens.subspan(first, i - first)));
            first = i + (at_wall ? 1 : 0);
        }
        if (i < tokens.size()) {
            depth += tokens[i].is('(') ? 1 : tokens[i].is(')') ? -1 : 0;
            in_quotes = in_quotes != tokens[i].is('"');
        }
    }
    return cells;
}

void add_headings(const Answer& answer, std::size_t header, AnswerGrid& grid) {
    constexpr int no_gap = 256;
    const AnswerLine& line = answer.lines[header];
    const auto tokens = answer.tokens_of(line);
    const auto take = [&](const std::vector<HeaderCell>& cells) {
        for (std::size_t i = 0; i < std::min(cells.size(), grid.width); ++i)
            grid.headings[i] = cells[i].words;
        grid.header = header;
    };
    if (grid.has_walls)
        return line.wall == answer.lines[answer.claims[grid.rows[0].back().first].line - 1].wall
                   ? take(header_cells(tokens, line.wall, no_gap))
                   : void();
    for (const auto& [wall, gap] : {std::pair{'\t', 2}, {',', no_gap}, {'\t', 1}})
        if (const std::vector<HeaderCell> cells = header_cells(tokens, wall, gap); cells.size() == grid.width)
            return take(cells);

    // The rows may start with words, as the edges' names.
    const auto top = answer.tokens_of(answer.lines[answer.claims[grid.rows[0][0].first].line - 1]);
    const auto words =
        std::find_if_not(top.begin(), top.end(), [](const AnswerToken& token) { return token.is_word(); }) -
        top.begin();
    if (const std::vector<HeaderCell> cells = header_cells(tokens, '\t', 1);
        cells.size() == grid.width + words)
        return take({cells.begin() + words, cells.end()});

    // Some columns lack numbers or a heading, so each takes the heading that stands over it.
    const std::vector<HeaderCell> cells = header_cells(tokens, '\t', 2);
    if (cells.size() < 2 || cells.size() > most_grid_columns)
        return;
    const auto full = std::find_if(grid.rows.begin(), grid.rows.end(),
                                   [&](const auto& row) { return row.size() == grid.width; });
    std::vector<HeaderCell> nearest;
    for (const AnswerGrid::Cell cell : *full) {
        const Coord column = extent_of(answer, cell).first;
        const auto distance = [&](const HeaderCell& one) {
            return std::max<Coord>(
                {one.column - column, column - one.column - std::ssize(one.words.back()), 0});
        };
        nearest.push_back(
            *std::min_element(cells.begin(), cells.end(), [&](const HeaderCell& a, const HeaderCell& b) {
                return distance(a) < distance(b);
            }));
        if (cell.count == 0 || distance(nearest.back()) > 4)
            nearest.back() = {};
    }
    take(nearest);
}

/// Where wide gaps part the cells, what only a comma or a word parts is in one cell.
AnswerGrid::Cells cells_of(const Answer& answer, const AnswerLine& line) {
    const auto is_wide = [&](std::uint32_t claim) {
        const auto tokens = answer.tokens.begin();
        const std::uint32_t end = answer.claims[claim - 1].stated.end_token;
        return std::any_of(tokens + end, tokens + std::max(first_token_of(answer.claims[claim]) + 1, end),
                           [](const AnswerToken& token) { return token.gap > 1; });
    };
    bool has_wide_gaps = false;
    for (std::uint32_t i = line.first_claim + 1; i < line.end_claim; ++i)
        has_wide_gaps = has_wide_gaps || is_wide(i);

    AnswerGrid::Cells row;
    for (std::uint32_t i = line.first_claim; i < line.end_claim; ++i) {
        const bool is_joined = i > line.first_claim && has_wide_gaps && !is_wide(i) &&
                               answer.claims[i].link != Claim::Link::none &&
                               first_token_of(answer.claims[i]) > answer.claims[i - 1].stated.end_token;
        // Any number of walls may stand together, and only so many make empty cells.
        const std::size_t column =
            line.wall == ' ' ? row.size() - (is_joined ? 1 : 0)
                             : std::min<std::size_t>(answer.claims[i].cell, row.size() + most_grid_columns);
        row.resize(std::max(row.size(), column + 1), {i, 0});
        ++row[column].count;
    }
    return row;
}

/// A line is one row, unless it is nothing but rows in brackets.
void add_rows(const Answer& answer, const AnswerLine& line, AnswerGrid& grid) {
    const std::span<const Claim> claims = claims_of(answer, line);
    if (std::any_of(claims.begin(), claims.end(), [](const Claim& claim) { return claim.place_in_row == 0; }))
        return grid.rows.push_back(cells_of(answer, line));
    for (std::uint32_t i = line.first_claim; i < line.end_claim; ++i) {
        if (answer.claims[i].place_in_row == 1 || i == line.first_claim)
            grid.rows.emplace_back();
        grid.rows.back().push_back({i, 1});
    }
}

/// Gives a short row its empty cells, if the others stand under those of a full one.
void align(const Answer& answer, const AnswerGrid::Cells& full, AnswerGrid::Cells& row) {
    AnswerGrid::Cells aligned(full.size(), {row[0].first, 0});
    std::size_t column = 0;
    for (const AnswerGrid::Cell cell : row) {
        const Interval here = extent_of(answer, cell);
        const auto is_under = [&](Interval above) {
            return here.first == above.first || here.last == above.last;
        };
        while (column < full.size() && !is_under(extent_of(answer, full[column])))
            ++column;
        if (column == full.size())
            return;
        aligned[column++] = cell;
    }
    // A row that starts at the margin may only have been typed so.
    if (aligned[0].count == 0 || aligned.back().count > 0)
        row = std::move(aligned);
}

AnswerGrid upright_grid(const Answer& answer, const LineRun& run) {
    AnswerGrid grid{.has_walls = answer.lines[run.front()].wall != ' '};
    for (const std::size_t line : run)
        add_rows(answer, answer.lines[line], grid);
    const AnswerGrid::Cells full = *std::max_element(
        grid.rows.begin(), grid.rows.end(), [](const auto& a, const auto& b) { return a.size() < b.size(); });
    grid.width = full.size();
    for (AnswerGrid::Cells& row : grid.rows)
        if (!grid.has_walls && row.size() < grid.width && grid.width <= most_grid_columns)
            align(answer, full, row);
    grid.headings.resize(grid.width);
    return grid;
}

AnswerGrid turned(const Answer& answer, const AnswerGrid& upright) {
    AnswerGrid grid{.width = upright.rows.size(), .has_walls = true};
    for (std::size_t i = 0; i < upright.width; ++i) {
        AnswerGrid::Cells row;
        for (const AnswerGrid::Cells& line : upright.rows)
            row.push_back(i < line.size() ? line[i] : AnswerGrid::Cell{line[0].first, 0});
        if (std::any_of(row.begin(), row.end(), [](AnswerGrid::Cell cell) { return cell.count > 0; }))
            grid.rows.push_back(std::move(row));
    }
    for (const AnswerGrid::Cells& cells : upright.rows) {
        const AnswerLine& line = answer.lines[answer.claims[cells.back().first].line - 1];
        const std::uint32_t end =
            std::max(answer.claims[line.first_claim].stated.first_token, line.first_token);
        grid.headings.push_back(
            header_cells(std::span(answer.tokens).subspan(line.first_token, end - line.first_token), '\0',
                         256)[0]
                .words);
    }
    return grid;
}

std::vector<AnswerGrid> grids_of(const Answer& answer, const LineRun& run,
                                 std::optional<std::size_t> header) {
    const bool are_sentences = answer.lines[run[0]].wall == ' ' && is_prose(answer, answer.lines[run[0]]);
    if (are_sentences && run.size() < 4)
        return {};
    AnswerGrid grid = upright_grid(answer, run);
    grid.are_sentences = are_sentences;
    header = are_sentences ? std::nullopt : header;
    std::vector<AnswerGrid> grids;
    const std::size_t rows = grid.rows.size();
    const bool is_labelled =
        std::all_of(run.begin(), run.end(), [&](std::size_t line) { return answer.lines[line].has_words; });
    const bool has_numbers = std::any_of(run.begin(), run.end(), [&](std::size_t line) {
        return answer.claims[answer.lines[line].end_claim - 1].values.size() == 1;
    });
    if (!are_sentences && rows > 1 && rows <= most_grid_columns && grid.width > 2 && has_numbers &&
        (is_labelled || grid.width > rows))
        grids.push_back(turned(answer, grid));
    if (grid.width > most_grid_columns)
        return grids;
    if (header)
        add_headings(answer, *header, grid);
    for (std::size_t i = 0; i < grid.rows.back().size(); ++i)
        if (const Claim& claim = answer.claims[grid.rows.back()[i].first];
            !grid.header && grid.rows.back()[i].count > 0 && claim.is_named && !claim.working.empty())
            grid.headings[i] = {claim.words.back()};
    const bool has_two_cells = std::any_of(
        run.begin(), run.end(), [&](std::size_t line) { return answer.lines[line].claim_count() > 1; });
    // Lines of nothing but points are lists, unless they have a header.
    const bool is_list = !has_numbers && std::all_of(run.begin(), run.end(), [&](std::size_t line) {
        return answer.claims[answer.lines[line].first_claim].values.size() > 1;
    });
    if (grid.header ? grid.has_walls || grid.width > 1 || has_numbers : rows > 1 && has_two_cells && !is_list)
        grids.insert(grids.begin(), std::move(grid));
    return grids;
}

} // namespace

std::vector<std::vector<AnswerGrid>> grids_in(const Answer& answer) {
    std::vector<std::vector<AnswerGrid>> all;
    LineRun run;
    std::optional<std::size_t> header;
    const auto end_run = [&] {
        if (std::vector<AnswerGrid> grids =
                run.empty() ? std::vector<AnswerGrid>() : grids_of(answer, run, header);
            !grids.empty())
            all.push_back(std::move(grids));
        run.clear();
    };
    for (std::size_t i = 0; i < answer.lines.size(); ++i) {
        const AnswerLine& line = answer.lines[i];
        const bool follows_row = !run.empty() && run.back() + 1 == i && line.wall != ' ' &&
                                 line.wall == answer.lines[i - 1].wall &&
                                 walls_in(answer, line) == walls_in(answer, answer.lines[i - 1]);
        if (line.claim_count() > 0) {
            if (!run.empty() && !are_alike(answer, answer.lines[run.back()], line)) {
                end_run();
                header.reset();
            }
            run.push_back(i);
        } else if (line.has_words && !follows_row) {
            // A caption such as "Region 2" between two parts of a table leaves its header in force.
            const bool is_caption = !run.empty() && header && line.end_token - line.first_token <= 3 &&
                                    answer.tokens[line.first_token + 1].is_number();
            end_run();
            const auto tokens = answer.tokens_of(line);
            const bool is_formula = is_equation(tokens) && line.wall == ' ' &&
                                    std::none_of(tokens.begin() + 1, tokens.end(),
                                                 [](const AnswerToken& token) { return token.gap > 1; });
            const bool is_title = is_formula || (tokens.back().is(':') && tokens.size() <= 3);
            header = is_caption ? header : is_title ? std::nullopt : std::optional(i);
        }
    }
    end_run();
    return all;
}

} // namespace rasterscope
