#pragma once

#include "check/matching/ledger.hpp"

namespace rasterscope {

/// How much of a whole answer has been stated, rightly or not.
struct Coverage {
    std::optional<Mismatch> lacking{}; ///< the first thing that it leaves out
    bool stops_short = false;          ///< nothing comes after that
    bool omits_first_pixel = false;
};

Coverage coverage_of(const Ledger& ledger);

} // namespace rasterscope
