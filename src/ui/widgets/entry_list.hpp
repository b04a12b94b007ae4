#pragma once

#include "ui/widgets/layout.hpp"

#include <functional>
#include <optional>

namespace rasterscope {

/// One row of a list of shapes or windows.
struct ListEntry {
    Color color;
    std::string title;
    std::string detail;
    std::string_view help;
    double highlight = 0;   ///< the opacity of its background
    std::string_view tag{}; ///< at its right end
    Color tag_color{};
};

inline double entry_height(const Look& look) {
    return look.px(look.is_touched ? 32 : 22);
}

/// Makes only the rows that are in sight. Returns the one that was clicked.
std::optional<std::size_t> draw_entries(std::size_t count, const Look& look,
                                        const std::function<ListEntry(std::size_t)>& entry_at);

void draw_swatch(Vec2 corner, Color color, const Look& look);

} // namespace rasterscope
