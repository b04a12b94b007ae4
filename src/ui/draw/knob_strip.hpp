#pragma once

#include "catalog/given.hpp"
#include "ui/shell/workspace.hpp"

namespace rasterscope {

/// Above the picture: a slider or a list for each given of the selected construction that has one, and the
/// steps of a chain, which can be dragged into another order.
class KnobStrip {
public:
    /// Cuts what it needs off the top of `area`.
    void draw(Workspace& workspace, Area& area);

private:
    struct Item {
        const Given* given;
        std::size_t step;
        std::string title;
        Area place;
    };

    static std::vector<Item> items_of(const Construction& shape, double width, const Look& look);
    /// These change `shape`, and return whether the control is held.
    static bool draw_knob(const Item& item, Construction& shape, const Look& look);
    bool draw_step(const Item& item, const std::vector<Item>& all, Construction& shape, const Look& look);

    double height_ = 0;
    bool was_held_ = false;
    std::size_t held_step_ = 0; ///< where the step that is being dragged has got to
};

} // namespace rasterscope
