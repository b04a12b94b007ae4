#include "cli/commands.hpp"

namespace rasterscope {

/// A browser starts no processes, so its build leaves out the real one.
int lab_command(const Arguments& /*arguments*/, std::ostream& /*out*/, std::ostream& /*errors*/) {
    fail("lab needs a compiler, and a browser has none");
}

} // namespace rasterscope
