#pragma once

#include "io/files.hpp"

namespace rasterscope {

// A page reads files as the desktop does, from a copy in its memory. Only the writing differs.

/// For what the user has asked to save: on the desktop it is written, and in a browser downloaded. Returns
/// the words for where it went.
std::string deliver_file(const Path& path, std::string_view bytes);

/// Where the program keeps things from one start to the next. Empty if there is nowhere.
Path settings_folder();
Path state_folder();

/// For a file in those. It makes the folders that it needs.
void keep_file(const Path& path, std::string_view bytes);
void forget_file(const Path& path);

/// Marks a kept file as one window's, until this goes or that window ends in any way.
class FileLock {
public:
    explicit FileLock(const Path& kept);
    FileLock(const FileLock&) = delete;
    FileLock& operator=(const FileLock&) = delete;
    ~FileLock();

    /// False if another has it, or it cannot be made.
    bool is_held() const { return handle_ >= 0; }

private:
    int handle_;
};

} // namespace rasterscope
