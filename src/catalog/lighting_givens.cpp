#include "catalog/lighting_givens.hpp"

#include "input/error.hpp"

namespace rasterscope {

Given light_given() {
    return direction_given("light", "the direction to the light",
                           "light|light source|source|light vector|light direction|lamp|lit from", "l");
}

Given amount_given(std::string_view name, std::string_view title, Phrases words, std::string_view usual,
                   std::optional<Knob> knob) {
    const auto check = [](GivenValue& value) {
        if (value.numbers[0] < 0)
            fail("it cannot be negative, and this is {}", value.numbers[0]);
    };
    return with_default(number_given(name, title, {.parts = {{std::string(words), 0}}}, check, knob), usual);
}

std::vector<Given> material_givens(const std::array<std::string_view, 4>& usual) {
    constexpr Knob part{0, 1, 100};
    return {amount_given("ambient", "the ambient coefficient",
                         "ka|ambient|ambient coefficient|ambient reflection coefficient|ambient "
                         "reflectivity|ambient constant",
                         usual[0], part),
            amount_given("diffuse", "the diffuse coefficient",
                         "kd|diffuse|diffuse coefficient|diffuse reflection coefficient|diffuse "
                         "reflectivity|diffuse constant",
                         usual[1], part),
            amount_given("specular", "the specular coefficient",
                         "ks|specular|specular coefficient|specular reflection coefficient|specular "
                         "reflectivity|specular constant",
                         usual[2], part),
            amount_given("shininess", "the shininess",
                         "n|ns|shininess|exponent|specular exponent|shininess coefficient|alpha|α", usual[3],
                         Knob{1, 100})};
}

Lighting lighting_of(const Construction& shape) {
    return {.light = shape.triple("light"),
            .ka = shape.number("ambient"),
            .kd = shape.number("diffuse"),
            .ks = shape.number("specular"),
            .shininess = shape.number("shininess")};
}

} // namespace rasterscope
