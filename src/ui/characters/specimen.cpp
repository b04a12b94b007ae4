#include "ui/characters/specimen.hpp"

#include "scene/extent.hpp"
#include "scene/render.hpp"
#include "ui/canvas/canvas.hpp"
#include "ui/canvas/scene_overlay.hpp"

namespace rasterscope {

void Specimen::update(const Editor& editor, const Shape& text, std::optional<std::size_t> steps) {
    if (revision_ != editor.document.revision() || scene_->shapes.front() != text) {
        revision_ = editor.document.revision();
        const Rect bounds = overlap(grown(extent_of(text, YAxis::up), 1), grown(rect_between({}, {}), 4000));
        scene_ = std::make_shared<const Scene>(
            Scene{.frame = {bounds.columns.size(), bounds.rows.size(), mono, bounds.least()},
                  .shapes = {text},
                  .fonts = editor.scene().fonts});
        trace_.reset();
        ++edition_;
    }
    steps_ = steps;
    if (steps)
        trace();
    const auto draw = [scene = scene_, trace = trace_, steps] {
        Renderer renderer(*scene, mono);
        if (steps)
            renderer.replay(scene->shapes.front(), *trace, std::min(*steps, trace->size()));
        else
            renderer.draw(scene->shapes.front());
        Coord lit = 0;
        for_each_pixel(renderer.buffer().bounds(), [&](Point p) { lit += renderer.buffer().read(p); });
        return std::pair(VersionedBuffer(renderer.take()), lit);
    };
    if (auto drawn = job_.follow(editor, {edition_, steps}, draw))
        std::tie(pixels_, lit_) = *drawn;
}

void Specimen::paint(const Workspace& workspace, const Area& area) {
    if (pixels_.version() == 0)
        return;
    Viewport viewport{{}, area.corner, area.size, YAxis::up};
    viewport.camera = viewport.fitting(pixels_.buffer().bounds(), workspace.look.px(2));
    paint_target(display_.show(workspace.program, {pixels_}, viewport, {.grid = true, .backdrop = black}),
                 viewport);
    if (steps_ == 0U || !steps_ || *steps_ > trace().size())
        return;
    Marks marks = trace().explain(*steps_ - 1, Show()).marks;
    for (Mark& mark : marks)
        mark.label.clear();
    ImGui::PushClipRect(im(area.corner), im(area.end()), true);
    {
        Overlay overlay(viewport, workspace.look);
        draw_marks(overlay, marks);
    }
    ImGui::PopClipRect();
}

const Trace& Specimen::trace() {
    if (!trace_)
        trace_ = std::make_shared<const Trace>(trace_shape(*scene_, scene_->shapes.front(), 0));
    return *trace_;
}

} // namespace rasterscope
