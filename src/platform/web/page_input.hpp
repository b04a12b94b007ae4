#pragma once

#include "platform/fingers.hpp"

namespace rasterscope {

/// What the page has told the program, through the functions in page_input.cpp.
struct PageInput {
    EventQueue events;
    Fingers fingers{events};
    std::vector<std::filesystem::path> files; ///< that are being given
    Point size{1, 1};
    double scale = 1;
    bool is_touched = false;
    unsigned context = 1;
};

PageInput& page_input();

} // namespace rasterscope
