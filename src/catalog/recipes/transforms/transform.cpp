#include "catalog/chain_recipe.hpp"
#include "input/limits.hpp"

namespace rasterscope {
namespace {

Setting set_chain(Lots& lots, const std::string& steps, std::string_view verb, const std::string& how) {
    const std::vector<Point> points = draw_polygon(lots, Outline::triangle, 6);
    return {fmt::format("{} --do '{}'", as_arguments(points), steps),
            fmt::format("{} the triangle {} {}", verb, as_words(points), how)};
}

Setting set_reflection(Lots& lots) {
    const std::string line = fmt::format("y={}x+{}", lots.between(0, 1) == 0 ? "" : "-", lots.between(1, 4));
    return set_chain(lots, "reflect " + line, "Reflect", "in the line " + line);
}

Setting set_shear(Lots& lots) {
    const Point by = lots.point(1, 3);
    return set_chain(lots, fmt::format("shear x {} about y={}", by.x, by.y), "Shear",
                     fmt::format("along x by {} about the line y = {}", by.x, by.y));
}

Setting set_sequence(Lots& lots) {
    const Point by = lots.point(1, 5);
    return set_chain(
        lots, fmt::format("translate {}; rotate 90; reflect x-axis", as_arguments({by})), "Translate",
        fmt::format("by {}, then rotate it by 90 degrees, and then reflect it in the x-axis", Show()(by)));
}

} // namespace

/// The shape of a transform that has steps. problem/families/transforms.cpp describes the rest of its family.
Recipe transform_recipe() {
    std::vector<Given> givens{exact_points_given("the figure", {1, limits::vertices}, "")};
    append(givens, chain_givens(2));
    return chain_recipe(
        {.id = "transform",
         .title = "Chain of transforms",
         .summary = "Takes a figure through one transform after another",
         .givens = givens,
         .example = "2,1 6,1 4,5 --do 'rotate 45 about 2,1; reflect y=x'",
         .cases = {{"a reflection", set_reflection}, {"a shear", set_shear}, {"a chain", set_sequence}}});
}

} // namespace rasterscope
