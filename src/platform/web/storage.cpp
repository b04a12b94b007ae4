#include "platform/storage.hpp"

#include "platform/web/page.hpp"

namespace rasterscope {

std::string deliver_file(const Path& path, std::string_view bytes) {
    page_download(path.filename().c_str(), bytes.data(), bytes.size());
    return path.filename().string() + " to your downloads";
}

Path settings_folder() {
    return "/settings";
}

Path state_folder() {
    return "/state";
}

void keep_file(const Path& path, std::string_view bytes) {
    std::error_code ignored;
    std::filesystem::create_directories(path.parent_path(), ignored);
    write_file(path, bytes);
    page_keep(path.c_str());
}

void forget_file(const Path& path) {
    std::error_code ignored;
    std::filesystem::remove(path, ignored);
    page_forget(path.c_str());
}

FileLock::FileLock(const Path& kept) : handle_(page_lock(kept.c_str())) {}

FileLock::~FileLock() {
    if (handle_ >= 0)
        page_unlock(handle_);
}

} // namespace rasterscope
