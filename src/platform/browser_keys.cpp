#include "platform/browser_keys.hpp"

#include <cctype>

namespace rasterscope {
namespace {

/// The browser needs Ctrl+V left to it, or it would not hand over the clipboard.
bool goes_with_control(char letter, bool shift) {
    return std::string_view(shift ? "sz" : "acosxyz").find(letter) != std::string_view::npos;
}

bool moves_in_text(Key key) {
    return key == Key::left || key == Key::right || key == Key::home || key == Key::end ||
           key == Key::backspace || key == Key::del;
}

bool is_letter_or_digit(Key key) {
    return key > Key::space && key < Key::escape;
}

/// Whether the page takes this key from the browser.
bool is_ours(Key key, Modifiers modifiers, bool is_typing) {
    if (modifiers.alt)
        return false;
    if (modifiers.control && is_letter_or_digit(key))
        return goes_with_control(static_cast<char>(key), modifiers.shift);
    if (modifiers.control)
        return is_typing && moves_in_text(key);
    if (is_typing)
        return key >= Key::escape && key != Key::insert;
    return key != Key::none && key != Key::tab && key != Key::insert;
}

} // namespace

std::optional<KeyChanged> key_from_browser(Key key, Key place, Modifiers modifiers, bool is_typing) {
    const Key named = key != Key::none ? key : place;
    if (modifiers == Modifiers{.shift = true, .alt = true} && is_letter_or_digit(named))
        return named == Key{'p'} ? KeyChanged{Key::f5, true, {}} : KeyChanged{named, true, {.control = true}};
    return is_ours(named, modifiers, is_typing) ? std::optional(KeyChanged{named, true, modifiers})
                                                : std::nullopt;
}

std::string with_browser_keys(std::string text) {
    const auto ends_word = [&](std::size_t at) {
        return at >= text.size() || std::isalnum(static_cast<unsigned char>(text[at])) == 0;
    };
    for (std::size_t at = 0; (at = text.find("Ctrl+", at)) != std::string::npos; ++at) {
        const auto letter = static_cast<char>(std::tolower(static_cast<unsigned char>(text[at + 5])));
        if (!ends_word(at + 5) && ends_word(at + 6) && letter != 'v' && !goes_with_control(letter, false))
            text.replace(at, 4, "Alt+Shift");
    }
    for (std::size_t at = 0; (at = text.find("F5", at)) != std::string::npos; ++at)
        if ((at == 0 || text[at - 1] == '(') && ends_word(at + 2))
            text.replace(at, 2, "Alt+Shift+P");
    return text;
}

} // namespace rasterscope
