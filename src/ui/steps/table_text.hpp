#pragma once

#include "ui/shell/workspace.hpp"

namespace rasterscope {

struct TableForm {
    const char* title;
    const char* extension;
    TableFormat format;
};

/// Those in which the open tab can be copied or saved.
std::vector<TableForm> table_forms(const Workspace& workspace);

/// The table, or the worked solution if that tab is open. Throws if it is too long.
std::string table_text(const Workspace& workspace, const Run& run, TableFormat format);

} // namespace rasterscope
