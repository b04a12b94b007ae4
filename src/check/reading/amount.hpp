#pragma once

#include "geometry/rational.hpp"

namespace rasterscope {

inline Rational magnitude(const Rational& number) {
    return number < 0 ? -number : number;
}

/// A number that is known as far as it was written.
struct Amount {
    Amount() = default;
    Amount(Rational exact, double give = 0)
        : value(std::move(exact)), leeway(give), rough(static_cast<double>(value)) {}

    /// Whether it is `expected`, rounded as far as it was written.
    bool stands_for(const Amount& expected) const {
        // A root or a sine is known only as a double, and a spreadsheet writes all the digits of one.
        const double give = leeway + expected.leeway;
        const double noise = 1e-13 * std::max(1.0, std::abs(rough));
        return std::abs(rough - expected.rough) <= give + noise && (give > 0 || value == expected.value);
    }

    Rational value{};
    double leeway = 0; ///< half a unit in a decimal's last place; 0 for a whole number or a fraction
    double rough = 0;  ///< the value, for quick comparisons
};

/// One number, a point's two, or a longer list.
using Amounts = std::vector<Amount>;

inline bool stand_for(std::span<const Amount> given, std::span<const Amount> expected) {
    return std::equal(given.begin(), given.end(), expected.begin(), expected.end(),
                      [](const Amount& a, const Amount& b) { return a.stands_for(b); });
}

} // namespace rasterscope
