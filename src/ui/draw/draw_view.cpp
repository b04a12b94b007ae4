#include "ui/draw/draw_view.hpp"

#include "catalog/catalog.hpp"
#include "scene/extent.hpp"
#include "ui/canvas/rulers.hpp"
#include "ui/canvas/scene_overlay.hpp"
#include "ui/widgets/widgets.hpp"

#include "ui/canvas/window_overlay.hpp"
#include <utility>

namespace rasterscope {
namespace {

void draw_run_header(const Run& run, const std::string& remark, const Area& area, const Look& look) {
    ImGui::GetWindowDrawList()->AddRectFilled(im(area.corner), im(area.end()), ink(look.palette.panel));
    const Vec2 corner = area.corner + Vec2(look.px(10), look.px(4));
    const double width = area.size.x - look.px(20);
    const double remark_width = text_size(remark, look.bold).x;
    const std::string counts =
        run.state == Run::State::pending ? "tracing…"
        : run.trace() == nullptr         ? "cannot be traced"
        : !run.trace()->draws
            ? count_of(static_cast<Coord>(run.size()), "step")
            : fmt::format("{} · {} · {}", count_of(static_cast<Coord>(run.size()), "step"),
                          count_of(run.costs.reads, "read"), count_of(run.costs.writes, "write"));
    draw_text(corner, shortened(describe_method(*run.method.algorithm, run.method.options), look.bold, width),
              look.bold, look.palette.text);
    draw_text(corner + Vec2(0, look.px(18)), shortened(counts, look.text, width - remark_width - look.px(8)),
              look.text, look.palette.faint);
    draw_text(corner + Vec2(width - remark_width, look.px(18)), remark, look.bold, look.palette.text);
}

} // namespace

void DrawView::draw(Workspace& workspace, Dialogs& dialogs, Area area) {
    Editor& editor = workspace.editor;
    // With no list to pick from, a problem stays selected.
    if (workspace.is_folded() && editor.posed && !editor.selection.shape && !editor.scene().shapes.empty())
        editor.selection.shape = editor.scene().shapes.size() - 1;
    workspace.stepper.follow(editor);
    if (!workspace.is_folded() && workspace.look.is_compact) {
        draw_one_panel(workspace, dialogs, area);
        places_ = {};
        picture_ = area;
    } else if (!workspace.is_folded()) {
        places_ = draw_panels(workspace, dialogs, area);
        picture_ = area;
    } else {
        if (!workspace.presenting)
            lesson_banner_.draw(workspace, dialogs, area);
        // If the picture moved during a drag, the shape would jump under the pointer.
        if (!workspace.gestures.busy()) {
            places_ = layout_.around(workspace, area);
            picture_ = area;
        }
    }
    // A problem that is too wide for a buffer fills the picture, so its banner has a strip of its own.
    Area picture = picture_;
    knob_strip_.draw(workspace, picture);
    const Area with_banner = picture;
    picture.cut_top(editor.wide_view ? buffer_banner_.height() : 0);
    if (picture.size.y >= workspace.look.px(30)) {
        draw_canvases(workspace, picture);
        buffer_banner_.draw(workspace, with_banner);
    }
    step_panel_.draw(workspace, dialogs, places_);
}

StepPlaces DrawView::draw_panels(Workspace& workspace, Dialogs& dialogs, Area& area) {
    const Look& look = workspace.look;
    // A scene opens with room for its whole table, if that leaves enough for the picture.
    if (const std::pair now{workspace.editor.scenes_started, look.scale};
        std::exchange(sized_for_, now) != now) {
        const double height = area.size.y / look.scale;
        const double whole = layout_.stacked_height(workspace, area.size.x) / look.scale;
        steps_height_ = std::clamp(0.38 * height, 150.0, std::max(236.0, 0.3 * height));
        // A lesson's words take room too, so it gets what can be spared and no more.
        if (const bool is_lesson = workspace.editor.scene().lesson.has_value();
            is_lesson || whole <= 0.56 * height)
            steps_height_ =
                std::max(steps_height_, std::ceil(is_lesson ? std::min(whole, 0.44 * height) : whole));
    }
    const Area steps = split(area, Side::bottom, steps_height_, 74, look);
    const Area left = split(area, Side::left, left_width_, 150, look);
    Area right = split(area, Side::right, right_width_, 240, look);

    // The panels that edit come first, so that the picture and the table show this frame's scene.
    lesson_banner_.draw(workspace, dialogs, area);
    const Area pixel = right.cut_bottom(pixel_panel_.prepare(workspace));
    right.cut_bottom(look.px(4));
    draw_pixel(workspace, pixel);
    scene_panel_.draw(workspace, canvases_[0].picture.verdicts(), left);
    inspector_.draw(workspace, dialogs, right);
    return layout_.stacked(workspace, steps);
}

void DrawView::draw_one_panel(Workspace& workspace, Dialogs& dialogs, Area& area) {
    const Look& look = workspace.look;
    Area panel = look.fits_two(area.size.x)
                     ? area.cut_right(look.px(320))
                     : area.cut_bottom(
                           std::max<double>(0.52 * area.size.y, std::min<double>(look.px(260), area.size.y)));
    choose_page(panel, {"Shapes", "Properties", "Pixel"}, page_, look);
    pixel_panel_.prepare(workspace);
    if (page_ == 0)
        scene_panel_.draw(workspace, canvases_[0].picture.verdicts(),
                          ScrolledRoom("tools", panel, {0, look.px(320)}, look).area);
    else if (page_ == 1)
        inspector_.draw(workspace, dialogs, panel);
    else
        draw_pixel(workspace, panel);
}

void DrawView::draw_pixel(Workspace& workspace, const Area& area) {
    pixel_panel_.draw(workspace, canvases_[0].picture.shown().buffer(), area);
}

void DrawView::draw_canvases(Workspace& workspace, Area area) {
    const Look& look = workspace.look;
    const Editor& editor = workspace.editor;
    const Stepper& stepper = workspace.stepper;
    std::vector<Area> panes{area};
    std::vector<Area> headers;
    // A press can start or end a comparison. If the panes moved then, the shape would jump under the pointer.
    if (!workspace.gestures.busy())
        is_split_ = editor.selection.rival_in(editor.scene()) != nullptr;
    if (is_split_) {
        const Vec2 half = (area.size - Vec2(look.px(4))) / 2.0;
        panes = workspace.presenting && look.is_compact
                    ? std::vector{Area(area).cut_top(half.y), Area(area).cut_bottom(half.y)}
                    : std::vector{Area(area).cut_left(half.x), Area(area).cut_right(half.x)};
        headers = {panes[0].cut_top(look.px(42)), panes[1].cut_top(look.px(42))};
    }

    std::vector<Rulers> rulers;
    for (std::size_t side = 0; side < panes.size(); ++side) {
        ImGui::GetWindowDrawList()->AddRectFilled(im(panes[side].corner), im(panes[side].end()),
                                                  ink(look.palette.backdrop));
        rulers.emplace_back(panes[side], editor.view_bounds(), workspace.camera, look);
        ImGui::PushID(static_cast<int>(side));
        canvases_[side].interact(workspace, workspace.camera, panes[side]);
        ImGui::PopID();
    }

    workspace.stepper.follow(editor);
    const std::vector<Run>& runs = stepper.runs();
    for (std::size_t side = 0; side < panes.size(); ++side)
        canvases_[side].picture.update(editor, editor.scene().frame.depth,
                                       side < runs.size() ? &runs[side] : nullptr, workspace.steps_shown(),
                                       workspace.overlays.ghost && !workspace.hides_result());
    if (is_split_ && runs.size() == 2) {
        difference_.update(editor, canvases_[0].picture, canvases_[1].picture);
        const std::optional<Coord> count = difference_.pixel_count();
        draw_run_header(runs[0], "", headers[0], look);
        draw_run_header(runs[1],
                        !count       ? ""
                        : count == 0 ? "same pixels"
                                     : fmt::format("{} differ{}", with_commas(*count), count == 1 ? "s" : ""),
                        headers[1], look);
    }
    for (std::size_t side = 0; side < panes.size(); ++side) {
        paint_canvas(workspace, side, panes[side]);
        rulers[side].draw(
            {workspace.camera, panes[side].corner, panes[side].size, editor.scene().frame.y_axis},
            workspace.hovered, look);
    }
}

void DrawView::paint_canvas(Workspace& workspace, std::size_t side, const Area& area) {
    const Viewport viewport{workspace.camera, area.corner, area.size, workspace.editor.scene().frame.y_axis};
    const std::vector<Run>& runs = workspace.stepper.runs();
    const StudyMode mode = workspace.study_mode();

    const Marks* marks = mode == StudyMode::practice ? &workspace.practice.marks()
                         : mode == StudyMode::answer ? &workspace.answer.marks
                         : side < runs.size()        ? marks_to_show(workspace, runs[side])
                                                     : nullptr;
    if (const Marks* moving = motion_.follow(workspace.stepper, workspace.show(), ImGui::GetTime());
        moving != nullptr && mode == StudyMode::steps)
        marks = moving;
    ImGui::PushClipRect(im(area.corner), im(area.end()), true);
    canvases_[side].paint(workspace, viewport,
                          {.plane = workspace.shown_plane(), .lookup = workspace.editor.scene().lookup},
                          marks == nullptr || !has_notes(*marks));
    {
        Overlay overlay(viewport, workspace.look);
        if (is_split_ && runs.size() == 2 && workspace.overlays.differences)
            draw_difference(overlay, difference_);
        // A rounded shape's own cuts would contradict the table, so the trace's are shown.
        const bool is_rounded = side < runs.size() && runs[side].is_rounded && runs[side].trace() != nullptr;
        if (is_rounded)
            draw_marks(overlay, runs[side].trace()->ideal);
        else if (!workspace.hides_result())
            draw_verdicts(overlay, workspace, canvases_[side].picture.verdicts());
        draw_clip_windows(overlay, workspace, true, !is_rounded);
        draw_selection(overlay, workspace, !is_rounded);
        if (workspace.pinned)
            overlay.outline(outer_edges(rect_between(*workspace.pinned, *workspace.pinned)), white, 1);
        if (marks != nullptr)
            draw_marks(overlay, *marks);
    }
    ImGui::PopClipRect();
}

} // namespace rasterscope
