#include "ui/widgets/widgets.hpp"

#include "platform/host.hpp"
#include "ui/widgets/imgui_bridge.hpp"
#include "ui/widgets/swipes.hpp"
#include "ui/widgets/wrapping.hpp"

#include <cfloat>

namespace rasterscope {
namespace {

std::string wrapped_in(ImFont* font, std::string_view text, double width) {
    return wrapped(text, width, [&](std::string_view piece) { return text_size(piece, font).x; });
}

} // namespace

Vec2 text_size(std::string_view text, ImFont* font) {
    return vec(font->CalcTextSizeA(font->FontSize, FLT_MAX, 0, text.data(), text.data() + text.size()));
}

void draw_text(Vec2 corner, std::string_view text, ImFont* font, Color color) {
    if (!text.empty())
        ImGui::GetWindowDrawList()->AddText(font, font->FontSize, im(glm::floor(corner)), ink(color),
                                            text.data(), text.data() + text.size());
}

double wrapped_height(std::string_view text, ImFont* font, double width) {
    return text_size(wrapped_in(font, text, width), font).y;
}

void draw_wrapped(Vec2 corner, std::string_view text, ImFont* font, Color color, double width) {
    draw_text(corner, wrapped_in(font, text, width), font, color);
}

std::string shortened(std::string_view text, ImFont* font, double width) {
    const auto fitting = [&](double room) {
        const char* rest = text.data();
        if (!text.empty())
            font->CalcTextSizeA(font->FontSize, static_cast<float>(std::max(room, 1.0)), 0, text.data(),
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
    const char* start = text.empty() ? "" : text.data();
    ImGui::TextUnformatted(start, start + text.size());
}

void label(std::string_view text, Color color) {
    ImGui::PushStyleColor(ImGuiCol_Text, ink(color));
    label(text);
    ImGui::PopStyleColor();
}

void paragraph(std::string_view text, Color color) {
    label(wrapped_in(ImGui::GetFont(), text, ImGui::GetContentRegionAvail().x), color);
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
    label(wrapped_in(ImGui::GetFont(), with_local_keys(std::string(text)),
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
            id, shortened(current, ImGui::GetFont(), box.size.x - 1.65 * ImGui::GetFontSize()).c_str(),
            ImGuiComboFlags_HeightLargest | ImGuiComboFlags_NoArrowButton)) {
        // The rows grow with the controls, for a finger.
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing,
                            {ImGui::GetStyle().ItemSpacing.x, 1.5F * ImGui::GetStyle().FramePadding.y});
        for (std::size_t i = 0; i < choices.size(); ++i)
            if (ImGui::Selectable(std::string(choices[i]).c_str(), choices[i] == current) &&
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
