#include "platform/web/page_input.hpp"

#include "platform/browser_keys.hpp"
#include "platform/web/page.hpp"
#include "platform/window.hpp"

#include <utility>

namespace rasterscope {
namespace {

void push(Event event) {
    page_input().events.push(std::move(event));
}

Modifiers modifiers_of(int bits) {
    return {(bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0};
}

/// By the name that a browser gives it.
Key key_named(const std::string& name) {
    // In the order of Key, from Key::escape.
    const Names names{"escape", "enter",      "tab",       "backspace", "insert",
                      "delete", "arrowright", "arrowleft", "arrowdown", "arrowup",
                      "pageup", "pagedown",   "home",      "end",       "f1"};
    const std::string lower = lower_case(name);
    if (const auto found = std::find(names.begin(), names.end(), lower); found != names.end())
        return static_cast<Key>(static_cast<int>(Key::escape) + (found - names.begin()));
    const bool is_plain = lower.size() == 1 && (lower == " " || std::isalnum(lower[0]) != 0);
    return is_plain ? static_cast<Key>(lower[0]) : Key::none;
}

} // namespace

PageInput& page_input() {
    static PageInput input;
    return input;
}

// The page calls these. Places are in the canvas's pixels, and text is the program's to free.
extern "C" {

void program_resize(int width, int height, double scale, bool is_touched) {
    page_input().size = {width, height};
    page_input().scale = scale;
    page_input().is_touched = is_touched;
    push(Exposed{});
}

void program_new_context() {
    ++page_input().context;
    push(Exposed{});
}

void program_mouse_move(double x, double y) {
    push(MouseMoved{{x, y}});
}

void program_mouse_leave() {
    push(MouseLeft{});
}

void program_button(int button, bool down, int modifiers) {
    push(ButtonChanged{button, down, modifiers_of(modifiers)});
}

void program_wheel(double x, double y) {
    push(WheelTurned{{x, y}});
}

void program_pinch(double x, double y, double factor) {
    push(Pinched{{x, y}, {}, factor});
}

void program_finger_touch(int finger, double x, double y, double seconds) {
    page_input().fingers.touch(finger, {x, y}, seconds, 16 * page_input().scale);
}

void program_finger_move(int finger, double x, double y) {
    page_input().fingers.move(finger, {x, y}, 7 * page_input().scale);
}

void program_finger_lift(int finger, double seconds) {
    page_input().fingers.lift(finger, seconds);
}

void program_finger_cancel(int finger) {
    page_input().fingers.cancel(finger);
}

/// Returns whether the key is the program's. It is let go at once, since a browser may never say that it
/// was; a key that is held comes again.
bool program_key(char* name, char* place, int modifiers, bool is_typing) {
    const std::optional<KeyChanged> press =
        key_from_browser(key_named(taken(name)), key_named(taken(place)), modifiers_of(modifiers), is_typing);
    if (press) {
        push(*press);
        push(KeyChanged{press->key, false, press->modifiers});
    }
    return press.has_value();
}

void program_modifiers(int modifiers) {
    push(KeyChanged{Key::none, false, modifiers_of(modifiers)});
}

void program_character(int character) {
    push(CharacterTyped{static_cast<char32_t>(character)});
}

void program_paste(char* text) {
    push(Pasted{taken(text)});
}

void program_add_file(char* path) {
    page_input().files.emplace_back(taken(path));
}

void program_give_files(bool were_asked_for) {
    push(FilesGiven{std::exchange(page_input().files, {}), were_asked_for});
}

void program_follow_address(char* fragment, double sheet) {
    push(AddressChanged{taken(fragment), static_cast<std::uint64_t>(sheet)});
}

void program_trouble(char* message) {
    push(Trouble{taken(message)});
}
}

} // namespace rasterscope
