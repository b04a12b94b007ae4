#include "ui/shell/bars.hpp"

#include "input/unicode.hpp"
#include "ui/shell/zoom.hpp"
#include "ui/widgets/depth_controls.hpp"
#include "ui/widgets/widgets.hpp"

#include <utility>

namespace rasterscope {
namespace {

const Command* draw_menu(std::string_view menu, const std::vector<Command>& commands, const Look& look) {
    if (std::none_of(commands.begin(), commands.end(),
                     [&](const Command& command) { return command.menu == menu; }) ||
        !ImGui::BeginMenu(std::string(menu).c_str()))
        return nullptr;
    const Command* picked = nullptr;
    std::string_view submenu;
    bool submenu_is_open = false;
    for (const Command& command : commands) {
        if (command.menu != menu)
            continue;
        if (std::exchange(submenu, command.submenu) != command.submenu) {
            if (submenu_is_open)
                ImGui::EndMenu();
            if (look.is_compact) // A submenu would open over its own menu, and under the finger.
                label(submenu, look.palette.accent);
            else
                submenu_is_open = !submenu.empty() && ImGui::BeginMenu(std::string(submenu).c_str());
        }
        if (!submenu.empty() && !submenu_is_open && !look.is_compact)
            continue;
        if (command.title.empty())
            ImGui::Separator();
        else if (ImGui::MenuItem(command.title.c_str(),
                                 look.is_touched ? "" : command.shortcut.text().c_str(), command.checked,
                                 command.enabled))
            picked = &command;
        tooltip(command.help);
    }
    if (submenu_is_open)
        ImGui::EndMenu();
    ImGui::EndMenu();
    return picked;
}

/// The first commands of the View menu are the views.
const Command* draw_tabs(const std::vector<Command>& commands, const Area& area, const Look& look) {
    const auto first = std::find_if(commands.begin(), commands.end(),
                                    [](const Command& command) { return command.menu == "View"; });
    const auto count = std::ssize(view_names());
    if (look.is_compact) {
        Names titles;
        std::transform(first, first + count, std::back_inserter(titles),
                       [](const Command& tab) { return std::string_view(tab.title); });
        const double left =
            std::max<double>(ImGui::GetCursorScreenPos().x - look.px(4), area.end().x - look.px(136));
        ImGui::SetCursorScreenPos(im({left, area.corner.y + look.px(5)}));
        ImGui::SetNextItemWidth(static_cast<float>(area.end().x - left) - look.px(12));
        const auto shown = std::find_if(first, first + count, [](const Command& tab) { return tab.checked; });
        const auto picked = choose("##view", shown->title, titles, "The views");
        return picked ? &first[static_cast<std::ptrdiff_t>(*picked)] : nullptr;
    }
    // The depth and the plane need their room at the right.
    const double right = area.end().x - look.px(244);
    const double room = right - ImGui::GetCursorScreenPos().x;
    const double width =
        std::clamp<double>(std::floor(room / static_cast<double>(count)), look.px(80), look.px(100));
    const double start = std::max<double>(ImGui::GetCursorScreenPos().x,
                                          std::min(area.middle().x - width * static_cast<double>(count) / 2,
                                                   right - width * static_cast<double>(count)));
    const Command* picked = nullptr;
    for (auto tab = first; tab != first + count; ++tab) {
        ImGui::SetCursorScreenPos(im(
            glm::floor(Vec2(start + width * static_cast<double>(tab - first), area.corner.y + look.px(5)))));
        if (toggle(tab->title, tab->checked, fmt::format("{} ({})", tab->help, tab->shortcut.text()), look,
                   {width - look.px(4), 0}))
            picked = &*tab;
    }
    return picked;
}

void draw_depth_and_plane(Workspace& workspace, Vec2 corner) {
    const Look& look = workspace.look;
    Depth depth = workspace.editor.scene().frame.depth;
    ImGui::SetCursorScreenPos(im(corner));
    if (!workspace.lab && choose_depth(depth, look))
        workspace.editor.document.edit().frame.depth = depth;
    ImGui::SetCursorScreenPos(im(corner + Vec2(look.px(106), 0)));
    choose_plane(workspace.plane, depth, look, look.is_compact ? 104 : 118);
}

void write_in_bar(const Area& place, std::string_view text, Color color, const Look& look) {
    draw_text({place.corner.x, place.middle().y - look.text->FontSize / 2},
              shortened(text, look.text, place.size.x), look.text, color);
}

/// The job that is taking long, with Cancel, or the one that was stopped. Any `news` follows it. Returns
/// whether there is one.
bool draw_job(Pace& pace, std::string_view news, Area area, const Look& look) {
    const auto pressed = [&](const char* title, std::string_view help) {
        ImGui::SetCursorScreenPos(im(area.cut_left(look.px(76)).corner + Vec2(0, look.px(3))));
        return toggle(title, false, help, look, {look.px(68), 0});
    };
    if (const auto& waiting = pace.waiting; waiting && waiting->is_long()) {
        if (pressed("Cancel", "Stop this work (Esc)"))
            pace.cancel();
        // A job that cannot tell how far it is gets a part that sweeps to and fro. One that has barely begun
        // still shows.
        const Area bar{area.cut_left(look.px(132)).corner + Vec2(0, area.size.y / 2 - look.px(3)),
                       {look.px(120), look.px(6)}};
        const double from = waiting->fraction > 0 ? 0 : 0.375 * (1 - std::cos(3 * waiting->seconds));
        const double to = waiting->fraction > 0 ? std::max(waiting->fraction, 0.06) : from + 0.25;
        ImDrawList& list = *ImGui::GetWindowDrawList();
        list.AddRectFilled(im(bar.corner), im(bar.end()), ink(look.palette.control_hover), look.px(3));
        list.AddRectFilled(im(bar.corner + bar.size * Vec2(from, 0)), im(bar.corner + bar.size * Vec2(to, 1)),
                           ink(look.palette.accent), look.px(3));
        write_in_bar(area, fmt::format("{}    {}", waiting->text(), news), look.palette.text, look);
        return true;
    }
    if (!pace.stopped)
        return false;
    if (!pace.stopped->lacks_memory && pressed("Resume", "Do the work that was cancelled"))
        pace.resume();
    write_in_bar(area, fmt::format("{}    {}", pace.stopped->text(), news), look.palette.error, look);
    return true;
}

} // namespace

const Command* draw_menu_bar(Workspace& workspace, const std::vector<Command>& commands, const Area& area) {
    const Look& look = workspace.look;
    const Command* picked = nullptr;
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding,
                        {look.px(8), static_cast<float>(area.size.y - ImGui::GetFontSize()) / 2});
    ImGui::SetCursorScreenPos(im(area.corner));
    ImGui::BeginChild("menus", im(area.size), false, ImGuiWindowFlags_MenuBar | ImGuiWindowFlags_NoScrollbar);
    const bool shown = ImGui::BeginMenuBar();
    ImGui::PopStyleVar();
    if (shown) {
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {look.px(12), look.px(look.is_touched ? 16 : 8)});
        for (const std::string_view menu : {"File", "Edit", "View", "Lessons", "Help"})
            if (const Command* command = draw_menu(menu, commands, look))
                picked = command;
        ImGui::PopStyleVar();
        if (const Command* tab = workspace.lab ? nullptr : draw_tabs(commands, area, look))
            picked = tab;
        if (workspace.view == View::draw && !look.is_compact)
            draw_depth_and_plane(
                workspace, {std::max<double>(area.end().x - look.px(236), ImGui::GetCursorScreenPos().x),
                            area.corner.y + look.px(5)});
        ImGui::EndMenuBar();
    }
    ImGui::EndChild();
    return picked;
}

