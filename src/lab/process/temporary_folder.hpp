#pragma once

#include "io/files.hpp"
#include "lab/process/keeper.hpp"

#include <optional>

namespace rasterscope {

/// A folder of its own among the temporary files, which goes when this does, or this process.
class TemporaryFolder {
public:
    TemporaryFolder();

    Path operator/(const Path& name) const { return path_ / name; }

private:
    Path path_;
    std::optional<Keeper> keeper_;
};

} // namespace rasterscope
