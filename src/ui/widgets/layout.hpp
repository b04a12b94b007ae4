#pragma once

#include "input/names.hpp"
#include "ui/widgets/look.hpp"

#include <glm/common.hpp>

namespace rasterscope {

/// A part of the screen. The layout is made by cutting pieces off one.
struct Area {
    Vec2 corner{};
    Vec2 size{};

    Vec2 end() const { return corner + size; }
    Vec2 middle() const { return corner + size / 2.0; }
    Area inset(double margin) const { return {corner + margin, glm::max(size - 2 * margin, 1.0)}; }

    bool contains(Vec2 at) const { return glm::clamp(at, corner, end()) == at; }

    Area cut_left(double width);
    Area cut_right(double width);
    Area cut_top(double height);
    Area cut_bottom(double height);
};

/// What is left of the current panel, below and to the right of the cursor.
Area remaining_area();

/// While it lives, items go into a child window that covers `area`.
class Panel {
public:
    enum class Style : std::uint8_t {
        card,  ///< filled and padded; it scrolls
        plain, ///< neither; it scrolls
        fixed, ///< neither, and the wheel is left to its contents
    };

    Panel(const char* id, const Area& area, const Look& look, Style style = Style::card);
    Panel(const Panel&) = delete;
    Panel& operator=(const Panel&) = delete;
    ~Panel() { ImGui::EndChild(); }
};

/// While it lives, there is room of at least `least`, which scrolls within `shown` if that is smaller.
class ScrolledRoom {
public:
    ScrolledRoom(const char* id, const Area& shown, Vec2 least, const Look& look);

    Area area;

private:
    Panel panel_;
};

/// Where panels take turns: cuts a row of tabs off the top of `area`, which pick the `page`.
void choose_page(Area& area, const Names& titles, std::size_t& page, const Look& look);

enum class Side : std::uint8_t { left, right, bottom };

/// Cuts `length` (before scaling) off one side of `area`, with a bar beside it that drags the length.
Area split(Area& area, Side side, double& length, double least, const Look& look);

} // namespace rasterscope
