#pragma once

#include "check/finding.hpp"

namespace rasterscope {

/// Those that the trace lights in a part of the plane. Throws past the limit.
std::vector<Point> lit_on(const Trace& trace, const Rect& part);

/// Pixels in any order. It sets the mismatch, but not the verdict.
Finding compare_pixels(const std::vector<Point>& given, const std::vector<Point>& expected,
                       const Solution& solution);

/// The usual cause of a Finding's missing and extra pixels, or nothing.
std::string diagnose(const Finding& finding, const std::vector<Point>& expected, const Solution& solution);

} // namespace rasterscope
