#include "ui/canvas/canvas.hpp"

#include "scene/extent.hpp"
#include "ui/canvas/scene_overlay.hpp"
#include "ui/widgets/imgui_bridge.hpp"
#include "ui/widgets/swipes.hpp"

namespace rasterscope {

Viewport Canvas::interact(Workspace& workspace, Camera& camera, const Area& area) {
    const Frame& frame = workspace.editor.scene().frame;
    Viewport viewport{camera, area.corner, area.size, frame.y_axis};
    if (camera.fitted && workspace.editor.close_view && workspace.view == View::draw)
        viewport.camera = viewport.fitting(*workspace.editor.close_view);
    else if (camera.fitted)
        viewport.camera = viewport.fitting(workspace.editor.view_bounds(), workspace.look.px(6));

    ImGui::SetCursorScreenPos(im(area.corner));
    drag_area("canvas", area.size,
              ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight |
                  ImGuiButtonFlags_MouseButtonMiddle);
    const ImGuiIO& io = ImGui::GetIO();
    const bool engaged = ImGui::IsItemHovered() || ImGui::IsItemActive() || ImGui::IsItemDeactivated();
    if (engaged && ImGui::IsMousePosValid()) {
        const Vec2 mouse = vec(io.MousePos) + 0.5;
        if (io.MouseWheel != 0)
            viewport.camera = viewport.zoomed(std::pow(1.25, io.MouseWheel), mouse);
        if (panning_ && vec(io.MouseDelta) != Vec2())
            viewport.camera = viewport.panned(vec(io.MouseDelta));
        const Pointer pointer{viewport.to_scene(mouse), workspace.look.reach() / viewport.camera.zoom,
                              io.KeyShift};
        if (workspace.live)
            workspace.cursor = Cursor::arrow; // The buttons are the program's.
        else if (workspace.lab || workspace.study_mode() == StudyMode::practice)
            follow_clicks(workspace, pixel_at(pointer.at));
        else
            follow_buttons(workspace, pointer);
        workspace.hovered = pixel_at(pointer.at);
    }
    for (const Pinched& pinch : workspace.pinches) {
        if (!area.contains(pinch.at))
            continue;
        viewport.camera = viewport.panned(pinch.moved_by);
        viewport.camera = viewport.zoomed(pinch.factor, pinch.at);
    }
    panning_ = panning_ && ImGui::IsItemActive();
    camera = viewport.camera;
    workspace.viewport = viewport;
    return viewport;
}

void Canvas::follow_clicks(Workspace& workspace, Point pixel) {
    panning_ = panning_ || ImGui::IsItemActivated();
    workspace.cursor = Cursor::cross;
    if (!ImGui::IsMouseReleased(ImGuiMouseButton_Left) || !panning_ ||
        vec(ImGui::GetMouseDragDelta()) != Vec2())
        return;
    if (workspace.lab) {
        workspace.pinned = pixel;
    } else {
        workspace.practice.point_at(workspace.stepper, pixel);
        workspace.answer_wants_keys = true;
    }
}

void Canvas::follow_buttons(Workspace& workspace, const Pointer& pointer) {
    Gestures& gestures = workspace.gestures;
    Editor& editor = workspace.editor;
    const bool hovered = ImGui::IsItemHovered();
    if (hovered && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
        panning_ = !gestures.press(pointer);
        if (ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left))
            gestures.double_click(pointer);
    } else if (hovered && (ImGui::IsMouseClicked(ImGuiMouseButton_Right) ||
                           ImGui::IsMouseClicked(ImGuiMouseButton_Middle))) {
        panning_ = true;
    }
    gestures.move(pointer);
    if (ImGui::IsMouseReleased(ImGuiMouseButton_Left)) {
        // A click on nothing clears the selection, and a drag on nothing has only panned.
        const bool clicked = vec(ImGui::GetMouseDragDelta()) == Vec2();
        if (clicked && panning_ && editor.selection.rival_in(editor.scene()) == nullptr)
            editor.selection.deselect();
        if (gestures.tool() == Tool::select && (panning_ || gestures.busy()))
            workspace.pinned = clicked    ? std::optional(pixel_at(pointer.at))
                               : panning_ ? workspace.pinned
                                          : std::nullopt;
        gestures.release();
    }

    // To search more shapes in each frame would be too slow, for no more than the pointer's form.
    constexpr std::size_t most_searched = 5000;
    if (gestures.tool() != Tool::select)
        workspace.cursor = Cursor::cross;
    else if (gestures.busy() || panning_ ||
             (editor.scene().shapes.size() <= most_searched &&
              pick(editor.scene(), editor.selection, pointer)))
        workspace.cursor = Cursor::hand;
}

void Canvas::paint(const Workspace& workspace, const Layers& layers, const Viewport& viewport,
                   DisplaySettings settings, bool with_values) {
    const Look& look = workspace.look;
    settings.grid = workspace.overlays.grid;
    settings.backdrop = look.palette.backdrop;
    paint_target(display_.show(workspace.program, layers, viewport, settings), viewport);
    if (workspace.overlays.values && with_values)
        draw_values(viewport, layers.shown.buffer(), settings, look);

    // The buffer's edge, which a dark background would otherwise lose.
    const Box edges = outer_edges(workspace.editor.scene().frame.bounds());
    const auto near = [&](Vec2 at) {
        return glm::round(
            glm::clamp(viewport.to_screen(at), viewport.corner - 4.0, viewport.corner + viewport.size + 4.0));
    };
    const Vec2 a = near({edges.x_min, edges.y_min});
    const Vec2 b = near({edges.x_max, edges.y_max});
    ImGui::GetWindowDrawList()->AddRect(im(glm::min(a, b) - 1.0), im(glm::max(a, b) + 1.0),
                                        ink(look.palette.control_hover));
}

void paint_target(const RenderTarget& target, const Viewport& viewport) {
    ImGui::GetWindowDrawList()->AddImage(texture_id(target.texture()), im(viewport.corner),
                                         im(viewport.corner + viewport.size));
}

} // namespace rasterscope
