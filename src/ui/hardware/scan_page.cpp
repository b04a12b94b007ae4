#include "ui/hardware/scan_page.hpp"

#include "hardware/arithmetic.hpp"
#include "hardware/beam.hpp"
#include "scene/workloads.hpp"
#include "ui/canvas/canvas.hpp"
#include "ui/widgets/widgets.hpp"

#include <utility>

namespace rasterscope {
namespace {

/// More would take too long in each frame.
constexpr Coord most_strokes = 3000;

/// How much of its light the phosphor has lost just before the beam returns.
constexpr double fading = 0.8;

/// Draws a card's words, and returns the view of its screen.
Viewport draw_card(std::string_view title, std::string_view state, const std::array<std::string, 3>& facts,
                   const Frame& frame, const Look& look) {
    heading(title, look);
    ImGui::SameLine(0, look.px(10));
    label(state, look.palette.faint);
    Area rest = remaining_area();
    Area words = rest.cut_bottom(look.px(rest.size.x < look.px(400) ? 84 : 66));
    for (const std::string& fact : facts)
        draw_wrapped(words.cut_top(wrapped_height(fact, look.text, words.size.x) + look.px(5)).corner +
                         Vec2(0, look.px(5)),
                     fact, look.text, &fact == &facts.back() ? look.palette.faint : look.palette.text,
                     words.size.x);
    Viewport viewport{{}, rest.corner, rest.size, frame.y_axis};
    viewport.camera = viewport.fitting(frame.bounds(), 0);
    return viewport;
}

Area screen_of(const Viewport& viewport, const Frame& frame) {
    const Box edges = outer_edges(frame.bounds());
    const Vec2 a = viewport.to_screen({edges.x_min, edges.y_min});
    const Vec2 b = viewport.to_screen({edges.x_max, edges.y_max});
    return {glm::min(a, b), glm::abs(b - a)};
}

void draw_spot(Vec2 at, bool on, const Look& look) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    if (on) {
        list.AddCircleFilled(im(at), look.px(9), ink(color_of(Role::current), 0.3));
        list.AddCircleFilled(im(at), look.px(4), ink(white));
    } else {
        list.AddCircle(im(at), look.px(5), ink(color_of(Role::passed)), 0, 2 * look.scale);
    }
}

void draw_beam(const Beam& beam, const Area& screen, const Frame& frame, const Look& look) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const double zoom = screen.size.x / static_cast<double>(frame.width);
    const auto place = [&](Vec2 at) { return screen.corner + (at + 0.5) * zoom; };
    const auto shade = [&](double top, double bottom, double age_at_top, double age_at_bottom) {
        const ImU32 upper = ink(black, fading * age_at_top);
        const ImU32 lower = ink(black, fading * age_at_bottom);
        list.AddRectFilledMultiColor(im({screen.corner.x, top}), im({screen.end().x, bottom}), upper, upper,
                                     lower, lower);
    };

    // The rows above the beam are fresh, and those below it are from the frame before.
    const double row = beam.phase == Beam::Phase::vertical_retrace ? static_cast<double>(frame.height - 1)
                                                                   : std::floor(beam.at.y);
    const double edge = screen.corner.y + (row + 1) * zoom;
    const double age = (row + 1) / static_cast<double>(frame.height);
    shade(screen.corner.y, edge, age, 0);
    shade(edge, screen.end().y, 1, age);
    const Vec2 spot = place(beam.at);
    if (beam.phase == Beam::Phase::drawing) {
        list.AddRectFilled(im({spot.x + zoom / 2, edge - zoom}), im({screen.end().x, edge}),
                           ink(black, fading));
        list.AddLine(im({screen.corner.x, spot.y}), im(spot), ink(color_of(Role::current), 0.5), look.scale);
    } else {
        list.AddLine(im(place({frame.width - 1, row})), im(spot), ink(color_of(Role::passed)),
                     1.5F * look.scale);
    }
    draw_spot(spot, beam.phase == Beam::Phase::drawing, look);
}

} // namespace

void ScanPage::draw(Workspace& workspace, const SlowClock& clock, double refresh_rate, Area area) {
    const double gap = workspace.look.px(4);
    const bool is_tall = area.size.y > area.size.x;
    const auto cut = is_tall ? &Area::cut_top : &Area::cut_left;
    draw_raster(workspace, clock, refresh_rate,
                (area.*cut)(((is_tall ? area.size.y : area.size.x) - gap) / 2));
    (area.*cut)(gap);
    if (auto list = listing_.follow(workspace.editor, workspace.editor.document.revision(), &display_list_of))
        list_ = std::move(*list);
    draw_random(workspace, clock, area);
}

