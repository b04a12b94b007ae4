#pragma once

#include "ui/shell/workspace.hpp"

namespace rasterscope {

/// All that a Report refers to, for work in the background.
struct OwnedReport {
    OwnedReport(const Workspace& workspace, const Run& run)
        : method(run.method), trace(run.shared_trace()), show(workspace.show()),
          y_axis(workspace.editor.scene().frame.y_axis) {
        if (!trace)
            fail("there is no table yet");
    }

    Report report() const { return {*method.algorithm, method.options, *trace, show, y_axis}; }

    Rival method;
    std::shared_ptr<const Trace> trace;
    Show show;
    YAxis y_axis;
};

struct TableForm {
    const char* title;
    const char* extension;
    std::optional<TableFormat> format; ///< empty for a spreadsheet
    const char* help;

    bool operator==(const TableForm& other) const { return format == other.format; }
};

/// Those in which the open tab can be copied or saved.
std::vector<TableForm> table_forms(const Workspace& workspace);

/// The work of writing the table, or the worked solution if that tab is open. `separator` parts a
/// spreadsheet's cells. Throws if it is too long.
std::function<std::string()> table_writer(const Workspace& workspace, const Run& run, const TableForm& form,
                                          char separator);

} // namespace rasterscope
