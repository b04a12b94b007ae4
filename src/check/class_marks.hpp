#pragma once

#include "check/finding.hpp"
#include "io/files.hpp"
#include "io/trace_report.hpp"

namespace rasterscope {

/// One student's file.
struct MarkedFile {
    std::string name;
    std::optional<Finding> finding{}; ///< empty if it could not be read
    std::string refusal{};
};

/// Reads a file of any encoding that answers may have. Throws at once if it is past the limit.
std::string read_answer_file(const Path& path);

/// Every file in the folder and in those within it, by name. Those that are hidden are named in
/// `passed_over`. Throws if the folder cannot be listed, or has no file.
std::vector<MarkedFile> mark_folder(const Exercise& exercise, const Path& folder,
                                    std::vector<std::string>& passed_over);

/// A line a file, as a table, as CSV or as JSON. Only if it `reveals` do its words say what comes next in an
/// unfinished answer.
void write_marks(std::ostream& out, const std::vector<MarkedFile>& files, const Exercise& exercise,
                 TableFormat format, bool reveals);

} // namespace rasterscope
