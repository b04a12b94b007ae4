#include "ui/widgets/imgui_bridge.hpp"

#include "input/overloaded.hpp"
#include "input/unicode.hpp"
#include "platform/host.hpp"

#include <backends/imgui_impl_opengl3.h>
#include <imgui_internal.h>

#include <cfloat>

namespace rasterscope {
namespace {

ImRect active_field;

/// The keys that text fields use. The program's own shortcuts do not go through Dear ImGui.
constexpr std::array<std::pair<Key, ImGuiKey>, 21> editing_keys{{
    {Key::tab, ImGuiKey_Tab},
    {Key::left, ImGuiKey_LeftArrow},
    {Key::right, ImGuiKey_RightArrow},
    {Key::up, ImGuiKey_UpArrow},
    {Key::down, ImGuiKey_DownArrow},
    {Key::page_up, ImGuiKey_PageUp},
    {Key::page_down, ImGuiKey_PageDown},
    {Key::home, ImGuiKey_Home},
    {Key::end, ImGuiKey_End},
    {Key::insert, ImGuiKey_Insert},
    {Key::del, ImGuiKey_Delete},
    {Key::backspace, ImGuiKey_Backspace},
    {Key::space, ImGuiKey_Space},
    {Key::enter, ImGuiKey_Enter},
    {Key::escape, ImGuiKey_Escape},
    {Key{'a'}, ImGuiKey_A},
    {Key{'c'}, ImGuiKey_C},
    {Key{'v'}, ImGuiKey_V},
    {Key{'x'}, ImGuiKey_X},
    {Key{'y'}, ImGuiKey_Y},
    {Key{'z'}, ImGuiKey_Z},
}};

#if IMGUI_VERSION_NUM >= 18900

void prepare_input(ImGuiIO& io) {
    io.ConfigInputTrickleEventQueue = false; // EventQueue has done that.
}

void set_mouse(ImGuiIO& io, ImVec2 at) {
    io.AddMousePosEvent(at.x, at.y);
}
void set_button(ImGuiIO& io, int button, bool down) {
    io.AddMouseButtonEvent(button, down);
}
void turn_wheel(ImGuiIO& io, ImVec2 by) {
    io.AddMouseWheelEvent(by.x, by.y);
}

void set_key(ImGuiIO& io, Key key, bool down) {
    for (const auto& [ours, theirs] : editing_keys)
        if (ours == key)
            io.AddKeyEvent(theirs, down);
}

void set_modifiers(ImGuiIO& io, Modifiers modifiers) {
    io.AddKeyEvent(ImGuiMod_Ctrl, modifiers.control);
    io.AddKeyEvent(ImGuiMod_Shift, modifiers.shift);
    io.AddKeyEvent(ImGuiMod_Alt, modifiers.alt);
}

#else

void prepare_input(ImGuiIO& io) {
    for (const auto& [ours, theirs] : editing_keys)
        io.KeyMap[theirs] = static_cast<int>(ours);
}

void set_mouse(ImGuiIO& io, ImVec2 at) {
    io.MousePos = at;
}
void set_button(ImGuiIO& io, int button, bool down) {
    io.MouseDown[button] = down;
}

void turn_wheel(ImGuiIO& io, ImVec2 by) {
    io.MouseWheelH += by.x;
    io.MouseWheel += by.y;
}

void set_key(ImGuiIO& io, Key key, bool down) {
    if (key != Key::none)
        io.KeysDown[static_cast<int>(key)] = down;
}

void set_modifiers(ImGuiIO& io, Modifiers modifiers) {
    io.KeyCtrl = modifiers.control;
    io.KeyShift = modifiers.shift;
    io.KeyAlt = modifiers.alt;
}

#endif

void start_back_end() {
    ImGui_ImplOpenGL3_Init(std::string(split_at(shader_preamble(), '\n').front()).c_str());
    ImGui_ImplOpenGL3_NewFrame();
}

void feed(ImGuiIO& io, const Event& event) {
    std::visit(
        Overloaded{
            [&](const MouseMoved& moved) { set_mouse(io, im(moved.to)); },
            [&](const MouseLeft& /*left*/) {
                if (!ImGui::IsAnyMouseDown())
                    set_mouse(io, {-FLT_MAX, -FLT_MAX});
            },
            [&](const ButtonChanged& change) {
                set_modifiers(io, change.modifiers);
                set_button(io, change.button, change.down);
            },
            [&](const WheelTurned& turn) { turn_wheel(io, im(turn.by)); },
            [&](const KeyChanged& change) {
                set_modifiers(io, change.modifiers);
                set_key(io, change.key, change.down);
                // A key puts a tooltip away, until the pointer comes to another control.
                GImGui->HoveredIdNotActiveTimer = -FLT_MAX;
            },
            [&](const CharacterTyped& typed) {
                io.AddInputCharactersUTF8(
                    ImGuiBridge::stand_ins().disguised(encode_utf8(typed.character)).value_or("").c_str());
            },
            [](const auto& /*other*/) {}},
        event);
}

} // namespace

const char* ImGuiBridge::paste() {
    pasted_ = given_ ? *given_ : window_.clipboard();
    // A field of one line would drop the breaks, and so run the numbers on either side of one together.
    if ((GImGui->InputTextState.Flags & ImGuiInputTextFlags_Multiline) == 0) {
        pasted_.erase(pasted_.find_last_not_of("\r\n") + 1);
        std::replace_if(
            pasted_.begin(), pasted_.end(), [](char c) { return c == '\n' || c == '\r' || c == '\t'; }, ' ');
    } else if (pasted_.find('\n') == std::string::npos) {
        std::replace(pasted_.begin(), pasted_.end(), '\r', '\n');
    }
    pasted_ = stand_ins_.disguised(pasted_).value_or("");
    return pasted_.c_str();
}

ImGuiBridge& ImGuiBridge::current() {
    return *static_cast<ImGuiBridge*>(ImGui::GetIO().ClipboardUserData);
}

void ImGuiBridge::press_paste(const std::string& text) {
    given_ = text;
    feed(ImGui::GetIO(), KeyChanged{Key{'v'}, true, {.control = true}});
}

ImGuiBridge::ImGuiBridge(Window& window) : window_(window) {
    ImGui::CreateContext();
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.LogFilename = nullptr;
    io.ConfigInputTextCursorBlink = false; // Blinking would need frames while nothing happens.
    io.ClipboardUserData = this;
    io.GetClipboardTextFn = [](void* owner) { return static_cast<ImGuiBridge*>(owner)->paste(); };
    io.SetClipboardTextFn = [](void* owner, const char* text) {
        static_cast<ImGuiBridge*>(owner)->window_.set_clipboard(stand_ins().revealed(text).c_str());
    };
    prepare_input(io);
    start_back_end();
}

ImGuiBridge::~ImGuiBridge() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui::DestroyContext();
}

