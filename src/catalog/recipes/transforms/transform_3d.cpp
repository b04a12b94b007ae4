#include "catalog/chain_recipe.hpp"
#include "input/limits.hpp"

namespace rasterscope {
namespace {

Setting set_in_space(Lots& lots, const std::string& steps, std::string_view verb, const std::string& how) {
    std::vector<SpacePoint> points;
    for (const Point corner : draw_polygon(lots, Outline::triangle, 6))
        points.push_back({corner.x, corner.y, 2 * lots.between(0, 3)});
    return {fmt::format("{} --do '{}'", space_arguments(points), steps),
            fmt::format("{} the triangle {} {}", verb, space_words(points), how)};
}

Setting set_turns(Lots& lots) {
    const char axis = lots.one_of({'x', 'y'});
    return set_in_space(
        lots, fmt::format("rotate 90 about {}; reflect xy", axis), "Rotate",
        fmt::format("by 90 degrees about the {}-axis, and then reflect it in the xy plane", axis));
}

Setting set_axis(Lots& lots) {
    const Point foot = lots.point(1, 3);
    const std::vector<SpacePoint> from{{foot.x, foot.y, 0}};
    const std::vector<SpacePoint> to{{foot.x + 1, foot.y + 1, 0}};
    return set_in_space(
        lots, fmt::format("rotate 180 about {} to {}", space_arguments(from), space_arguments(to)), "Rotate",
        fmt::format("by 180 degrees about the axis from {} to {}", space_words(from), space_words(to)));
}

Setting set_perspective(Lots& lots) {
    const auto distance = lots.one_of<Coord>({8, 10, 12});
    return set_in_space(lots, fmt::format("project perspective {}", distance),
                        "Find the perspective projection of",
                        fmt::format("with the eye at z = {}", distance));
}

Setting set_cabinet(Lots& lots) {
    return set_in_space(lots, "project cabinet 30", "Find the cabinet projection of", "at 30 degrees");
}

} // namespace

Recipe transform_3d_recipe() {
    std::vector<Given> givens{space_points_given("points", "the figure", {1, limits::vertices}, {})};
    append(givens, chain_givens(3));
    givens.push_back(turn_given("0,0"));
    return chain_recipe(
        {.id = "transform-3d",
         .title = "Transform in space",
         .summary = "Takes points through transforms and projections, by 4x4 matrices",
         .givens = givens,
         .example = "0,0,0 12,0,0 0,12,0 0,0,12 --do 'rotate 30 about y; project cabinet 45'",
         .question = "Rotate the point (4,2,6) by 90° about the x-axis, then find its perspective projection "
                     "with the eye at z = 10",
         .cases = {{"a turn and a mirror", set_turns},
                   {"any axis", set_axis},
                   {"a perspective", set_perspective},
                   {"an oblique projection", set_cabinet}},
         .asks = {{{"new_x", "new_y", "new_z"},
                   "Where does \"{stage}\" take {point} = ({x}, {y}, {z})?",
                   "Multiply (x, y, z, 1) by the factor's matrix, and divide by w if that is not 1."}}});
}

} // namespace rasterscope
