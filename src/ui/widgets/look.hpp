#pragma once

#include "framebuffer/color.hpp"
#include "geometry/point.hpp"
#include "platform/settings.hpp"
#include "trace/mark.hpp"

#include "clip/region.hpp"
#include <imgui.h>

namespace rasterscope {

struct Palette {
    Color window; ///< behind and between the panels
    Color panel;
    Color control;
    Color control_hover;
    Color backdrop; ///< round the frame buffer
    Color text;
    Color faint; ///< labels and hints
    Color accent;
    Color error;
};

/// Colours for drawing over pixels, in either theme. Most are from Okabe and Ito's set, which stays distinct
/// under the common kinds of colour blindness, and each role has its own form too.
inline constexpr Color window_color{0xe6, 0x9f, 0x00};
inline constexpr Color viewport_color{0xb8, 0xa0, 0xff};
inline constexpr Color difference_color{0xff, 0x5c, 0xc8};
Color color_of(Role role);
Color color_of(Verdict verdict);

/// How large things are drawn, and how they are laid out.
struct Sizing {
    float scale = 1;
    bool is_compact = false; ///< as on a phone: panels stand one above another, or take turns
    bool is_touched = false; ///< controls and handles are a finger's size

    bool operator==(const Sizing&) const = default;
};

/// The colours, fonts and sizes that panels draw with.
struct Look : Sizing {
    Palette palette{};
    ImFont* text = nullptr;
    ImFont* bold = nullptr;
    ImFont* mono = nullptr;
    ImFont* small = nullptr; ///< monospaced too

    /// A length at this scale, in whole screen pixels.
    float px(double length) const { return std::round(static_cast<float>(length) * scale); }
    float control_height() const { return px(16) + 2 * std::floor((is_touched ? 9 : 4) * scale); }
    float icon_width() const { return control_height() + px(2); }
    /// Of a strip with one row of controls.
    float bar_height() const { return control_height() + px(10); }
    /// Whether two panels can stand side by side in this width.
    bool fits_two(double width) const { return width >= px(600); }
    /// How near the pointer comes to a thing to take hold of it.
    float reach() const { return px(is_touched ? 19 : 6); }
};

/// The largest scale, in quarters, at which every view fits a window of this size.
inline double most_scale(Vec2 size) {
    return std::clamp(std::floor(4 * std::min(size.x / 1000, size.y / 570)) / 4, 0.75, 4.0);
}

/// The scale for a projector, at which a line of eleven pixels just fits: 2 at 1280x720, and 3 at 1920x1080.
inline double presenting_scale(Vec2 size) {
    return std::clamp(std::floor(4 * std::min(size.x / 640, size.y / 360)) / 4, 1.0, 6.0);
}

/// For a window of `size` pixels. `chosen` is the user's scale, or 0.
Sizing sizing_for(Vec2 size, double display_scale, bool is_touched, double chosen);

/// Sets Dear ImGui's style and rebuilds its fonts. Call it between frames.
Look make_look(ThemeName theme, Sizing sizing);

inline ImU32 ink(Color color, double opacity = 1) {
    return IM_COL32(color.red, color.green, color.blue, static_cast<int>(255 * opacity));
}

inline ImVec2 im(Vec2 v) {
    return {static_cast<float>(v.x), static_cast<float>(v.y)};
}

inline Vec2 vec(ImVec2 v) {
    return {v.x, v.y};
}

} // namespace rasterscope
