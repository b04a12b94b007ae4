#pragma once

#include "editor/step_motion.hpp"
#include "ui/canvas/canvas.hpp"
#include "ui/draw/buffer_banner.hpp"
#include "ui/draw/inspector.hpp"
#include "ui/draw/knob_strip.hpp"
#include "ui/draw/pixel_panel.hpp"
#include "ui/draw/scene_panel.hpp"
#include "ui/shell/lesson_banner.hpp"
#include "ui/steps/step_panel.hpp"

namespace rasterscope {

/// The scene at its own depth, with editing and stepping.
class DrawView {
public:
    void draw(Workspace& workspace, Dialogs& dialogs, Area area);
    bool animating() const { return motion_.is_under_way(); }

private:
    /// Draws the panels that edit, and cuts them and the steps off `area`.
    StepPlaces draw_panels(Workspace& workspace, Dialogs& dialogs, Area& area);
    /// In a compact window they take turns, in the place of the steps.
    void draw_one_panel(Workspace& workspace, Dialogs& dialogs, Area& area);
    void draw_pixel(Workspace& workspace, const Area& area);
    /// One canvas, or two when a rival is compared.
    void draw_canvases(Workspace& workspace, Area area);
    void paint_canvas(Workspace& workspace, std::size_t side, const Area& area);

    std::size_t page_ = 0;
    double left_width_ = 216;
    double right_width_ = 272;
    double steps_height_ = 0;
    std::pair<std::uint64_t, float> sized_for_; ///< the scene and the scale for which that was chosen
    StepLayout layout_;
    StepPlaces places_;
    Area picture_;
    bool is_split_ = false;
    std::array<Canvas, 2> canvases_;
    Difference difference_;
    LessonBanner lesson_banner_;
    BufferBanner buffer_banner_;
    KnobStrip knob_strip_;
    StepMotion motion_;
    ScenePanel scene_panel_;
    Inspector inspector_;
    PixelPanel pixel_panel_;
    StepPanel step_panel_;
};

} // namespace rasterscope