void ImGuiBridge::follow_context() {
    if (std::exchange(context_, Window::context()) == Window::context())
        return;
    // The back end's objects went with their context, so it is forgotten, and not shut down.
    IM_FREE(std::exchange(ImGui::GetIO().BackendRendererUserData, nullptr));
    start_back_end();
}

void ImGuiBridge::upload_fonts() {
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    ImGui_ImplOpenGL3_CreateFontsTexture();
}

void ImGuiBridge::begin_frame(std::span<const Event> events, Point size, double seconds_passed) {
    ImGuiIO& io = ImGui::GetIO();
    if (!is_typing())
        stand_ins_.tidy();
    if (std::exchange(given_, std::nullopt))
        feed(io, KeyChanged{Key{'v'}, false, {}});
    for (const Event& event : events)
        if (const auto* pasted = std::get_if<Pasted>(&event); pasted != nullptr && is_typing())
            press_paste(pasted->text);
        else if (!swipes_.takes(event))
            feed(io, event);
    io.DisplaySize = im(to_vec2(size));
    io.DeltaTime = std::max(static_cast<float>(seconds_passed), 1e-4F);
    ImGui::NewFrame();
    GImGui->DimBgRatio = 1; // A fade would stop half way, since frames stop.
}

void ImGuiBridge::end_frame() {
    // A field draws all its text at once. If that has more corners than 16 bits can count, Dear ImGui aborts,
    // unless another batch has been started since.
    for (ImGuiWindow* window : GImGui->Windows)
        if (window->Active)
            window->DrawList->PrimReserve(0, 0);
    ImGui::Render();
}

void ImGuiBridge::draw() {
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

double seconds_hovered() {
    return ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) ? GImGui->HoveredIdNotActiveTimer : 0;
}

bool any_popup_open() {
    return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopupId | ImGuiPopupFlags_AnyPopupLevel);
}

void close_popups() {
    if (any_popup_open())
        ImGui::ClosePopupToLevel(0, true);
}

bool is_typing() {
    return GImGui->ActiveId != 0 && GImGui->ActiveId == GImGui->InputTextState.ID;
}

bool is_typing_in(const char* id) {
    return is_typing() && GImGui->ActiveId == ImGui::GetID(id);
}

void tint_in_last_field(const char* id, Vec2 corner, Vec2 size, ImU32 color) {
    const ImVector<ImGuiWindow*>& children = ImGui::GetCurrentWindow()->DC.ChildWindows;
    if (children.empty())
        return;
    const ImGuiWindow& field = *children.back();
    const Vec2 scroll{is_typing_in(id) ? GImGui->InputTextState.ScrollX : 0, field.Scroll.y};
    const Vec2 origin = vec(field.Pos) + vec(ImGui::GetStyle().FramePadding) - scroll + corner;
    field.DrawList->PushClipRect(field.InnerClipRect.Min, field.InnerClipRect.Max);
    field.DrawList->AddRectFilled(im(origin), im(origin + size), color, 2);
    field.DrawList->PopClipRect();
}

void note_field() {
    if (ImGui::IsItemActive())
        active_field = {ImGui::GetItemRectMin(), ImGui::GetItemRectMax()};
}

std::optional<TextEntry> text_entry() {
    if (!is_typing())
        return std::nullopt;
    constexpr int longest = 500;
    const ImGuiInputTextState& field = GImGui->InputTextState;
    int start = field.Stb.cursor;
    while (!field.HasSelection() && start > 0 && field.TextW[start - 1] != '\n' &&
           field.Stb.cursor - start < longest)
        --start;
    std::string before;
    for (int i = start; i < field.Stb.cursor; ++i)
        before += encode_utf8(field.TextW[i]);
    return TextEntry{vec(active_field.Min), vec(active_field.GetSize()),
                     (field.Flags & ImGuiInputTextFlags_Multiline) != 0,
                     ImGuiBridge::stand_ins().revealed(before)};
}

void leave_field() {
    if (is_typing())
        ImGui::ClearActiveID();
}

bool is_escape_pressed() {
#if IMGUI_VERSION_NUM >= 18900
    return ImGui::IsKeyPressed(ImGuiKey_Escape);
#else
    return ImGui::IsKeyPressed(ImGui::GetKeyIndex(ImGuiKey_Escape));
#endif
}

void focus_next_field() {
    ImGui::SetWindowFocus(); // 1.90.1 moves the keyboard only within the panel that has the focus.
    ImGui::SetKeyboardFocusHere();
}

} // namespace rasterscope
