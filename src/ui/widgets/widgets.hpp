#pragma once

#include "input/names.hpp"
#include "ui/widgets/icons.hpp"

#include <optional>

namespace rasterscope {

/// How long the pointer rests on a control before its tooltip shows.
inline constexpr double tooltip_seconds = 0.5;

/// Sets a font while it lives.
struct UsingFont {
    explicit UsingFont(ImFont* font) { ImGui::PushFont(font); }
    UsingFont(const UsingFont&) = delete;
    UsingFont& operator=(const UsingFont&) = delete;
    ~UsingFont() { ImGui::PopFont(); }
};

Vec2 text_size(std::string_view text, ImFont* font);
void draw_text(Vec2 corner, std::string_view text, ImFont* font, Color color);

double wrapped_height(std::string_view text, ImFont* font, double width);
void draw_wrapped(Vec2 corner, std::string_view text, ImFont* font, Color color, double width);

/// As much of `text` as fits in `width`, with an ellipsis if that is not all.
std::string shortened(std::string_view text, ImFont* font, double width);

/// `wanted`, or as much as a dialog has room for.
float dialog_width(double wanted, const Look& look);

/// Puts the next items on the same line, in the last `width` of the panel.
void align_right(double width);
/// Scrolls the panel no more than it takes to show the stretch that starts `top` into its contents.
void scroll_to_show(double top, double height);
/// The same, but only when `item` is another than it was in this panel, so that the user may scroll in
/// between. An item of -1 is none.
void scroll_to_follow(int item, double top, double height);
void scroll_to_start();

// Text may be of any length, and is never read as a format, so a user's % signs are safe.
void label(std::string_view text);
void label(std::string_view text, Color color);
/// With no `width`, it takes the panel's.
void paragraph(std::string_view text, Color color, std::optional<double> width = {});
void heading(std::string_view text, const Look& look);

/// For the item that was made last.
void tooltip(std::string_view text);

bool button(const char* title, std::string_view help, bool enabled = true);
bool accent_button(const char* title, std::string_view help, const Look& look);
bool icon_button(Icon icon, std::string_view help, const Look& look, bool enabled = true);
/// A button that stays lit while `on`. A size of 0 fits the title.
bool toggle(const std::string& title, bool on, std::string_view help, const Look& look, Vec2 size = {});

/// A drop-down list that shows `current`. Returns the position of a newly picked choice.
std::optional<std::size_t> choose(const char* id, std::string_view current, const Names& choices,
                                  std::string_view help);

struct SliderRange {
    double least;
    double most;
    double steps_per_unit = 1;
    bool is_logarithmic = false;
};

/// Its grip runs along its foot, clear of the title. Returns whether it is being dragged.
bool slider(const char* id, double& value, const SliderRange& range, const std::string& title,
            std::string_view help, const Look& look);

} // namespace rasterscope
