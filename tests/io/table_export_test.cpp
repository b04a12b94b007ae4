#include "input/unicode.hpp"
#include "io/reports/spreadsheet.hpp"
#include "support/command_line.hpp"
#include "support/testing.hpp"
#include "support/traced.hpp"

#include <sstream>

namespace rasterscope {
namespace {

std::string second_row(const std::string& character, const std::string& format, std::size_t heading_lines) {
    const std::string out = run({"trace", "bitmap-glyph", character, "--format", format}).out;
    return std::string(split_lines(out).at(heading_lines + 1));
}

} // namespace

TEST_CASE("a table is written as CSV and Markdown and LaTeX") {
    CHECK(run_line("trace direct-line 0,0 2,-1 --format csv").out ==
          "k,y_real,x,y\n0,0,0,0\n1,-0.5,1,0\n2,-1,2,-1\n");
    CHECK(run_line("trace direct-line 0,0 2,-1 --format markdown").out ==
          "Direct line: y = m·x + b, with m = -1/2 and b = 0\n\n| k | y_real | x | y "
          "|\n|---:|---:|---:|---:|\n| 0 | 0 | 0 | 0 |\n| 1 | -1/2 | 1 | "
          "0 |\n| 2 | -1 | 2 | -1 |\n");
    CHECK(run_line("trace direct-line 0,0 1,-1 --format latex").out ==
          "% Direct line: y = m·x + b, with m = -1 and b = 0\n\\begin{tabular}{rrrr}\n\\hline\nk & y\\_real "
          "& x & y \\\\\n\\hline\n$0$ & $0$ & "
          "$0$ & $0$ \\\\\n$1$ & $-1$ & $1$ & $-1$ \\\\\n\\hline\n\\end{tabular}\n");
}

TEST_CASE("a user's character stays text in each format") {
    for (const auto& [character, cell] : {std::pair{"=", "'=,"},
                                          {"@", "'@,"},
                                          {"-", "'-,"},
                                          {",", "\",\","},
                                          {"\"", "\"\"\"\","},
                                          {"é", "é,"}})
        CHECK(second_row(character, "csv", 1).starts_with(cell));
    for (const char* character : {"|", "*", "_", "<", "\\", "`"})
        CHECK(second_row(character, "markdown", 4).starts_with(fmt::format("| \\{} |", character)));
    for (const auto& [character, cell] : {std::pair{"%", "\\% &"},
                                          {"&", "\\& &"},
                                          {"\\", "\\textbackslash{} &"},
                                          {"[", "{[} &"},
                                          {"語", "U+8A9E &"}})
        CHECK(second_row(character, "latex", 5).starts_with(cell));
}

TEST_CASE("the form for a spreadsheet keeps text as text and numbers as numbers") {
    const auto first_row = [](std::string_view problem, char separator) {
        const Question question = read_question(problem).question;
        const Trace trace = trace_of(question);
        std::ostringstream out;
        write_for_spreadsheet(out, {*question.algorithm, question.options, trace, Show()}, separator);
        return std::string(split_lines(out.str()).at(1));
    };
    CHECK(first_row("cohen-sutherland -4,0 -1,7 --window -3,1,2,6", '\t')
              .starts_with("-4\t0\t=\"0101\"\t-1\t7\t=\"1000\""));
    CHECK(first_row("cohen-sutherland -4,0 -1,7 --window -3,1,2,6", ',')
              .starts_with(R"(-4,0,"=""0101""",-1,)"));
    CHECK(first_row("bitmap-glyph '\"'", '\t').starts_with("=\"\"\"\"\t"));
    CHECK(first_row("bitmap-glyph ,", ',').starts_with(R"("="",""",)"));
}

} // namespace rasterscope
