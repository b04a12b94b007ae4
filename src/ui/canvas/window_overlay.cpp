#include "ui/canvas/window_overlay.hpp"

#include "editor/handles.hpp"
#include "scene/clipping.hpp"
#include "scene/extent.hpp"
#include "scene/placement.hpp"
#include "scene/shape_types.hpp"

namespace rasterscope {
namespace {

/// More than this many would hide the picture and slow each frame.
constexpr std::size_t most_cuts = 2000;
constexpr std::size_t most_verdicts = 40;

using Dash = Overlay::Dash;

std::string outcode_at(Vec2 at, const ClipWindow& window) {
    return outcode_digits(outcode(PointOf<double>{at.x, at.y}, bounds_of(window.shape)),
                          window.options.outcode_order);
}

void draw_regions(Overlay& overlay, const ClipWindow& window, const Rect& buffer) {
    const Box view = overlay.viewport.visible();
    const Box edges = outer_edges(buffer);
    const Box field{std::max(view.x_min, edges.x_min), std::max(view.y_min, edges.y_min),
                    std::min(view.x_max, edges.x_max), std::min(view.y_max, edges.y_max)};
    if (field.x_min >= field.x_max || field.y_min >= field.y_max)
        return;
    const Box rect = bounds_of(window.shape);
    const auto bands = [](double least, double low, double high, double greatest) {
        return std::array{least, std::clamp(low, least, greatest), std::clamp(high, least, greatest),
                          greatest};
    };
    const std::array xs = bands(field.x_min, rect.x_min, rect.x_max, field.x_max);
    const std::array ys = bands(field.y_min, rect.y_min, rect.y_max, field.y_max);
    for (const std::size_t i : {1, 2}) {
        if (xs[i] != field.x_min && xs[i] != field.x_max)
            overlay.stroke({xs[i], field.y_min}, {xs[i], field.y_max}, window_color, 1, Dash::dashed, 0.55);
        if (ys[i] != field.y_min && ys[i] != field.y_max)
            overlay.stroke({field.x_min, ys[i]}, {field.x_max, ys[i]}, window_color, 1, Dash::dashed, 0.55);
    }

    // Each code sits in the corner of its region that is nearest the window's top left.
    const Look& look = overlay.look;
    const Vec2 size = overlay.tag_size("0000");
    const Vec2 target = glm::min(overlay.viewport.to_screen({rect.x_min, rect.y_min}),
                                 overlay.viewport.to_screen({rect.x_max, rect.y_max}));
    for_each_pixel(rect_between({0, 0}, {2, 2}), [&](Point region) {
        const Vec2 least{xs[region.x], ys[region.y]};
        const Vec2 greatest{xs[region.x + 1], ys[region.y + 1]};
        const Vec2 low = glm::min(overlay.viewport.to_screen(least), overlay.viewport.to_screen(greatest)) +
                         6.0 * look.scale;
        const Vec2 high = glm::max(overlay.viewport.to_screen(least), overlay.viewport.to_screen(greatest)) -
                          6.0 * look.scale - size;
        if (low.x > high.x || low.y > high.y)
            return;
        overlay.tag(glm::floor(glm::clamp(target, low, high)), outcode_at((least + greatest) / 2.0, window),
                    window_color);
    });
}

/// A cut as the table has it, or failing that to two decimals.
std::string cut_text(Vec2 cut, const Workspace& workspace) {
    const Trace* trace = workspace.stepper.trace();
    if (const Parts* parts = trace != nullptr ? result_named<Parts>(*trace, "segments") : nullptr)
        for (const ExactSegment& part : *parts)
            for (const ExactPoint& end : {part.from, part.to})
                if (glm::distance(to_vec2(end), cut) < 1e-6)
                    return workspace.show()(end);
    return fmt::format("({:.6g}, {:.6g})", std::round(cut.x * 100) / 100 + 0.0,
                       std::round(cut.y * 100) / 100 + 0.0);
}

void draw_cuts(Overlay& overlay, const Workspace& workspace, const Line& line, const ClipWindow& window,
               const ReadyWindow& ready, bool with_labels) {
    if (with_labels && ready.line_clipper->reads("outcode-order"))
        for (const auto& [name, end] : {std::pair{"P1", line.from}, {"P2", line.to}})
            overlay.label(to_vec2(end), fmt::format("{} {}", name, outcode_at(to_vec2(end), window)),
                          color_of(Role::ideal));
    for (const ClippedLine& part : ready.parts_inside(line))
        for (const Vec2 cut : {part.from, part.to}) {
            if (cut == to_vec2(line.from) || cut == to_vec2(line.to))
                continue;
            overlay.dot(cut, window_color);
            if (with_labels)
                overlay.label(cut, cut_text(cut, workspace), white);
        }
}

void draw_all_cuts(Overlay& overlay, const Workspace& workspace, const ClipWindow& window,
                   const ReadyWindow& ready, bool studied) {
    const Editor& editor = workspace.editor;
    const Scene& scene = editor.scene();
    const bool few = scene.shapes.size() * scene.windows.size() <= most_cuts;
    for (std::size_t i = 0; i < scene.shapes.size(); ++i) {
        const Shape& shape = scene.shapes[i];
        const bool selected = editor.selection.shape == i;
        if (!is_made_of_lines(shape) || !shape.clipped || !(selected || few))
            continue;
        const std::vector<Line> lines = lines_of(*Placed(shape, scene.frame.y_axis));
        for (std::size_t side = 0; side < lines.size() && lines.size() <= most_cuts; ++side)
            draw_cuts(overlay, workspace, lines[side], window, ready,
                      selected && studied && lines.size() == 1);
    }
}

void draw_viewport(Overlay& overlay, const ClipWindow& window, bool studied) {
    const Polygon from = corners_of(bounds_of(window.shape));
    const Polygon onto = corners_of(window.mapping->images());
    for (std::size_t i = 0; i < 4 && studied; ++i)
        overlay.stroke(from.points[i], onto.points[i], viewport_color, 1, Dash::dashed, 0.3);
    overlay.outline(window.mapping->viewport, viewport_color, studied ? 2 : 1.3);
    overlay.label(corners_of(window.mapping->viewport).points[3], "viewport", viewport_color,
                  Overlay::Rank::last);
}

void draw_handles(Overlay& overlay, const ClipWindow& window, bool with_names) {
    const std::vector<Vec2> handles = handles_of(window.shape);
    for (std::size_t i = 0; i < handles.size() && handles.size() <= most_cuts; ++i) {
        overlay.handle(handles[i], window_color);
        if (with_names && std::holds_alternative<Polygon>(window.shape))
            overlay.label(handles[i], fmt::format("W{}", i + 1), window_color, Overlay::Rank::last);
    }
    if (window.mapping)
        for (const Vec2 handle : handles_of(window.mapping->viewport))
            overlay.handle(handle, viewport_color);
}

/// The middle of a line, or of the top of any other shape.
Vec2 label_place(const Shape& shape, YAxis y_axis) {
    if (const std::vector<Line> lines = lines_of(shape); !lines.empty())
        return glm::mix(to_vec2(lines.front().from), to_vec2(lines.front().to), 0.5);
    const Box box = to_box(extent_of(shape, y_axis));
    return {(box.x_min + box.x_max) / 2, y_axis == YAxis::up ? box.y_max : box.y_min};
}

} // namespace

void draw_clip_windows(Overlay& overlay, const Workspace& workspace, bool with_detail, bool with_cuts) {
    const Scene& scene = workspace.editor.scene();
    const Selection& selection = workspace.editor.selection;
    const Stepper& stepper = workspace.stepper;
    const Shape* shape = workspace.editor.selected_shape();
    const bool about_lines =
        stepper.subject() != Subject::viewport && (shape == nullptr || is_made_of_lines(*shape));
    for (std::size_t i = 0; i < scene.windows.size(); ++i) {
        const ClipWindow& window = scene.windows[i];
        const ReadyWindow ready(window);
        const bool studied = with_detail && (selection.focused_window() == i ||
                                             (uses_window(stepper.subject()) && stepper.window() == i));
        if (studied && about_lines && !workspace.hides_result() && ready.line_clipper->reads("outcode-order"))
            draw_regions(overlay, window, workspace.editor.view_bounds());
        for (const Mark& side : border_marks(window.shape, Role::guide))
            overlay.path(side, window_color, studied ? 2 : 1.3,
                         ready.keep() == Keep::inside ? Dash::solid : Dash::dashed);
        if (window.mapping)
            draw_viewport(overlay, window, studied);
        if (with_cuts && !workspace.hides_result() && !stepper.position())
            draw_all_cuts(overlay, workspace, window, ready, studied && about_lines);
    }
    if (const auto focused = selection.focused_window(); focused && with_detail)
        draw_handles(overlay, scene.windows[*focused], stepper.subject() == Subject::clipping);
}

void draw_verdicts(Overlay& overlay, const Workspace& workspace, const Verdicts& verdicts) {
    const Scene& scene = workspace.editor.scene();
    const Selection& selection = workspace.editor.selection;
    if (!selection.focused_window() || workspace.stepper.position())
        return;
    for (std::size_t i = 0; i < std::min(verdicts.size(), scene.shapes.size()); ++i)
        if (verdicts[i] && (verdicts.size() <= most_verdicts || selection.shape == i))
            overlay.label(label_place(*Placed(scene.shapes[i], scene.frame.y_axis), scene.frame.y_axis),
                          std::string(name_of(*verdicts[i])), color_of(*verdicts[i]));
}

} // namespace rasterscope
