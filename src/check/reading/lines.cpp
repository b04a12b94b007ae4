#include "check/reading/lines.hpp"

namespace rasterscope {
namespace {

/// Whether each semicolon joins just two numbers, as in "plot 2;3 and 3;4".
bool has_only_pairs(std::span<const AnswerToken> line) {
    for (std::size_t i = 0; i < line.size(); ++i)
        if (line[i].is(';') &&
            (i == 0 || i + 1 == line.size() || !line[i - 1].is_number() || !line[i + 1].is_number() ||
             line[i + 1].gap > 0 || (i > 1 && line[i - 2].is(';'))))
            return false;
    return true;
}

char wall_of(std::span<const AnswerToken> line) {
    std::string walls;
    int depth = 0;
    bool in_quotes = false;
    bool has_equation = false;
    bool is_spaced = false;
    for (std::size_t i = 0; i < line.size(); ++i) {
        const AnswerToken& token = line[i];
        const bool is_last = i + 1 == line.size();
        depth += token.is_any("([") ? 1 : token.is_any(")]") && depth > 0 ? -1 : 0;
        in_quotes = in_quotes != token.is('"');
        if ((token.is('|') && (depth == 0 || line[0].is('|'))) ||
            (token.is('\t') && i > 0 && !line[i - 1].is('\t') && !is_last))
            walls += token.text;
        if (depth > 0 || in_quotes)
            continue;
        has_equation = has_equation || token.is_any("=:");
        is_spaced = is_spaced || (token.is_number() && i > 0 &&
                                  (line[i - 1].is_number() || (walls.empty() && line[i - 1].is_word())));
        if (!has_equation && (token.is(';') || (token.is(',') && (is_last || line[i + 1].gap == 0))))
            walls += token.text;
    }
    for (const char wall : {'|', '\t', ';', ','})
        if (walls.find(wall) != std::string::npos &&
            !(is_spaced && (wall == ',' || (wall == ';' && has_only_pairs(line)))))
            return wall;
    return ' ';
}

bool is_headings(std::span<const AnswerToken> line, char wall) {
    std::size_t cells = 0;
    std::size_t numbers = 0;
    for (std::size_t i = 0; i < line.size(); ++i) {
        const bool starts_cell =
            !line[i].is(wall) && (i == 0 || (wall == ' ' ? line[i].gap > 1 : line[i - 1].is(wall)));
        if (line[i].is_number() &&
            (starts_cell || i == 0 || !line[i - 1].is_word() || line[i].text != std::to_string(++numbers)))
            return false;
        cells += starts_cell ? 1 : 0;
    }
    return numbers > 1 && 2 * numbers < cells;
}

} // namespace

std::vector<AnswerLine> lines_in(std::span<const AnswerToken> tokens) {
    std::vector<AnswerLine> lines;
    AnswerLine line;
    for (std::uint32_t i = 0; i < tokens.size(); ++i) {
        line.has_words = line.has_words || tokens[i].is_word();
        if (!tokens[i].ends_line())
            continue;
        line.end_token = i;
        const std::span<const AnswerToken> own = tokens.subspan(line.first_token, i - line.first_token);
        line.wall = wall_of(own);
        line.is_headings = is_headings(own, line.wall);
        lines.push_back(std::exchange(line, {.first_token = i + 1}));
    }
    return lines;
}

} // namespace rasterscope
