#pragma once

#include "platform/window.hpp"
#include "ui/widgets/look.hpp"
#include "ui/widgets/stand_ins.hpp"
#include "ui/widgets/swipes.hpp"

#include <span>

namespace rasterscope {

/// Dear ImGui's context, fed from the project's own events and drawn by its OpenGL 3 back end.
/// All that differs between its versions is in imgui_bridge.cpp.
class ImGuiBridge {
public:
    explicit ImGuiBridge(Window& window);
    ImGuiBridge(const ImGuiBridge&) = delete;
    ImGuiBridge& operator=(const ImGuiBridge&) = delete;
    ~ImGuiBridge();

    /// Call it first in each frame.
    void follow_context();
    /// Call it after make_look.
    static void upload_fonts();

    void begin_frame(std::span<const Event> events, Point size, double seconds_passed);
    static void end_frame();
    /// Draws the last frame into whatever target is bound.
    static void draw();

    /// Those of the text fields.
    static StandIns& stand_ins() { return current().stand_ins_; }
    static void copy(const std::string& text) { current().window_.set_clipboard(text.c_str()); }

private:
    static ImGuiBridge& current();
    const char* paste();
    /// As if by Ctrl+V, which is let go in the next frame.
    void press_paste(const std::string& text);

    Window& window_;
    Swipes swipes_;
    StandIns stand_ins_;
    unsigned context_ = Window::context();
    std::string pasted_;
    std::optional<std::string> given_; ///< by a Pasted, in place of the clipboard
};

/// How long the pointer has been on the item that was made last, in seconds.
double seconds_hovered();

/// Whether a menu, a list or a dialog is open.
bool any_popup_open();
void close_popups();

/// Whether a text field has the keyboard, as of this frame.
bool is_typing();
bool is_typing_in(const char* id);
/// Tints a block of the text in the field of several lines that was made last. `corner` counts from its first
/// character, however it is scrolled.
void tint_in_last_field(const char* id, Vec2 corner, Vec2 size, ImU32 color);
/// Call it after each text field, so that text_entry() knows where the one with the keyboard is.
void note_field();
std::optional<TextEntry> text_entry();
void focus_next_field();
void leave_field();
bool is_escape_pressed();

inline ImTextureID texture_id(unsigned texture) {
    return reinterpret_cast<ImTextureID>(static_cast<std::intptr_t>(texture));
}

} // namespace rasterscope
