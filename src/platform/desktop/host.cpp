#include "platform/host.hpp"

#include <cstdlib>

namespace rasterscope {

bool in_browser() {
    return false;
}

std::string site_address() {
    const char* address = std::getenv("RASTERSCOPE_SITE");
    return address != nullptr ? address : "";
}

std::string with_local_keys(std::string text) {
    return text;
}

const char* shader_preamble() {
    return "#version 330 core\n";
}

} // namespace rasterscope
