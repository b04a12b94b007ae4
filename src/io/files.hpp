#pragma once

#include "input/error.hpp"

#include <filesystem>
#include <string>

namespace rasterscope {

using Path = std::filesystem::path;

/// A whole file. Throws, naming the file, if it cannot be read or is past the size limit.
std::string read_file(const Path& path);
std::string read_standard_input();

/// Replaces a file in one step, so that a failure or a crash leaves the old contents. It keeps the file's
/// owner, group and permissions, and writes through a symbolic link. A file that would lose something by
/// being replaced, such as a hard link, is written over, once a whole copy of the new contents is beside it.
void write_file(const Path& path, std::string_view bytes);

/// In lower case, with the dot.
std::string extension_of(const Path& path);

} // namespace rasterscope