void ScanPage::draw_raster(Workspace& workspace, const SlowClock& clock, double refresh_rate,
                           const Area& area) {
    const Look& look = workspace.look;
    const Frame& frame = workspace.editor.scene().frame;
    const Panel panel("raster", area, look);
    picture_.update(workspace.editor, frame.depth);
    const Beam beam = Sweep{frame.width, frame.height}.at(clock.time);
    const std::string state = clock.time == 0 ? "press play to see the beam"
                              : beam.phase == Beam::Phase::drawing
                                  ? fmt::format("line {} of {}", beam.at.y + 1, frame.height)
                              : beam.phase == Beam::Phase::horizontal_retrace ? "horizontal retrace"
                                                                              : "vertical retrace";
    const Viewport viewport =
        draw_card("Raster scan", state,
                  {fmt::format("Memory: {} × {} × {} / 8 = {}", frame.width, frame.height, frame.depth.planes,
                               count_of(frame.memory_bytes(frame.depth.planes), "byte")),
                   fmt::format("Refresh: 1 / {} Hz = {}", refresh_rate, duration_text(1 / refresh_rate)),
                   "Both are the same whatever the picture is."},
                  frame, look);
    paint_target(display_.show(workspace.program, {picture_.shown()}, viewport,
                               {.backdrop = look.palette.panel, .lookup = workspace.editor.scene().lookup}),
                 viewport);
    if (clock.time > 0)
        draw_beam(beam, screen_of(viewport, frame), frame, look);
}

void ScanPage::draw_random(const Workspace& workspace, const SlowClock& clock, const Area& area) {
    const Look& look = workspace.look;
    const Frame& frame = workspace.editor.scene().frame;
    const Panel panel("random", area, look);

    // The list is stretched to take as long as a raster frame, so that both can be watched.
    const auto frame_time = static_cast<double>(Sweep{frame.width, frame.height}.frame_time());
    const double total = refresh_seconds(list_, frame.width);
    const auto count = std::ssize(list_.commands);
    double now = std::fmod(clock.time, frame_time) / frame_time * total;
    Coord current = 0;
    for (; current + 1 < count && now >= command_seconds(list_, current, frame.width); ++current)
        now -= command_seconds(list_, current, frame.width);

    const bool running = clock.time > 0 && count > 0;
    const Coord stride = count / most_strokes + 1;
    const Coord each = command_bytes(frame.width, frame.height);
    const Viewport viewport = draw_card(
        "Random scan",
        running      ? fmt::format("command {}: {} to {}", current + 1,
                              list_.commands[current].color ? "draw" : "move",
                                   Show()(pixel_at(list_.commands[current].to)))
        : stride > 1 ? fmt::format("one command in {} is shown", stride)
                     : "",
        {fmt::format("Memory: {} × {} = {}", count_of(count, "command"), count_of(each, "byte"),
                     count_of(count * each, "byte")),
         fmt::format("Refresh: {}{}", duration_text(total),
                     total > 1.0 / 30 ? ", which is too slow: it flickers" : ""),
         fmt::format("Both grow with the picture. It has no fills{}.",
                     list_.left_out > 0 ? fmt::format(": {} left out", count_of(list_.left_out, "shape"))
                                        : "")},
        frame, look);

    ImDrawList& list = *ImGui::GetWindowDrawList();
    const Area screen = screen_of(viewport, frame);
    list.AddRectFilled(im(screen.corner), im(screen.end()), ink(black));
    for (Coord i = 0; i < count; i += stride)
        if (const DisplayList::Command& command = list_.commands[i]; command.color) {
            const double age =
                running ? static_cast<double>((current - 1 - i + count) % count) / static_cast<double>(count)
                        : 0;
            const Vec2 from = viewport.to_screen(list_.start_of(i));
            const Vec2 to = viewport.to_screen(command.to);
            list.AddLine(im(from), im(from == to ? to + Vec2(look.px(2), 0) : to),
                         ink(*command.color, 1 - fading * age), 1.5F * look.scale);
        }
    if (!running)
        return;
    const DisplayList::Command& command = list_.commands[current];
    const Vec2 from = viewport.to_screen(list_.start_of(current));
    const Vec2 spot = glm::mix(from, viewport.to_screen(command.to),
                               std::min(now / command_seconds(list_, current, frame.width), 1.0));
    list.AddLine(im(from), im(spot), ink(command.color.value_or(color_of(Role::passed))), 1.5F * look.scale);
    draw_spot(spot, command.color.has_value(), look);
}

} // namespace rasterscope
