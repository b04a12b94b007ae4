#include "input/progress.hpp"
#include "input/unicode.hpp"
#include "io/reports/escapes.hpp"
#include "io/reports/json_text.hpp"
#include "io/reports/spreadsheet.hpp"
#include "io/trace_report.hpp"

namespace rasterscope {
namespace {

const std::string* text_in(const Value& value) {
    return std::get_if<std::string>(&value);
}

/// For each column, whether it holds words. A sample of the rows is enough to choose its alignment by.
std::vector<bool> word_columns(const Report& report) {
    std::vector<bool> words(report.trace.columns.size());
    for (std::size_t step = 0; step < report.trace.size(); step += report.trace.size() / 200 + 1) {
        const Row row = report.trace.row(step, report.show);
        for (std::size_t i = 0; i < row.size(); ++i)
            words[i] = words[i] || text_in(row[i]) != nullptr;
    }
    return words;
}

template <class Cell>
void write_rows(std::ostream& out, const Report& report,
                const std::array<std::string_view, 3>& start_between_end, Cell cell) {
    Progress rows(report.trace.size());
    for (std::size_t step = 0; step < report.trace.size() && out; ++step, rows.advance())
        out << start_between_end[0] << join(report.trace.row(step, report.show), start_between_end[1], cell)
            << start_between_end[2];
}

/// A spreadsheet would take 11/3 for a date, so fractions are decimals.
std::string csv_cell(const Value& value) {
    if (const auto* fraction = std::get_if<Rational>(&value); fraction != nullptr && !fraction->is_whole())
        return json_number(static_cast<double>(*fraction));
    if (const auto* number = std::get_if<double>(&value))
        return json_number(*number);
    const std::string text = Show()(value);
    const bool is_number =
        text.size() > 1 && text.find_first_not_of("0123456789", 1) == std::string::npos && text[0] == '-';
    return is_number ? std::string(text) : csv_text(text);
}

std::string with_doubled_quotes(std::string_view text) {
    return join(text, "", [](char c) { return std::string(c == '"' ? 2 : 1, c); });
}

std::string spreadsheet_cell(const Value& value, char separator) {
    // A spreadsheet's numbers have 15 digits, and a text in a formula 255 characters.
    constexpr std::size_t most_digits = 15;
    constexpr std::size_t most_characters = 120;
    const std::string text = Show()(value);
    const std::size_t sign = text.starts_with('-') ? 1 : 0;
    const bool is_long =
        text.size() - sign > most_digits && text.find_first_not_of("0123456789", sign) == std::string::npos;
    if (text.empty() || (text_in(value) == nullptr && !is_long))
        return csv_cell(value);
    const std::u32string characters = decode_utf8(text);
    std::string formula;
    for (std::size_t i = 0; i < characters.size(); i += most_characters)
        formula +=
            fmt::format("{}\"{}\"", i == 0 ? '=' : '&',
                        with_doubled_quotes(join(characters.substr(i, most_characters), "", encode_utf8)));
    // In a file every formula is quoted, or Gnumeric takes the = for the separator.
    const bool is_plain = separator == '\t' && formula.find_first_of("\t\r\n") == std::string::npos;
    return is_plain ? formula : '"' + with_doubled_quotes(formula) + '"';
}

void write_csv(std::ostream& out, const Report& report) {
    out << join(report.trace.columns, ",") << '\n';
    write_rows(out, report, {"", ",", "\n"}, csv_cell);
}

void write_markdown(std::ostream& out, const Report& report) {
    out << markdown_text(heading(report)) << ": " << markdown_text(report.trace.setup(report.show))
        << "\n\n| " << join(report.trace.columns, " | ", markdown_text) << " |\n|"
        << join(word_columns(report), "|", [](bool words) { return words ? ":---" : "---:"; }) << "|\n";
    write_rows(out, report, {"| ", " | ", " |\n"},
               [&](const Value& value) { return markdown_text(report.show(value)); });
}

void write_latex(std::ostream& out, const Report& report) {
    const Trace& trace = report.trace;
    out << "% " << heading(report) << ": " << trace.setup(report.show) << "\n\\begin{tabular}{"
        << join(word_columns(report), "", [](bool words) { return words ? "l" : "r"; }) << "}\n\\hline\n"
        << join(trace.columns, " & ", latex_text) << " \\\\\n\\hline\n";
    write_rows(out, report, {"", " & ", " \\\\\n"}, [&](const Value& value) {
        const std::string text = report.show(value);
        return text_in(value) != nullptr || std::holds_alternative<bool>(value) || text.empty()
                   ? latex_text(text)
                   : fmt::format("${}$", text);
    });
    out << "\\hline\n\\end{tabular}\n";
}

} // namespace

void write_for_spreadsheet(std::ostream& out, const Report& report, char separator) {
    const std::string between(1, separator);
    // Without the mark, Excel reads a file in the system's old encoding.
    out << (separator == ',' ? "\xef\xbb\xbf" : "") << join(report.trace.columns, between) << '\n';
    write_rows(out, report, {"", between, "\n"},
               [&](const Value& value) { return spreadsheet_cell(value, separator); });
}

void write_report(std::ostream& out, const Report& report, TableFormat format) {
    // In the order of TableFormat.
    constexpr std::array writers{write_table, write_json, write_csv, write_markdown, write_latex};
    writers[static_cast<std::size_t>(format)](out, report);
}

} // namespace rasterscope
