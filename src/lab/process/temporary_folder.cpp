#include "lab/process/temporary_folder.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>

namespace rasterscope {

TemporaryFolder::TemporaryFolder() {
    std::error_code problem;
    std::string name = std::filesystem::temp_directory_path(problem) / "rasterscope-XXXXXX";
    if (problem || ::mkdtemp(name.data()) == nullptr)
        fail("cannot make a folder among the temporary files: {}; set TMPDIR",
             problem ? problem.message() : std::strerror(errno));
    path_ = std::filesystem::absolute(name);
    keeper_.emplace([this](int line) {
        Keeper::stand_apart(line);
        for (char byte = 0; ::read(line, &byte, 1) > 0;) {
        }
        // After a kill, a compiler may still be writing there for a moment.
        std::error_code failure;
        for (int tries = 0; tries < 50 && (std::filesystem::remove_all(path_, failure), failure); ++tries)
            ::usleep(20'000);
    });
}

} // namespace rasterscope
