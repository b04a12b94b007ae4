#pragma once

#include "editor/job.hpp"

namespace rasterscope {

/// Saves the frame buffer of the scene as it stands, in the background if that takes long.
class ImageExport {
public:
    /// Throws, as follow() does, if it fails at once.
    void start(Editor& editor, const Path& file, std::optional<int> plane, Coord scale);

    /// Gives the editor a notice when the file is written, or throws if it could not be.
    void follow(Editor& editor);

private:
    Job<std::uint64_t, std::string> job_{"Exporting"};
    Job<std::uint64_t, std::string>::Task task_;
    std::uint64_t count_ = 0;
};

} // namespace rasterscope
