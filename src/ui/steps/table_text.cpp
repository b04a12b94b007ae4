#include "ui/steps/table_text.hpp"

#include "io/reports/spreadsheet.hpp"
#include "problem/worked/writing.hpp"

#include <sstream>

namespace rasterscope {

std::vector<TableForm> table_forms(const Workspace& workspace) {
    std::vector<TableForm> forms{{"plain text", ".txt", TableFormat::table, "In aligned columns"},
                                 {"Markdown", ".md", TableFormat::markdown, "For notes and web pages"},
                                 {"LaTeX", ".tex", TableFormat::latex, "For a report"}};
    if (workspace.study_mode() != StudyMode::worked)
        append(forms, {{"CSV", ".csv", TableFormat::csv, "For a program to read"},
                       {"spreadsheet", ".csv", std::nullopt,
                        "For Excel and the like, which then keep the outcode 0101 as it is"}});
    return forms;
}

std::function<std::string()> table_writer(const Workspace& workspace, const Run& run, const TableForm& form,
                                          char separator) {
    // It is all held in memory. The command line has no such limit.
    constexpr std::size_t most_rows = 1'000'000;
    if (run.size() > most_rows)
        fail("a table of more than {} rows is too long for the window to write out; rasterscope trace can",
             with_commas(most_rows));
    const bool is_worked = workspace.study_mode() == StudyMode::worked;
    return [=, table = OwnedReport(workspace, run), question = run.question, format = form.format] {
        if (is_worked)
            return written(working_of(*question, *table.trace, table.show), *format);
        std::ostringstream text;
        if (format)
            write_report(text, table.report(), *format);
        else
            write_for_spreadsheet(text, table.report(), separator);
        return std::move(text).str();
    };
}

} // namespace rasterscope
