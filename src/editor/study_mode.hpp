#pragma once

#include "input/names.hpp"

#include <cstdint>

namespace rasterscope {

/// What the step panel is used for.
enum class StudyMode : std::uint8_t { steps, worked, answer, practice };

/// As a link names them, in the order of StudyMode.
inline Names study_mode_names() {
    return {"table", "worked", "check", "practise"};
}

} // namespace rasterscope
