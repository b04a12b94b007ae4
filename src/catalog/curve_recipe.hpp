#pragma once

#include "catalog/given_makers.hpp"
#include "catalog/recipe.hpp"
#include "curve/blended_curve.hpp"
#include "geometry/lattice.hpp"
#include "raster/path.hpp"

namespace rasterscope {

// What the recipes of blended curves share.

Given controls_given(Coord most);
/// `givens`, and then those that say where the curve is sampled.
std::vector<Given> with_sampling(std::vector<Given> givens);
void interpret_sampling(Givens& givens, const Says& says, std::vector<std::string>& notes);
/// The same, for a curve that has control points and no tangents.
void interpret_controls(Givens& givens, const Says& says, std::vector<std::string>& notes);
/// The degree that the question's words state, in a number or in a word such as "cubic".
std::optional<Coord> degree_in_words(Givens& givens, const Says& says);
Given spoken_order_given();

/// Throws if one is outside the curve.
std::vector<Rational> parameters_of(const Construction& shape, const BlendedCurve& curve);

/// From left to right, with small whole coordinates.
std::vector<Point> draw_controls(Lots& lots, std::size_t count);

/// Completes a recipe, given the curve that its givens make.
template <BlendedCurve (*CurveOf)(const Construction&)>
Recipe curve_recipe(Recipe recipe) {
    recipe.givens.front().first_name = "P0";
    recipe.givens.front().is_sequence = true;
    recipe.beyond = "surface|patch|rational|nurbs|derivative|slope|curvature|subdivide|subdivision|split|"
                    "elevate|elevation";
    recipe.check = [](const Construction& shape) { parameters_of(shape, CurveOf(shape)); };
    recipe.asks = {{{"x", "y"},
                    "Which point is at t = {t}?",
                    "Work out each weight at that t, and add up the weighted points."}};
    recipe.trace = [](const Construction& shape, Color /*color*/) {
        const BlendedCurve curve = CurveOf(shape);
        return trace_curve(curve, parameters_of(shape, curve));
    };
    recipe.draw = [](const Construction& shape, Color /*color*/, Painter& painter) {
        const BlendedCurve curve = CurveOf(shape);
        draw_path(to_polygon(curve.points_at(parameters_of(shape, curve))).points, shape.placement, painter);
    };
    recipe.ideal = [](const Construction& shape) { return CurveOf(shape).ideal(); };
    return recipe;
}

} // namespace rasterscope
