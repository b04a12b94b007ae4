#include "ui/widgets/widgets.hpp"

#include "input/names.hpp"
#include "input/unicode.hpp"
#include "platform/host.hpp"
#include "ui/widgets/imgui_bridge.hpp"
#include "ui/widgets/letters.hpp"
#include "ui/widgets/swipes.hpp"
#include "ui/widgets/wrapping.hpp"

#include <cfloat>

namespace rasterscope {
namespace {

/// Text is laid out in each frame, so of more than this only the two ends are shown.
constexpr std::size_t longest_text = 100'000;
/// Dear ImGui counts the corners of what it draws at once in 16 bits, and a letter has four.
constexpr std::size_t longest_piece = 2000;

/// Dear ImGui lets a byte that is not UTF-8 swallow the letters after it. If there is one, this mends a copy
/// in `room`.
std::string_view legible(std::string_view text, std::string& room) {
    for (std::string_view rest = text; !rest.empty();)
        if ((rest.front() & 0x80) == 0)
            rest.remove_prefix(1);
        else if (!take_character(rest))
            return room = join(decode_utf8(text), "", encode_utf8);
    return text;
}

std::string wrapped_in(ImFont* font, std::string_view text, double width) {
    return wrapped(abridged(text, longest_text), width,
                   [&](std::string_view piece) { return text_size(piece, font).x; });
}

} // namespace

Vec2 text_size(std::string_view text, ImFont* font) {
    std::string room;
    text = legible(text, room);
    return vec(font->CalcTextSizeA(font->FontSize, FLT_MAX, 0, text.data(), text.data() + text.size()));
}

void draw_text(Vec2 corner, std::string_view text, ImFont* font, Color color) {
    std::string room;
    text = legible(text, room);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const auto draw = [&](Vec2 at, std::string_view piece) {
        note_letters(piece);
        if (!piece.empty())
            list.AddText(font, font->FontSize, im(glm::floor(at)), ink(color), piece.data(),
                         piece.data() + piece.size());
    };
    if (text.size() <= longest_piece)
        return draw(corner, text);
    const Vec2 least = vec(list.GetClipRectMin()) - double{font->FontSize};
    const Vec2 most = vec(list.GetClipRectMax());
    for (std::string_view line : split_at(text, '\n')) {
        for (Vec2 at = corner; at.y > least.y && at.y < most.y && at.x < most.x && !line.empty();) {
            const char* start = line.data();
            while (!line.empty() && line.data() - start < std::ptrdiff_t{longest_piece})
                take_character(line);
            draw(at, {start, line.data()});
            at.x += text_size({start, line.data()}, font).x;
        }
        corner.y += font->FontSize;
    }
}

double wrapped_height(std::string_view text, ImFont* font, double width) {
    return text_size(wrapped_in(font, text, width), font).y;
}

void draw_wrapped(Vec2 corner, std::string_view text, ImFont* font, Color color, double width) {
    draw_text(corner, wrapped_in(font, text, width), font, color);
}

std::string shortened(std::string_view text, ImFont* font, double width) {
    std::string room;
    text = legible(text.substr(0, longest_text), room);
    const auto fitting = [&](double space) {
        const char* rest = text.data();
        if (!text.empty())
            font->CalcTextSizeA(font->FontSize, static_cast<float>(std::max(space, 1.0)), 0, text.data(),
                                text.data() + text.size(), &rest);
        return std::string(text.data(), rest);
    };
    return fitting(width + 1).size() == text.size() ? std::string(text)
                                                    : fitting(width - text_size("…", font).x) + "…";
}

float dialog_width(double wanted, const Look& look) {
    return std::min(look.px(wanted), ImGui::GetIO().DisplaySize.x - look.px(60));
}

void align_right(double width) {
    ImGui::SameLine();
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() +
                         std::max(0.0F, ImGui::GetContentRegionAvail().x - static_cast<float>(width)));
}

void scroll_to_show(double top, double height) {
    const double least = std::min(top, top + height - ImGui::GetWindowHeight());
    ImGui::SetScrollY(static_cast<float>(std::max(0.0, std::clamp<double>(ImGui::GetScrollY(), least, top))));
}

void scroll_to_follow(int item, double top, double height) {
    if (std::exchange(*ImGui::GetStateStorage()->GetIntRef(ImGui::GetID("followed"), -1), item) != item &&
        item >= 0)
        scroll_to_show(top, height);
}

void scroll_to_start() {
    ImGui::SetScrollX(0);
    ImGui::SetScrollY(0);
}

void label(std::string_view text) {
    std::string room;
    text = legible(text, room);
    if (text.size() > longest_piece) {
        const ImVec4 color = ImGui::GetStyle().Colors[ImGuiCol_Text];
        const glm::u8vec3 bytes = glm::round(255.0F * glm::vec3(color.x, color.y, color.z));
        draw_text(vec(ImGui::GetCursorScreenPos()), text, ImGui::GetFont(), {bytes.r, bytes.g, bytes.b});
        return ImGui::Dummy(im(text_size(text, ImGui::GetFont())));
    }
    note_letters(text);
    const char* start = text.empty() ? "" : text.data();
    ImGui::TextUnformatted(start, start + text.size());
}

void label(std::string_view text, Color color) {
    ImGui::PushStyleColor(ImGuiCol_Text, ink(color));
    label(text);
    ImGui::PopStyleColor();
}

void paragraph(std::string_view text, Color color, std::optional<double> width) {
    label(wrapped_in(ImGui::GetFont(), text, width.value_or(ImGui::GetContentRegionAvail().x)), color);
}

void heading(std::string_view text, const Look& look) {
    const UsingFont font(look.bold);
    label(text);
}

