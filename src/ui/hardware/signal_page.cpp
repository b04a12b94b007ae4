#include "ui/hardware/signal_page.hpp"

#include "hardware/beam.hpp"
#include "scene/workloads.hpp"
#include "ui/canvas/overlay.hpp"
#include "ui/hardware/signal_path.hpp"
#include "ui/widgets/widgets.hpp"

namespace rasterscope {
namespace {

/// The background's bits would be a dull first sight.
Point lit_near_middle(const FrameBuffer& buffer) {
    const Rect& bounds = buffer.bounds();
    const Point middle = bounds.least() + Point{buffer.width() / 2, buffer.height() / 2};
    for (Coord x = middle.x; x <= bounds.columns.last; ++x)
        if (buffer.read({x, middle.y}) != buffer.read(bounds.greatest()))
            return {x, middle.y};
    return middle;
}

/// A panel that is not shown has none.
struct SignalPlaces {
    std::optional<Area> planes{};
    std::optional<Area> table{};
    std::optional<Area> path{};
};

/// What is left of `area` is the screen's. A projector has room for that and the pixel's way to it, and not
/// for the panels that change them.
SignalPlaces signal_places(Area& area, bool presenting, const Look& look) {
    SignalPlaces places;
    if (!presenting) {
        places.table = area.cut_right(look.px(280));
        area.cut_right(look.px(4));
    }
    places.path = area.cut_bottom(look.px(presenting ? 156 : 186));
    area.cut_bottom(look.px(4));
    if (!presenting) {
        places.planes = area.cut_left(area.size.x / 2);
        area.cut_left(look.px(4));
    }
    return places;
}

SignalPlaces compact_signal_places(Area& area, std::size_t& page, const Look& look) {
    Area panel = area.cut_bottom(page == 0 ? look.bar_height() + look.px(196) : 0.68 * area.size.y);
    const std::size_t shown = page;
    choose_page(panel, {"Signal", "Bit planes", "Look-up table"}, page, look);
    SignalPlaces places;
    (shown == 0 ? places.path : shown == 1 ? places.planes : places.table) = panel;
    return places;
}

} // namespace

void SignalPage::draw(Workspace& workspace, const SlowClock& clock, Area area) {
    const Look& look = workspace.look;
    const Frame& frame = workspace.editor.scene().frame;
    const SignalPlaces places = look.is_compact ? compact_signal_places(area, page_, look)
                                                : signal_places(area, workspace.presenting, look);

    ImGui::GetWindowDrawList()->AddRectFilled(im(area.corner), im(area.end()), ink(look.palette.panel));
    if (!workspace.presenting && !look.is_compact)
        draw_text(area.cut_top(look.px(40)).corner + Vec2(look.px(12), look.px(14)), "Screen", look.bold,
                  look.palette.text);
    const Viewport viewport = screen_.interact(workspace, workspace.hardware_camera, area);
    screen_.picture.update(workspace.editor, frame.depth);
    const VersionedBuffer& memory = screen_.picture.shown();

    // The pixel that is followed: the pointer's, the beam's, the one last clicked, or one near the middle.
    const Beam beam = Sweep{frame.width, frame.height}.at(clock.time);
    const Point under_beam = pixel_at_address(pixel_at(beam.at).y * frame.width + pixel_at(beam.at).x, frame);
    const auto in_buffer = [&](const std::optional<Point>& p) {
        return p && memory.buffer().bounds().contains(*p);
    };
    const bool follows_beam = !in_buffer(workspace.hovered) && clock.time > 0;
    const Point pixel = in_buffer(workspace.hovered)  ? *workspace.hovered
                        : follows_beam                ? under_beam
                        : in_buffer(workspace.pinned) ? *workspace.pinned
                                                      : lit_near_middle(memory.buffer());

    if (places.planes)
        planes_.draw(workspace, memory, pixel, *places.planes);
    const Stored value = memory.buffer().bounds().contains(pixel) ? memory.buffer().read(pixel) : 0;
    if (places.table)
        lookup_.draw(workspace, memory.buffer().depth(), value & ~planes_.hidden, *places.table);
    const DisplaySettings settings{.plane = workspace.shown_plane(),
                                   .hidden = planes_.hidden,
                                   .lookup = lookup_.in_use(workspace.editor.scene())};

    ImGui::PushClipRect(im(area.corner), im(area.end()), true);
    screen_.paint(workspace, viewport, settings, false);
    {
        Overlay overlay(viewport, look);
        overlay.ring(
            to_vec2(pixel),
            color_of(follows_beam && beam.phase != Beam::Phase::drawing ? Role::passed : Role::current));
    }
    ImGui::PopClipRect();

    const bool blanked = follows_beam && beam.phase != Beam::Phase::drawing;
    const std::string title =
        blanked ? fmt::format("{} retrace: the guns are off",
                              beam.phase == Beam::Phase::vertical_retrace ? "Vertical" : "Horizontal")
                : fmt::format("Pixel {}{}", Show()(pixel), follows_beam ? ", under the beam" : "");
    if (places.path && !screen_.picture.is_blank())
        draw_signal_path(
            title, blanked ? std::nullopt : std::optional(value), memory.buffer().depth(), settings,
            ScrolledRoom("signal", *places.path, {look.is_compact ? look.px(700) : 0, 0}, look).area, look);
}

void SignalPage::reset() {
    planes_.hidden = 0;
    lookup_ = {};
}

} // namespace rasterscope
