#include "surface/shading.hpp"

#include "catalog/lighting_givens.hpp"
#include "catalog/recipe.hpp"
#include "input/limits.hpp"
#include "input/numbers.hpp"
#include "input/progress.hpp"

namespace rasterscope {
namespace {

constexpr std::string_view shading_choices = "all|flat|gouraud|phong";

std::vector<Given> shading_givens() {
    Given solid = choice_given("solid", "the solid", faceted_solid_names,
                               [](GivenValue& value) { check_choice(value, faceted_solid_names); });
    solid.wording.values = {{"sphere|ball", "sphere"},
                            {"torus|doughnut|donut", "torus"},
                            {"cube", "cube"},
                            {"octahedron", "octahedron"}};
    Given shading = choice_given("shading", "the shading", shading_choices,
                                 [](GivenValue& value) { check_choice(value, shading_choices); });
    shading.detail = "all three stand side by side, in that order";
    std::vector<Given> givens{
        solid, shading,
        with_default(number_given(
                         "slices", "the number of slices", {.hints = "slices", .units = "slices"},
                         [](GivenValue& value) { checked_whole(value.numbers[0], 3, limits::solid_slices); },
                         Knob{3, 72}),
                     "12"),
        with_default(number_given("size", "the size", {.hints = "size|radius"},
                                  [](GivenValue& value) { checked_size(value.numbers[0]); }),
                     "24"),
        with_default(light_given(), "-2,3,4")};
    append(givens, material_givens({"0.1", "0.6", "0.4", "20"}));
    append(givens, {anchor_given(), turn_given("20,25")});
    return givens;
}

void interpret_shading(Givens& givens, const Says& says, std::vector<std::string>& /*notes*/) {
    Names named;
    for (const std::string_view name : shading_names())
        if (says(name == "flat" ? "flat|constant" : name))
            named.push_back(name);
    if (named.size() == 1 && !givens.contains("shading"))
        givens["shading"].text = named.front();
}

/// No vertex is further than this from the centre.
double solid_radius(const Construction& shape) {
    return shape.number("size") * (shape.text("solid") == "cube" ? std::sqrt(3) : 1);
}

/// Each shading that is asked for, with where its solid stands.
std::vector<std::pair<Shading, Vec2>> places_of(const Construction& shape) {
    const Vec2 center = shape.pair("at");
    const Vec2 pitch(std::ceil(2.15 * solid_radius(shape)), 0);
    if (shape.text("shading") == "all")
        return {
            {Shading::flat, center - pitch}, {Shading::gouraud, center}, {Shading::phong, center + pitch}};
    return {{static_cast<Shading>(index_of_name("shading", shape.text("shading"), shading_names())), center}};
}

std::vector<std::pair<Shading, PlacedSolid>> solids_of(const Construction& shape) {
    const FacetedSolid solid = faceted_solid(shape.text("solid"), static_cast<int>(shape.whole("slices")));
    std::vector<std::pair<Shading, PlacedSolid>> solids;
    for (const auto& [shading, center] : places_of(shape))
        solids.emplace_back(shading, PlacedSolid(solid, Outlook(shape.pair("turn")), center,
                                                 shape.number("size"), shape.placement));
    return solids;
}

Lighting solid_lighting(const Construction& shape) {
    Lighting lighting = lighting_of(shape);
    lighting.light = unit_vector(lighting.light);
    return lighting;
}

Marks shading_labels(const Construction& shape) {
    Marks labels;
    for (const auto& [shading, center] : places_of(shape))
        labels.push_back(
            dot_mark(center - Vec2(0, solid_radius(shape) + 1), Role::ideal,
                     std::array{"flat", "Gouraud", "Phong"}.at(static_cast<std::size_t>(shading))));
    return labels;
}

Setting set_shading(Lots& lots, std::string_view shading) {
    const std::vector light{
        lots.one_of<SpacePoint>({{1, 2, 2}, {-2, 1, 2}, {2, -1, 2}, {3, 0, 4}, {0, 3, 4}, {-1, -2, 2}})};
    const Coord diffuse = lots.between(5, 9);
    return {fmt::format("octahedron --shading {} --size 4 --light {} --diffuse 0.{} --specular 0 --turn 0,0",
                        shading, space_arguments(light), diffuse),
            fmt::format("Apply {} shading to an octahedron of size 4, turned by (0, 0), with L = {}, ka = "
                        "0.1, kd = 0.{} and ks = 0",
                        shading == "flat" ? "flat" : "Gouraud", space_words(light), diffuse)};
}

} // namespace

Recipe shading_recipe() {
    return {
        .id = "shading",
        .title = "Shaded solid",
        .summary = "Lights a solid by flat, Gouraud and Phong shading, side by side",
        .names = "shading+sphere|shading+torus|shading+cube|shading+octahedron|shade+sphere|shade+torus|"
                 "shade+cube|"
                 "shade+octahedron|shading+ball|shading+solid",
        .words = "shading|shade|shaded|solid|smooth|surface|intensity|intensities",
        .givens = shading_givens(),
        .example = "sphere --slices 8 --size 12",
        .question = "Compare flat, Gouraud and Phong shading on a sphere with 16 slices",
        .interpret = interpret_shading,
        .cases = {{"flat", [](Lots& lots) { return set_shading(lots, "flat"); }},
                  {"Gouraud", [](Lots& lots) { return set_shading(lots, "gouraud"); }}},
        .asks =
            {{{"i1"},
              "At the first vertex of triangle {triangle}, N = ({nx}, {ny}, {nz}). What is the intensity?",
              "I = ka + kd·(N·L) + ks·max(0, R·V)^n, where V = (0, 0, 1). If N·L ≤ 0, it is ka."}},
        .trace =
            [](const Construction& shape, Color color) {
                Trace trace = trace_shading(solids_of(shape), solid_lighting(shape), color);
                trace.ideal = shading_labels(shape);
                return trace;
            },
        .draw =
            [](const Construction& shape, Color color, Painter& painter) {
                for (const auto& [shading, solid] : solids_of(shape))
                    shade(solid, shading, solid_lighting(shape), color, painter, Checkpoints<16>());
            },
        .ideal = shading_labels,
        .reach =
            [](const Construction& shape) {
                return box_between(places_of(shape).front().second - solid_radius(shape),
                                   places_of(shape).back().second + solid_radius(shape));
            },
        .is_area = true};
}

} // namespace rasterscope