void draw_status_bar(Workspace& workspace, const Area& area) {
    const Look& look = workspace.look;
    const Editor& editor = workspace.editor;
    const Frame& frame = editor.scene().frame;
    const Panel panel("status", area, look, Panel::Style::fixed);
    Area rest = area;
    const auto write = [&](const Area& place, std::string_view text, Color color) {
        write_in_bar(place, text, color, look);
    };
    if (look.is_compact)
        ImGui::GetWindowDrawList()->AddRectFilled(im(area.corner), im(area.end()), ink(look.palette.window));
    rest.cut_left(look.px(12));
    if (look.is_compact && draw_job(editor.pace, editor.notice.text, rest, look))
        return;

    if (workspace.viewport) {
        const Area buttons = rest.cut_right(3 * look.icon_width() + look.px(20));
        ImGui::SetCursorScreenPos(im(buttons.corner + Vec2(0, look.px(3))));
        if (icon_button(Icon::minus, "Zoom out (−)", look))
            zoom_view(workspace, 1 / 1.5);
        ImGui::SameLine(0, look.px(4));
        if (icon_button(Icon::plus, "Zoom in (+)", look))
            zoom_view(workspace, 1.5);
        ImGui::SameLine(0, look.px(4));
        if (icon_button(Icon::fit, "Fit the frame buffer (F)", look))
            zoom_view(workspace, std::nullopt);
        const std::string place =
            fmt::format("{}    zoom {:.3g}x", workspace.hovered ? Show()(*workspace.hovered) : "",
                        workspace.viewport->camera.zoom);
        if (!look.is_compact || workspace.hovered)
            write(rest.cut_right(text_size(place, look.text).x + look.px(12)), place, look.palette.faint);
    }

    const std::string size =
        fmt::format("{} x {} · {} · {}", frame.width, frame.height, count_of(frame.depth.planes, "plane"),
                    count_of(frame.memory_bytes(frame.depth.planes), "byte"));
    if (look.is_compact && workspace.view == View::draw && !workspace.hovered)
        return draw_depth_and_plane(workspace, rest.corner + Vec2(0, look.px(3)));
    if (look.is_compact)
        return write(rest, workspace.hovered ? "" : size, look.palette.faint);
    write(rest.cut_left(text_size(size, look.text).x + look.px(28)), size, look.palette.faint);
    if (draw_job(editor.pace, editor.notice.text, rest, look))
        return;
    if (!editor.notice.text.empty() && !editor.notice.is_error)
        write(rest, editor.notice.text, look.palette.text);
    else if (workspace.live)
        write(rest, "Keys and clicks go to the program. Use the wheel to zoom.", look.palette.faint);
    else if (workspace.lab)
        write(rest, "Drag to pan, and use the wheel to zoom. Click a pixel to see the calls that wrote it.",
              look.palette.faint);
    else if (workspace.study_mode() == StudyMode::practice)
        write(
            rest,
            "Type each answer and press Enter; a point can be clicked too. The Table tab ends the practice.",
            look.palette.text);
    else if (workspace.view == View::draw)
        write(rest, info_of(workspace.gestures.tool()).hint,
              workspace.gestures.tool() == Tool::select ? look.palette.faint : look.palette.text);
}

void draw_notice_bar(Workspace& workspace, const Area& area) {
    Notice& notice = workspace.editor.notice;
    const Look& look = workspace.look;
    const double width = area.size.x - look.icon_width() - look.px(38);
    // A cause is at the end, after whatever is quoted.
    const std::string text = abridged(notice.text, look.is_compact ? 500 : 1500);
    const Vec2 size{area.size.x, std::max(wrapped_height(text, look.text, width) + look.px(14), area.size.y)};
    const Area banner{area.end() - size, size};
    const Panel panel("error", banner, look, Panel::Style::fixed);
    ImGui::GetWindowDrawList()->AddRectFilled(
        im(banner.corner), im(banner.end()),
        ink(notice.is_error ? Color{0xb4, 0x2b, 0x12} : look.palette.accent));
    draw_wrapped(banner.corner + Vec2(look.px(12), look.px(7)), text, look.text, white, width);
    ImGui::SetCursorScreenPos(im({banner.end().x - look.icon_width() - look.px(12),
                                  banner.end().y - look.control_height() - look.px(3)}));
    if (icon_button(Icon::close, "Close this notice (Esc)", look))
        notice = {};
}

} // namespace rasterscope
