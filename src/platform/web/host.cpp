#include "platform/host.hpp"

#include "platform/browser_keys.hpp"
#include "platform/web/page.hpp"

namespace rasterscope {

bool in_browser() {
    return true;
}

std::string site_address() {
    return taken(page_address());
}

std::string with_local_keys(std::string text) {
    return with_browser_keys(std::move(text));
}

const char* shader_preamble() {
    return "#version 300 es\n"
           "precision highp float;\n"
           "precision highp int;\n"
           "precision highp usampler2D;\n"
           "precision highp usampler2DArray;\n";
}

} // namespace rasterscope
