#include "ui/widgets/text_fields.hpp"

#include "ui/widgets/imgui_bridge.hpp"
#include "ui/widgets/letters.hpp"

#include <utility>

namespace rasterscope {
namespace {

void resize(std::string& text, ImGuiInputTextCallbackData& data) {
    text.resize(data.BufTextLen);
    data.Buf = text.data();
}

int grow_text(ImGuiInputTextCallbackData* data) {
    resize(*static_cast<std::string*>(data->UserData), *data);
    return 0;
}

/// Calls `input(shown, flags)`, where `shown` is `text` with its stand-ins, and keeps any change.
template <class Input>
bool edit_disguised(std::string& text, Input input) {
    const std::optional<std::string> before = ImGuiBridge::stand_ins().disguised(text);
    std::string shown = before.value_or(text);
    note_letters(shown);
    const bool result =
        input(shown, before ? ImGuiInputTextFlags_CallbackResize : ImGuiInputTextFlags_ReadOnly);
    note_field();
    if (const std::string_view after = shown.c_str(); before && after != *before)
        text = ImGuiBridge::stand_ins().revealed(after);
    return result;
}

/// Dear ImGui would put back the text from before the typing.
void leave_on_escape(const char* id) {
    if (is_typing_in(id) && is_escape_pressed())
        leave_field();
}

} // namespace

bool text_field(const char* id, std::string& text, ImGuiInputTextFlags flags, int lines) {
    const float height = ImGui::GetFrameHeight() + static_cast<float>(lines - 1) * ImGui::GetTextLineHeight();
    return edit_disguised(text, [&](std::string& shown, ImGuiInputTextFlags more) {
        return lines == 1
                   ? ImGui::InputText(id, shown.data(), shown.capacity() + 1, flags | more, grow_text, &shown)
                   : ImGui::InputTextMultiline(id, shown.data(), shown.capacity() + 1, {0, height},
                                               flags | more, grow_text, &shown);
    });
}

bool text_area(const char* id, std::string& text, Vec2 size) {
    leave_on_escape(id);
    return edit_disguised(text, [&](std::string& shown, ImGuiInputTextFlags flags) {
        return ImGui::InputTextMultiline(id, shown.data(), shown.capacity() + 1, im(glm::max(size, 1.0)),
                                         flags | ImGuiInputTextFlags_AllowTabInput, grow_text, &shown);
    });
}

void LineField::focus(Selection selection) {
    selection_ = selection;
    must_ask_ = true;
}

void LineField::replace_text(std::string text) {
    replacement_ = std::move(text);
    focus(Selection::none);
}

int LineField::follow(ImGuiInputTextCallbackData* data) {
    LineField& field = *static_cast<LineField*>(data->UserData);
    if (data->EventFlag == ImGuiInputTextFlags_CallbackResize) {
        resize(*field.text_, *data);
        return 0;
    }
    field.keys_.tab = data->EventFlag == ImGuiInputTextFlags_CallbackCompletion;
    if (data->EventFlag == ImGuiInputTextFlags_CallbackHistory)
        field.keys_.moves = data->EventKey == ImGuiKey_UpArrow ? -1 : 1;
    if (const std::optional<std::string> text = std::exchange(field.replacement_, std::nullopt)) {
        data->DeleteChars(0, data->BufTextLen);
        data->InsertChars(0, ImGuiBridge::stand_ins().disguised(*text).value_or("").c_str());
    }
    if (const std::optional<Selection> selection = std::exchange(field.selection_, std::nullopt)) {
        data->CursorPos = data->SelectionEnd = data->BufTextLen;
        data->SelectionStart = selection == Selection::all ? 0 : data->BufTextLen;
    }
    return 0;
}

LineField::Keys LineField::draw(const char* id, std::string& text, const char* hint) {
    leave_on_escape(id);
    // The keyboard cannot be moved while something else still holds a click.
    if (must_ask_ && (is_typing() || !ImGui::IsAnyItemActive())) {
        must_ask_ = false;
        if (!is_typing_in(id))
            focus_next_field();
    }
    keys_ = {};
    keys_.enter = edit_disguised(text, [&](std::string& shown, ImGuiInputTextFlags flags) {
        text_ = &shown;
        return ImGui::InputTextWithHint(
            id, hint, shown.data(), shown.capacity() + 1,
            flags | ImGuiInputTextFlags_CallbackCompletion | ImGuiInputTextFlags_CallbackHistory |
                ImGuiInputTextFlags_CallbackAlways | ImGuiInputTextFlags_EnterReturnsTrue,
            follow, this);
    });
    is_active_ = ImGui::IsItemActive();
    return keys_;
}

} // namespace rasterscope
