#pragma once

#include "catalog/given_makers.hpp"
#include "catalog/recipe.hpp"
#include "curve/fractal.hpp"

namespace rasterscope {

/// Of a fractal in which each order has `Branches` times the pieces of the one before.
template <Coord Branches>
Given order_given() {
    return number_given(
        "order", "the order",
        {.hints = "order|level|depth|iteration|iterations|generation|stage|n|degree",
         .units = "iteration|iterations|levels|generations|times|steps|stages|st|nd|rd|th"},
        [](GivenValue& value) { checked_order(value.numbers[0], Branches); }, Knob{0, 7});
}

/// "The second order" is order 2.
inline void interpret_order(Givens& givens, const Says& says, std::vector<std::string>& /*notes*/) {
    double order = 0;
    for (const Phrases ordinal : {"first", "second", "third", "fourth", "fifth", "sixth"})
        if (++order;
            !givens.contains("order") &&
            says(fmt::format("{0} order|{0} iteration|{0} level|{0} generation|{0} approximation", ordinal)))
            givens["order"] = {{order}};
}

} // namespace rasterscope
