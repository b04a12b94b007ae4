#pragma once

#include "trace/trace.hpp"

namespace rasterscope {

/// One thing that a calculation works out: a vector in space, or a number.
struct Quantity {
    std::string name;
    Row value;
    int line; ///< of the pseudocode
    std::string sentence;
    std::string working{}; ///< a formula, with its numbers put in
    Marks marks{};
};

/// The trace of a calculation that has a step for each of a few quantities, and lights nothing.
Trace trace_calculation(std::vector<Quantity> quantities, Names pseudocode, std::string setup);

} // namespace rasterscope
