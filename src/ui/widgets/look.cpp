#include "ui/widgets/look.hpp"

#include "platform/host.hpp"
#include "ui/widgets/letters.hpp"

namespace rasterscope {
namespace {

constexpr Palette dark{.window{0x10, 0x12, 0x16},
                       .panel{0x1c, 0x1f, 0x26},
                       .control{0x2a, 0x2f, 0x39},
                       .control_hover{0x38, 0x3f, 0x4c},
                       .backdrop{0x15, 0x17, 0x1c},
                       .text{0xe6, 0xe9, 0xef},
                       .faint{0x98, 0xa1, 0xb2},
                       .accent{0x3b, 0x82, 0xf6},
                       .error{0xff, 0x8a, 0x70}};
constexpr Palette light{.window{0xd5, 0xd9, 0xe0},
                        .panel{0xfb, 0xfc, 0xfd},
                        .control{0xe8, 0xeb, 0xf0},
                        .control_hover{0xd8, 0xdd, 0xe6},
                        .backdrop{0xee, 0xf0, 0xf4},
                        .text{0x1a, 0x1e, 0x26},
                        .faint{0x58, 0x61, 0x70},
                        .accent{0x25, 0x63, 0xeb},
                        .error{0xb4, 0x2b, 0x12}};

void set_colors(ImGuiStyle& style, const Palette& palette) {
    const auto paint = [&](Color color, double opacity, std::initializer_list<ImGuiCol> parts) {
        for (const ImGuiCol part : parts)
            style.Colors[part] = ImGui::ColorConvertU32ToFloat4(ink(color, opacity));
    };
    paint(palette.window, 1, {ImGuiCol_WindowBg});
    paint(palette.panel, 1, {ImGuiCol_PopupBg, ImGuiCol_MenuBarBg});
    paint(palette.panel, 0,
          {ImGuiCol_ChildBg, ImGuiCol_ScrollbarBg, ImGuiCol_TableRowBg, ImGuiCol_BorderShadow});
    paint(palette.control, 1,
          {ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_TableHeaderBg, ImGuiCol_TitleBg,
           ImGuiCol_TitleBgActive, ImGuiCol_Separator, ImGuiCol_TableBorderLight,
           ImGuiCol_TableBorderStrong});
    paint(palette.control, 0.35, {ImGuiCol_TableRowBgAlt});
    paint(palette.control_hover, 1,
          {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_ButtonHovered, ImGuiCol_Border,
           ImGuiCol_ScrollbarGrab});
    paint(palette.text, 1, {ImGuiCol_Text});
    paint(palette.faint, 1,
          {ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive});
    paint(palette.accent, 1, {ImGuiCol_CheckMark, ImGuiCol_NavHighlight});

    paint(palette.accent, 0.38,
          {ImGuiCol_Header, ImGuiCol_HeaderActive, ImGuiCol_ButtonActive, ImGuiCol_TextSelectedBg});
    paint(palette.accent, 0.22, {ImGuiCol_HeaderHovered});
    paint(black, 0.5, {ImGuiCol_ModalWindowDimBg});
}

} // namespace

Color color_of(Role role) {
    // In the order of Role.
    constexpr std::array<Color, 5> colors{
        {{0x56, 0xb4, 0xe9}, {0xcc, 0x79, 0xa7}, {0xf0, 0xe4, 0x42}, {0x00, 0xc8, 0x92}, {0xf0, 0x6a, 0x10}}};
    return colors[static_cast<std::size_t>(role)];
}

Color color_of(Verdict verdict) {
    return color_of(verdict == Verdict::accepted ? Role::chosen
                    : verdict == Verdict::cut    ? Role::current
                                                 : Role::passed);
}

Sizing sizing_for(Vec2 size, double display_scale, bool is_touched, double chosen) {
    // A large window on a display that claims no scale is usually a projector or an unconfigured 4K screen.
    const double by_size = std::floor(4 * std::min(size.x / 1500, size.y / 820)) / 4;
    const double wanted = chosen != 0 ? chosen : std::max({display_scale, by_size, in_browser() ? 0.5 : 1.0});
    // To fit a window, things shrink by a quarter at most, and for a finger not at all. Past that it folds. A
    // page's scale includes the browser's zoom, which is the user's wish.
    const double least = (in_browser() ? display_scale : 1) * (is_touched ? 1 : 0.75);
    const bool is_compact = std::min(size.x / 1000, size.y / 570) < least;
    const double most = is_compact ? std::clamp(size.x / 360, 0.5, 5.0) : std::max(most_scale(size), least);
    return {static_cast<float>(std::min(wanted, most)), is_compact, is_touched};
}

Look make_look(ThemeName theme, Sizing sizing) {
    Look look{sizing, theme == ThemeName::dark ? dark : light};
    ImGui::GetIO().Fonts->Clear();
    ImGui::GetIO().Fonts->Flags = ImFontAtlasFlags_NoPowerOfTwoHeight;
    ImGui::GetIO().MouseDoubleClickMaxDist = look.is_touched ? look.reach() : 6;
    look.text = add_font("fonts/text", look.px(16));
    look.bold = add_font("fonts/bold", look.px(16));
    look.mono = add_font("fonts/mono", look.px(17));
    look.small = add_font("fonts/mono", look.px(15));
    build_fonts();

    ImGuiStyle style;
    style.WindowPadding = {12, 10};
    style.FramePadding = {8, look.is_touched ? 9.0F : 4.0F};
    style.ItemSpacing = {6, 6};
    style.ItemInnerSpacing = {6, 4};
    style.CellPadding = {8, 1};
    style.ScrollbarSize = 11;
    style.FrameRounding = style.GrabRounding = 4;
    style.PopupRounding = style.WindowRounding = 6;
    style.DisabledAlpha = 0.4F;
    style.ScaleAllSizes(look.scale);
    set_colors(style, look.palette);
    ImGui::GetStyle() = style;
    return look;
}

} // namespace rasterscope
