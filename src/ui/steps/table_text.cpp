#include "ui/steps/table_text.hpp"

#include "problem/worked/writing.hpp"

#include <sstream>

namespace rasterscope {

std::vector<TableForm> table_forms(const Workspace& workspace) {
    std::vector<TableForm> forms{{"plain text", ".txt", TableFormat::table},
                                 {"Markdown", ".md", TableFormat::markdown},
                                 {"LaTeX", ".tex", TableFormat::latex}};
    if (workspace.study_mode() != StudyMode::worked)
        forms.push_back({"CSV", ".csv", TableFormat::csv});
    return forms;
}

std::string table_text(const Workspace& workspace, const Run& run, TableFormat format) {
    // The window would stand still for more. The command line has no such limit.
    constexpr std::size_t most_rows = 200'000;
    if (run.size() > most_rows)
        fail("a table of more than {} rows is too long for the window to write out; rasterscope trace can",
             with_commas(most_rows));
    if (workspace.study_mode() == StudyMode::worked)
        return written(working_of(*run.question, *run.trace(), workspace.show()), format);
    std::ostringstream text;
    write_report(text, workspace.report(run), format);
    return text.str();
}

} // namespace rasterscope