void tooltip(std::string_view text) {
    if (text.empty() || seconds_hovered() < tooltip_seconds || ImGui::IsItemActive())
        return;
    // Where two rows of a table touch, the pointer is on both.
    if (std::exchange(*ImGui::GetStateStorage()->GetIntRef(1), ImGui::GetFrameCount()) ==
        ImGui::GetFrameCount())
        return;
    const UsingFont font(ImGui::GetIO().Fonts->Fonts[0]);
    ImGui::BeginTooltip();
    label(wrapped_in(ImGui::GetFont(), with_local_keys(abridged(text, 1000)),
                     std::min(22 * ImGui::GetFontSize(), 0.85F * ImGui::GetIO().DisplaySize.x)));
    ImGui::EndTooltip();
}

bool button(const char* title, std::string_view help, bool enabled) {
    ImGui::BeginDisabled(!enabled);
    const bool pressed = ImGui::Button(title);
    ImGui::EndDisabled();
    tooltip(help);
    return pressed;
}

bool accent_button(const char* title, std::string_view help, const Look& look) {
    return toggle(title, true, help, look);
}

bool icon_button(Icon icon, std::string_view help, const Look& look, bool enabled) {
    const Area area{vec(ImGui::GetCursorScreenPos()),
                    {ImGui::GetFrameHeight() + look.px(2), ImGui::GetFrameHeight()}};
    ImGui::PushID(static_cast<int>(icon));
    ImGui::BeginDisabled(!enabled);
    const bool pressed = ImGui::Button("##icon", im(area.size));
    draw_icon(icon, area, look.palette.text, look);
    ImGui::EndDisabled();
    ImGui::PopID();
    tooltip(help);
    return pressed;
}

bool toggle(const std::string& title, bool on, std::string_view help, const Look& look, Vec2 size) {
    if (on) {
        for (const ImGuiCol part : {ImGuiCol_Button, ImGuiCol_ButtonHovered, ImGuiCol_ButtonActive})
            ImGui::PushStyleColor(part, ink(look.palette.accent, part == ImGuiCol_Button ? 1 : 0.85));
        ImGui::PushStyleColor(ImGuiCol_Text, ink(white));
    }
    const bool pressed = ImGui::Button(title.c_str(), im(size));
    ImGui::PopStyleColor(on ? 4 : 0);
    tooltip(help);
    return pressed;
}

std::optional<std::size_t> choose(const char* id, std::string_view current, const Names& choices,
                                  std::string_view help) {
    const Area box{vec(ImGui::GetCursorScreenPos()), {ImGui::CalcItemWidth(), ImGui::GetFrameHeight()}};
    const double arm = ImGui::GetFontSize() / 4;
    const Vec2 tip{box.end().x - 3 * arm, box.middle().y + 0.6 * arm};
    ImDrawList& list = *ImGui::GetWindowDrawList();
    std::optional<std::size_t> picked;
    if (ImGui::BeginCombo(
            id,
            as_title(shortened(current, ImGui::GetFont(), box.size.x - 1.65 * ImGui::GetFontSize())).c_str(),
            ImGuiComboFlags_HeightLargest | ImGuiComboFlags_NoArrowButton)) {
        // The rows grow with the controls, for a finger.
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing,
                            {ImGui::GetStyle().ItemSpacing.x, 1.5F * ImGui::GetStyle().FramePadding.y});
        for (std::size_t i = 0; i < choices.size(); ++i)
            if (ImGui::Selectable(as_title(choices[i]).c_str(), choices[i] == current) &&
                choices[i] != current)
                picked = i;
        ImGui::PopStyleVar();
        ImGui::EndCombo();
    } else {
        tooltip(help);
    }

    list.AddTriangleFilled(im(tip - arm), im(tip + Vec2(arm, -arm)), im(tip),
                           ImGui::GetColorU32(ImGuiCol_TextDisabled));
    return picked;
}

bool slider(const char* id, double& value, const SliderRange& range, const std::string& title,
            std::string_view help, const Look& look) {
    const Area box{vec(ImGui::GetCursorScreenPos()),
                   {std::max(ImGui::CalcItemWidth(), 1.0F), ImGui::GetFrameHeight()}};
    const auto scaled = [&](double number) { return range.is_logarithmic ? std::log(number) : number; };
    const double least = scaled(range.least);
    const double length = std::max(scaled(range.most) - least, 1e-9);
    drag_area(id, box.size);
    tooltip(help);
    const bool is_held = ImGui::IsItemActive();
    if (is_held) {
        const double at =
            least + length * std::clamp((ImGui::GetMousePos().x - box.corner.x) / box.size.x, 0.0, 1.0);
        value = std::round((range.is_logarithmic ? std::exp(at) : at) * range.steps_per_unit) /
                range.steps_per_unit;
    }
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const double part = std::clamp((scaled(value) - least) / length, 0.0, 1.0);
    const Vec2 knob{std::floor(box.corner.x + look.px(3) + part * (box.size.x - look.px(6))),
                    box.end().y - look.px(2)};
    list.AddRectFilled(im(box.corner), im(box.end()),
                       ink(ImGui::IsItemHovered() ? look.palette.control_hover : look.palette.control),
                       look.px(4));
    list.AddRectFilled(im({box.corner.x, knob.y - look.px(1)}), im({knob.x, box.end().y}),
                       ink(look.palette.accent, 0.7), look.px(2));
    list.AddCircleFilled(im(knob), look.px(3), ink(look.palette.accent));
    draw_text(box.middle() - text_size(title, look.text) / 2.0 - Vec2(0, look.px(1)), title, look.text,
              look.palette.text);
    return is_held;
}

} // namespace rasterscope
