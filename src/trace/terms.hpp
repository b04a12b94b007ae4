#pragma once

#include "input/names.hpp"
#include "trace/value.hpp"

namespace rasterscope {

// The pieces that arithmetic is written out with.

/// A number as a term of a sum or a product: in brackets if it is negative or a fraction.
inline std::string term(const Value& number, const Show& show = Show()) {
    const std::string text = show(number);
    return text.find_first_of("-/") == std::string::npos ? text : '(' + text + ')';
}

/// "30 − 20", "3 − (-2)".
inline std::string minus(const Value& a, const Value& b, const Show& show = Show()) {
    return show(a) + " − " + term(b, show);
}

/// "(1, 2, 3)".
inline std::string in_brackets(const Row& numbers, const Show& show = Show()) {
    return '(' + join(numbers, ", ", show) + ')';
}

/// "2·3 + (-1)·4": each number of one row times that of the other.
inline std::string sum_of_products(const Row& a, const Row& b, const Show& show = Show()) {
    std::size_t i = 0;
    return join(a, " + ", [&](const Value& factor) { return term(factor, show) + "·" + term(b[i++], show); });
}

} // namespace rasterscope
