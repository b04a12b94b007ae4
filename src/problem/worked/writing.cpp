#include "problem/worked/writing.hpp"

#include "input/error.hpp"
#include "input/unicode.hpp"
#include "io/reports/escapes.hpp"

namespace rasterscope {
namespace {

std::string without_marks(const WorkedLine& line, bool with_brackets) {
    const std::string& marked = line.text;
    std::string text;
    bool in_formula = false;
    for (std::size_t i = 0; i < marked.size(); ++i) {
        if (line.has_formulas && marked[i] == '`') {
            in_formula = !in_formula;
        } else if (in_formula && marked[i] == '_') {
            const bool is_group = marked[i + 1] == '{';
            const std::string subscript =
                marked.substr(i + (is_group ? 2 : 1), is_group ? marked.find('}', i) - i - 2 : 1);
            const bool would_mislead =
                subscript.find('+') != std::string::npos || (text.back() >= '0' && text.back() <= '9');
            text += with_brackets && would_mislead ? '(' + subscript + ')' : subscript;
            i += subscript.size() + (is_group ? 2 : 0);
        } else {
            text += marked[i];
        }
    }
    return text;
}

/// A heading stands alone, and so can be as the books print it: (xk+1, yk+1).
std::vector<std::string> plain_headings(const WorkedTable& table) {
    std::vector<std::string> headings(table.headings.size());
    std::transform(table.headings.begin(), table.headings.end(), headings.begin(),
                   [](const WorkedLine& heading) { return without_marks(heading, false); });
    return headings;
}

std::string text_document(const WorkedSolution& working) {
    std::string text = working.title + '\n' + (working.problem.empty() ? "" : working.problem + '\n');
    for (const Section* section : working.sections()) {
        text += fmt::format("\n{}\n", section->title);
        bool after_table = false;
        for (const auto& block : section->blocks) {
            const auto* table = std::get_if<WorkedTable>(&block);
            if ((std::exchange(after_table, table != nullptr) || table != nullptr) &&
                &block != &section->blocks.front())
                text += '\n';
            if (const WorkedLine& line = table != nullptr ? table->caption : std::get<WorkedLine>(block);
                !line.text.empty())
                text += fmt::format("  {}\n", plain_line(line));
            if (table != nullptr)
                text +=
                    join(plain_lines(*table), "", [](const std::string& row) { return "  " + row + '\n'; });
        }
    }
    return text;
}

std::string markdown_table(const WorkedTable& table) {
    std::string text = table.caption.text.empty() ? "" : markdown_text(plain_line(table.caption)) + "\n\n";
    if (table.headings.empty())
        return text + "```\n" + join(plain_lines(table), "\n") + "\n```\n";
    const auto row = [](const std::vector<std::string>& cells) {
        return "| " + join(cells, " | ", markdown_text) + " |\n";
    };
    text += row(plain_headings(table)) + '|';
    for (std::size_t i = 0; i < table.headings.size(); ++i)
        text += is_numeric(table, i) ? "---:|" : ":---|";
    return text + '\n' + join(table.rows, "", row);
}

} // namespace

std::string markdown_solution(const WorkedSolution& working, std::size_t level) {
    std::string text = fmt::format("{} {}\n", std::string(level, '#'), markdown_text(working.title));
    if (!working.problem.empty())
        text += fmt::format("\n{}\n", markdown_text(working.problem));
    for (const Section* section : working.sections()) {
        text += fmt::format("\n{} {}\n", std::string(level + 1, '#'), section->title);
        bool in_list = false;
        for (const auto& block : section->blocks) {
            const auto* line = std::get_if<WorkedLine>(&block);
            text += std::exchange(in_list, line != nullptr) && line != nullptr ? "" : "\n";
            text += line != nullptr ? fmt::format("- {}\n", markdown_text(plain_line(*line)))
                                    : markdown_table(std::get<WorkedTable>(block));
        }
    }
    return text;
}

std::string plain_line(const WorkedLine& line) {
    return without_marks(line, true);
}

bool is_numeric(const WorkedTable& table, std::size_t column) {
    return std::all_of(table.rows.begin(), table.rows.end(), [column](const std::vector<std::string>& row) {
        return row[column].find_first_not_of("0123456789-./") == std::string::npos;
    });
}

std::vector<std::string> plain_lines(const WorkedTable& table) {
    std::vector<std::vector<std::string>> rows = table.rows;
    const bool is_matrix = table.headings.empty();
    if (!is_matrix)
        rows.insert(rows.begin(), {plain_headings(table), std::vector<std::string>(table.headings.size())});
    std::vector<std::string> lines(rows.size(), is_matrix ? "[ " : "");
    for (std::size_t column = 0; column < rows.front().size(); ++column) {
        std::size_t width = 0;
        for (const std::vector<std::string>& row : rows)
            width = std::max(width, character_count(row[column]));
        const bool flush_right = is_numeric(table, column);
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const std::string& cell = rows[i][column];
            const std::string padding(width - character_count(cell), i == 1 && !is_matrix ? '-' : ' ');
            lines[i] += (column == 0 ? "" : "  ") + (flush_right ? padding + cell : cell + padding);
        }
    }
    for (std::string& line : lines)
        line.erase(line.find_last_not_of(' ') + 1).append(is_matrix ? " ]" : "");
    return lines;
}

std::string written(const WorkedSolution& working, TableFormat format) {
    if (format == TableFormat::json || format == TableFormat::csv)
        fail("a worked solution is written as a table, as markdown or as latex");
    return format == TableFormat::table      ? text_document(working)
           : format == TableFormat::markdown ? markdown_solution(working, 1)
                                             : latex_document(latex_solution(working));
}

} // namespace rasterscope
