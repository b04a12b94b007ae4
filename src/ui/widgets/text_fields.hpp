#pragma once

#include "ui/widgets/layout.hpp"

#include <optional>
#include <string>

namespace rasterscope {

// A field takes any bytes, and changes only those that are edited.

/// Returns whether `text` changed. With more than one line, Enter makes a new one. Esc takes the typing back.
bool text_field(const char* id, std::string& text, ImGuiInputTextFlags flags = 0, int lines = 1);

/// The same for a table, in which Tab parts the cells. Esc leaves it and keeps the text.
bool text_area(const char* id, std::string& text, Vec2 size);

/// A field of one line that can be completed. Esc leaves it and keeps the text.
class LineField {
public:
    enum class Selection : std::uint8_t { none, all };

    struct Keys {
        bool enter = false;
        bool tab = false;
        int moves = 0; ///< −1 for Up and +1 for Down
    };

    Keys draw(const char* id, std::string& text, const char* hint);

    void focus(Selection selection);
    /// Takes the keyboard too, with the cursor at the end.
    void replace_text(std::string text);
    /// It has the keyboard, or is about to.
    bool is_active() const { return is_active_ || selection_.has_value(); }

private:
    static int follow(ImGuiInputTextCallbackData* data);

    std::string* text_ = nullptr;
    Keys keys_;
    std::optional<Selection> selection_; ///< to be made once it has the keyboard
    std::optional<std::string> replacement_;
    bool is_active_ = false;
    bool must_ask_ = false;
};

} // namespace rasterscope
