#include "check/check.hpp"
#include "check/class_marks.hpp"
#include "check/finding_report.hpp"
#include "cli/commands.hpp"
#include "cli/problem_input.hpp"
#include "input/unicode.hpp"

namespace rasterscope {
namespace {

int status_of(const std::optional<Finding>& finding, bool is_strict) {
    if (!finding)
        return 2;
    return finding->verdict == Finding::Verdict::right && (!is_strict || finding->unchecked.empty()) ? 0 : 1;
}

} // namespace

int check_command(const Arguments& arguments, std::ostream& out, std::ostream& errors) {
    if (arguments.operands.empty() || !arguments.has("answer"))
        fail("check needs a problem and --answer, as in: rasterscope check bresenham-line 2,3 6,15 --answer "
             "table.csv");
    const TableFormat format =
        read_format(arguments, {TableFormat::table, TableFormat::json, TableFormat::csv});
    const Exercise exercise(
        read_problem(problem_words(arguments, {"answer", "format", "strict", "reveal"}), errors));
    const bool is_strict = arguments.has("strict");
    const bool reveals = arguments.has("reveal");
    const std::string& path = arguments.flags.at("answer");

    if (std::error_code ignored; path != "-" && std::filesystem::is_directory(path, ignored)) {
        std::vector<std::string> hidden;
        const std::vector<MarkedFile> files = mark_folder(exercise, path, hidden);
        if (!hidden.empty())
            errors << "Not marked, being hidden: " << join(hidden, ", ") << '\n';
        write_marks(out, files, exercise, format, reveals);
        int worst = 0;
        for (const MarkedFile& file : files)
            worst = std::max(worst, status_of(file.finding, is_strict));
        return worst;
    }

    if (path == "-" && exercise.question.standard_input)
        fail("standard input cannot hold both the problem's file and the answer");
    const std::string text =
        path == "-" ? at_place("standard input", [] { return decode_text_file(read_standard_input()); })
                    : read_answer_file(path);
    const Finding finding =
        at_place(path == "-" ? "standard input" : path, [&] { return check_answer(exercise, text); });
    const Finding told = reveals ? finding : without_next_row(finding);
    if (format == TableFormat::json)
        out << finding_json(finding, exercise.question, "", &told) << '\n';
    else if (format == TableFormat::csv)
        write_marks(out, {{path, finding}}, exercise, format, reveals);
    else
        write_finding(out, told, exercise.asked, *exercise.trace, YAxis::up);
    if (format == TableFormat::table && finding.is_unfinished && !reveals)
        out << "--reveal shows what comes next.\n";
    if (format == TableFormat::table && status_of(finding, is_strict) > status_of(finding, false))
        out << "With --strict, every number has to be checked.\n";
    return status_of(finding, is_strict);
}

} // namespace rasterscope
