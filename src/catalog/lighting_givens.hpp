#pragma once

#include "catalog/given_makers.hpp"
#include "surface/illumination.hpp"

namespace rasterscope {

// The givens of the illumination equation.

Given light_given();
/// The three coefficients and the shininess, with these defaults.
std::vector<Given> material_givens(const std::array<std::string_view, 4>& usual);
/// A number that is not negative, with a default.
Given amount_given(std::string_view name, std::string_view title, Phrases words, std::string_view usual,
                   std::optional<Knob> knob = {});

/// From the light and the material. The light's vector is as it was given.
Lighting lighting_of(const Construction& shape);

} // namespace rasterscope
