#include "io/files.hpp"

#include "input/checkpoint.hpp"
#include "input/limits.hpp"
#include "input/names.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <random>

namespace rasterscope {
namespace {

struct CloseFile {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, CloseFile>;

[[noreturn]] void fail_to(std::string_view verb, const Path& path, int cause) {
    fail("cannot {} {}: {}", verb, path.string(), std::strerror(cause));
}

bool put(const File& file, std::string_view bytes) {
    return file && std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size() &&
           std::fflush(file.get()) == 0;
}

/// `size` is 0 if it is not known beforehand.
std::string read_to_end(std::FILE* file, const Path& name, std::uintmax_t size) {
    std::string bytes;
    bytes.reserve(std::min<std::uintmax_t>(size, limits::file_bytes));
    std::array<char, 65536> block{};
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), file)) {
        bytes.append(block.data(), count);
        checkpoint();
        if (std::max<std::uintmax_t>(bytes.size(), size) > limits::file_bytes)
            fail("{} is past the limit of {} MiB for a file", name.string(), limits::file_bytes >> 20);
    }
    if (std::ferror(file) != 0)
        fail_to("read", name, errno);
    return bytes;
}

/// Where a chain of symbolic links ends, even if there is no file there yet.
Path link_target(const Path& path) {
    Path target = path;
    std::error_code ignored;
    for (int hops = 0; std::filesystem::is_symlink(target, ignored); ++hops) {
        if (hops == 40)
            fail_to("write", path, ELOOP);
        target = target.parent_path() / std::filesystem::read_symlink(target, ignored);
    }
    return target;
}

bool put_on_disk(const File& file, std::string_view bytes) {
    return put(file, bytes) && ::fsync(::fileno(file.get())) == 0;
}

std::string attribute_names(const Path& path) {
    std::string names(4096, '\0');
    names.resize(std::max<ssize_t>(::listxattr(path.c_str(), names.data(), names.size()), 0));
    return names;
}

/// Gives the draft the old file's owner, group and permissions. Returns whether it can then take that one's
/// place with nothing lost, such as a second name or an access list.
bool can_succeed(const File& file, const Path& draft, const struct stat& old, const Path& target) {
    const bool has_owner = ::fchown(::fileno(file.get()), old.st_uid, old.st_gid) == 0;
    ::fchmod(::fileno(file.get()), old.st_mode & (has_owner ? 07777 : 0700));
    return has_owner && old.st_nlink == 1 && attribute_names(draft) == attribute_names(target);
}

/// A new name is on the disk only once its folder is. Some file systems cannot be asked.
void sync_folder_of(const Path& file) {
    if (const int folder = ::open((file.parent_path() / ".").c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
        folder >= 0) {
        ::fsync(folder);
        ::close(folder);
    }
}

} // namespace

std::string read_file(const Path& path) {
    const File file(std::fopen(path.c_str(), "rb"));
    if (!file)
        fail_to("read", path, errno);
    std::error_code unknown;
    const std::uintmax_t size = std::filesystem::file_size(path, unknown);
    return read_to_end(file.get(), path, unknown ? 0 : size);
}

std::string read_standard_input() {
    return read_to_end(stdin, "standard input", 0);
}

void write_file(const Path& path, std::string_view bytes) {
    struct stat old {};
    const bool exists = ::stat(path.c_str(), &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        // A pipe or a device cannot be replaced, and a folder fails here.
        if (!put(File(std::fopen(path.c_str(), "wb")), bytes))
            fail_to("write", path, errno);
        return;
    }
    if (exists && ::access(path.c_str(), W_OK) != 0)
        fail_to("write", path, errno);

    const Path target = link_target(path);
    const Path draft = target.parent_path() / fmt::format(".rasterscope-{:08x}.tmp", std::random_device()());
    const File file(std::fopen(draft.c_str(), "wbx"));
    if (!file)
        fail_to("write", path, errno);
    const bool replaces = !exists || can_succeed(file, draft, old, target);
    if (!put_on_disk(file, bytes) || (replaces && std::rename(draft.c_str(), target.c_str()) != 0)) {
        const int cause = errno;
        std::remove(draft.c_str());
        fail_to("write", path, cause);
    }
    sync_folder_of(target);
    if (replaces)
        return;
    // The old file is written over, and until that is done the draft holds the new contents.
    if (!put_on_disk(File(std::fopen(target.c_str(), "wb")), bytes))
        fail("cannot write {}: {}; what it was to hold is in {}", path.string(), std::strerror(errno),
             draft.string());
    std::remove(draft.c_str());
}

std::string extension_of(const Path& path) {
    return lower_case(path.extension().string());
}

} // namespace rasterscope
