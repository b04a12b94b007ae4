#pragma once

#include "platform/input.hpp"

#include <optional>
#include <string>

namespace rasterscope {

// A browser's own shortcuts keep working. Of the keys that go with Ctrl the page takes only those that edit,
// open and save. The program's others go with Alt+Shift there, and F5 is Alt+Shift+P.

/// What a key that is pressed in a page means to the program. Empty if it is the browser's. `place` is the
/// letter or digit that a US keyboard has there, for a key whose own is none or is changed by a modifier.
std::optional<KeyChanged> key_from_browser(Key key, Key place, Modifiers modifiers, bool is_typing);

/// `text` with each shortcut in it as it is typed in a page.
std::string with_browser_keys(std::string text);

} // namespace rasterscope
