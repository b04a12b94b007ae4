#pragma once

#include "problem/facts/facts.hpp"

#include <set>

namespace rasterscope {

/// A row, and a part of its state.
using StatePart = std::pair<std::uint32_t, std::size_t>;

/// How far off a stated value is, and how far rounding may make it so.
struct Deviation {
    Rational size;
    double give = 0;
};

/// Works each row from the answer's own row before, as a marker does. Returns the stated values that do not
/// follow.
std::set<StatePart> fresh_slips(const Recurrence& recurrence, const std::map<StatePart, Deviation>& stated);

} // namespace rasterscope
