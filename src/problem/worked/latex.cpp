#include "input/unicode.hpp"
#include "io/reports/escapes.hpp"
#include "problem/worked/writing.hpp"

namespace rasterscope {
namespace {

const std::map<char32_t, std::string_view> math_signs{
    {U'−', "-"},       {U'·', "\\cdot "},  {U'Δ', "\\Delta "}, {U'δ', "\\delta "}, {U'θ', "\\theta "},
    {U'²', "^2"},      {U'°', "^\\circ"},  {U'≤', "\\le "},    {U'≥', "\\ge "},    {U'≠', "\\ne "},
    {U'√', "\\surd "}, {U'½', "\\frac12"}, {U'→', "\\to "},    {U'×', "\\times "}};

/// A formula is the project's own, so only its signs and its words need changing.
std::string latex_formula(std::string_view formula) {
    const std::u32string characters = decode_utf8(formula);
    std::string latex;
    for (auto next = characters.begin(); next != characters.end();) {
        const auto end = std::find_if(next, characters.end(), [](char32_t c) { return c < 'a' || c > 'z'; });
        if (const std::string word(next, end); word.size() > 2) {
            latex += word == "cos" || word == "sin" ? '\\' + word + ' ' : "\\mathrm{" + word + '}';
            next = end;
        } else if (*next == '^') {
            const auto last = std::find_if(next + 2, characters.end(),
                                           [](char32_t c) { return c != '.' && (c < '0' || c > '9'); });
            latex += "^{" + std::string(next + 1, last) + '}';
            next = last;
        } else {
            latex += math_signs.contains(*next) ? std::string(math_signs.at(*next)) : encode_utf8(*next);
            ++next;
        }
    }
    return '$' + latex + '$';
}

std::string latex_line(const WorkedLine& line) {
    if (!line.has_formulas)
        return latex_words(line.text);
    std::string latex;
    bool in_formula = false;
    for (const std::string_view piece : split_at(line.text, '`'))
        latex += std::exchange(in_formula, !in_formula) ? latex_formula(piece) : latex_words(piece);
    return latex;
}

std::string latex_rows(const WorkedTable& table, std::string (*cell)(std::string_view)) {
    return join(table.rows, "",
                [&](const std::vector<std::string>& row) { return join(row, " & ", cell) + " \\\\\n"; });
}

/// A wide table is set smaller, and if that is not enough its longest columns wrap.
std::string latex_table(const WorkedTable& table) {
    std::vector<double> widths;
    for (std::size_t column = 0; column < table.headings.size(); ++column) {
        std::size_t width = character_count(plain_line(table.headings[column]));
        for (const std::vector<std::string>& row : table.rows)
            width = std::max(width, character_count(row[column]));
        widths.push_back(static_cast<double>(width) + 2);
    }
    constexpr double line_length = 150; // in the characters of \scriptsize
    constexpr double long_cell = 24;
    double total = 0;
    double wrapping = 0;
    for (const double width : widths) {
        total += width;
        wrapping += width > long_cell ? width : 0;
    }
    std::string columns;
    for (std::size_t i = 0; i < widths.size(); ++i)
        columns += total > line_length && widths[i] > long_cell
                       ? fmt::format("p{{{:.2f}\\linewidth}}",
                                     std::max(0.1, 0.85 * (1 - (total - wrapping) / line_length) * widths[i] /
                                                       wrapping))
                   : is_numeric(table, i) ? "r"
                                          : "l";
    return fmt::format("{{{}\\begin{{longtable}}[l]{{{}}}\n\\hline\n{} "
                       "\\\\\n\\hline\n\\endhead\n{}\\hline\n\\end{{longtable}}}}\n",
                       total > 0.65 * line_length ? "\\scriptsize\\setlength{\\tabcolsep}{3pt}" : "", columns,
                       join(table.headings, " & ", latex_line), latex_rows(table, latex_words));
}

std::string latex_matrix(const WorkedTable& matrix) {
    return fmt::format("\\[ \\left[ \\begin{{array}}{{{}}}\n{}\\end{{array}} \\right] \\]\n",
                       std::string(matrix.rows.size(), 'r'),
                       latex_rows(matrix, [](std::string_view number) { return std::string(number); }));
}

} // namespace

std::string latex_words(std::string_view text) {
    std::string latex;
    const std::u32string characters = decode_utf8(text);
    for (std::size_t i = 0; i < characters.size(); ++i) {
        const char32_t c = characters[i];
        const char32_t next = characters[i + 1];
        if (math_signs.contains(c) || (c == '-' && next >= '0' && next <= '9'))
            latex += fmt::format("${{}}{}$", c == '-' ? "{-}" : math_signs.at(c));
        else
            latex += latex_text(encode_utf8(c)) + (c == '-' && next == '-' ? "{}" : "");
    }
    return latex;
}

std::string latex_document(std::string_view body) {
    return fmt::format(
        "\\documentclass{{article}}\n\\usepackage[margin=2cm]{{geometry}}\n\\usepackage{{longtable}}\n"
        "\\setlength{{\\parskip}}{{3pt}}\n\\begin{{document}}\n\\raggedright\n{}\\end{{document}}\n",
        body);
}

std::string latex_solution(const WorkedSolution& working) {
    std::string latex = fmt::format("\\section*{{{}}}\n\\texttt{{{}}}\n", latex_words(working.title),
                                    join(split_at(working.problem, '-'), "-{}", latex_text));
    for (const Section* section : working.sections()) {
        latex += fmt::format("\n\\subsection*{{{}}}\n", section->title);
        for (const auto& block : section->blocks)
            if (const auto* table = std::get_if<WorkedTable>(&block))
                latex += latex_line(table->caption) + '\n' +
                         (table->headings.empty() ? latex_matrix(*table) : latex_table(*table)) + '\n';
            else
                latex += latex_line(std::get<WorkedLine>(block)) + "\n\n";
    }
    return latex;
}

} // namespace rasterscope
