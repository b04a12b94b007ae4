#pragma once

#include "input/limits.hpp"
#include "ui/canvas/canvas.hpp"

namespace rasterscope {

/// The scene at several depths side by side, each rasterized into its own buffer.
class DepthsView {
public:
    void draw(Workspace& workspace, Area area);

private:
    /// Of a pane's picture and of the reference.
    using Versions = std::pair<std::uint64_t, std::uint64_t>;

    struct Pane {
        Canvas canvas;
        std::optional<int> plane;
        Job<Versions, double> measuring{"Comparing"};
        std::optional<double> error;
        Job<Versions, VersionedBuffer> comparing{"Comparing"};
        VersionedBuffer difference; ///< from 24-bit
        Display difference_display;
    };

    void update_pictures(const Editor& editor);
    void draw_bar(Workspace& workspace, const Area& area);
    void paint_difference(const Workspace& workspace, Pane& pane, const Viewport& viewport) const;
    /// Returns whether the user closed the pane.
    static bool draw_header(Workspace& workspace, Pane& pane, std::size_t index);
    void draw_footer(const Workspace& workspace, Pane& pane, const Area& area);

    std::array<Pane, limits::compared_depths> panes_;
    const Picture* reference_ = nullptr; ///< the scene at 24 bits: a pane's, if one has that depth
    Picture own_reference_;
    std::uint64_t revision_ = 0;
    bool reduces_ = false;
    bool shows_difference_ = false;
};

} // namespace rasterscope
