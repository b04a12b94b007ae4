#pragma once

#include "io/trace_report.hpp"

namespace rasterscope {

/// The table, so that a spreadsheet keeps every cell as it is. Text that it would take for a number or a
/// date, such as the outcode 0101, is written as the formula ="0101". A file has commas between its cells,
/// and the clipboard tabs.
void write_for_spreadsheet(std::ostream& out, const Report& report, char separator);

} // namespace rasterscope
