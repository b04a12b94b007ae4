#include "problem/practice/worksheet.hpp"

#include "io/reports/escapes.hpp"
#include "io/reports/json_text.hpp"
#include "problem/spelling.hpp"
#include "problem/worked/writing.hpp"

namespace rasterscope {
namespace {

WorkedSolution solution_of(const FreshProblem& problem) {
    const Trace trace = trace_of(problem.question);
    return working_of(problem.question, trace, Show(trace.notation));
}

WorkedSolution numbered(WorkedSolution working, std::size_t index) {
    working.title = fmt::format("Question {}. {}", index + 1, working.title);
    return working;
}

std::string markdown_sheet(const Worksheet& sheet) {
    std::string text = fmt::format("# Worksheet {}\n\n", sheet.seed);
    for (std::size_t i = 0; i < sheet.problems.size(); ++i)
        text += fmt::format("{}. {}\n", i + 1, markdown_text(sheet.problems[i].wording));
    text += fmt::format("\n# Key to worksheet {}\n", sheet.seed);
    for (std::size_t i = 0; i < sheet.problems.size(); ++i)
        text += '\n' + markdown_solution(numbered(solution_of(sheet.problems[i]), i), 2);
    return text;
}

std::string latex_sheet(const Worksheet& sheet) {
    std::string text = fmt::format("\\section*{{Worksheet {}}}\n\\begin{{enumerate}}\n", sheet.seed);
    for (const FreshProblem& problem : sheet.problems)
        text += fmt::format("\\item {}\n", latex_words(problem.wording));
    text += fmt::format("\\end{{enumerate}}\n\\clearpage\n\\section*{{Key to worksheet {}}}\n", sheet.seed);
    for (std::size_t i = 0; i < sheet.problems.size(); ++i)
        text += '\n' + latex_solution(numbered(solution_of(sheet.problems[i]), i));
    return latex_document(text);
}

std::string json_sheet(const Worksheet& sheet) {
    return fmt::format("{{\n  \"seed\": {},\n  \"problems\": [\n{}\n  ]\n}}\n", sheet.seed,
                       join(sheet.problems, ",\n", [](const FreshProblem& problem) {
                           return fmt::format(
                               R"(    {{"problem": {}, "question": {}, "case": {}, "solution": {}}})",
                               json_string(spelling_of(problem.question)), json_string(problem.wording),
                               json_string(problem.kind),
                               json_string(written(solution_of(problem), TableFormat::table)));
                       }));
}

} // namespace

Worksheet::Worksheet(const std::vector<const Algorithm*>& algorithms, std::size_t count,
                     std::uint64_t drawn_from)
    : seed(drawn_from) {
    FreshProblems supply(seed);
    for (std::size_t i = 0; i < count; ++i)
        problems.push_back(supply.next(*algorithms[i % algorithms.size()]));
}

std::string written(const Worksheet& sheet, TableFormat format) {
    return format == TableFormat::json    ? json_sheet(sheet)
           : format == TableFormat::latex ? latex_sheet(sheet)
                                          : markdown_sheet(sheet);
}

} // namespace rasterscope
