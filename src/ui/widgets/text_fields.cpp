#include "ui/widgets/text_fields.hpp"

#include "ui/widgets/imgui_bridge.hpp"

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

/// Dear ImGui would put back the text from before the typing.
void leave_on_escape(const char* id) {
    if (is_typing_in(id) && is_escape_pressed())
        leave_field();
}

} // namespace

bool text_field(const char* id, std::string& text, ImGuiInputTextFlags flags, int lines) {
    flags |= ImGuiInputTextFlags_CallbackResize;
    const float height = ImGui::GetFrameHeight() + static_cast<float>(lines - 1) * ImGui::GetTextLineHeight();
    const bool is_changed =
        lines == 1 ? ImGui::InputText(id, text.data(), text.capacity() + 1, flags, grow_text, &text)
                   : ImGui::InputTextMultiline(id, text.data(), text.capacity() + 1, {0, height}, flags,
                                               grow_text, &text);
    note_field();
    return is_changed;
}

bool text_area(const char* id, std::string& text, Vec2 size) {
    leave_on_escape(id);
    const bool is_changed = ImGui::InputTextMultiline(
        id, text.data(), text.capacity() + 1, im(glm::max(size, 1.0)),
        ImGuiInputTextFlags_CallbackResize | ImGuiInputTextFlags_AllowTabInput, grow_text, &text);
    note_field();
    return is_changed;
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
        data->InsertChars(0, text->c_str());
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
    text_ = &text;
    keys_ = {};
    const bool entered = ImGui::InputTextWithHint(
        id, hint, text.data(), text.capacity() + 1,
        ImGuiInputTextFlags_CallbackResize | ImGuiInputTextFlags_CallbackCompletion |
            ImGuiInputTextFlags_CallbackHistory | ImGuiInputTextFlags_CallbackAlways |
            ImGuiInputTextFlags_EnterReturnsTrue,
        follow, this);
    note_field();
    keys_.enter = entered;
    is_active_ = ImGui::IsItemActive();
    return keys_;
}

} // namespace rasterscope
