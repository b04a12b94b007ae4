#include "ui/widgets/depth_controls.hpp"

#include "ui/widgets/widgets.hpp"

namespace rasterscope {

bool choose_depth(Depth& depth, const Look& look, double width) {
    const std::vector<Depth> depths = all_depths();
    std::vector<std::string> names(depths.size());
    std::transform(depths.begin(), depths.end(), names.begin(),
                   [](const Depth& each) { return each.name(); });
    ImGui::SetNextItemWidth(look.px(width));
    const auto picked = choose("##depth", depth.name(), {names.begin(), names.end()},
                               "How many bit planes the frame buffer has");
    if (picked)
        depth = depths[*picked];
    return picked.has_value();
}

bool choose_plane(std::optional<int>& plane, const Depth& depth, const Look& look, double width) {
    constexpr std::array<std::string_view, 3> guns{"B", "G", "R"};
    std::vector<std::string> names{"all planes"};
    for (int k = 0; k < depth.planes; ++k)
        names.push_back(depth.guns() == 1
                            ? fmt::format("plane {}", k)
                            : fmt::format("plane {} ({})", k, guns[k / depth.planes_per_gun()]));
    ImGui::SetNextItemWidth(look.px(width));
    const std::size_t current = plane && *plane < depth.planes ? *plane + 1 : 0;
    const auto picked = choose("##plane",
                               width >= 100   ? names[current]
                               : current == 0 ? "all"
                                              : std::to_string(current - 1),
                               {names.begin(), names.end()},
                               "Show one bit of every pixel. Plane 0 is the least significant.");
    if (picked)
        plane = *picked == 0 ? std::nullopt : std::optional(static_cast<int>(*picked) - 1);
    return picked.has_value();
}

std::string describe_levels(const Depth& depth) {
    return count_of(depth.value_count(), depth.is_gray() ? "level" : "colour");
}

} // namespace rasterscope
