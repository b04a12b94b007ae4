#pragma once

#include "catalog/given_makers.hpp"
#include "catalog/recipe.hpp"

namespace rasterscope {

// What the recipes of transforms in the plane and in space share.

/// The steps, and whether points are written as columns or as rows.
std::vector<Given> chain_givens(int dimensions);

/// Completes a recipe whose givens are those, the "points", and in space a "turn".
Recipe chain_recipe(Recipe recipe);

} // namespace rasterscope
