#include "check/pixel_comparison.hpp"

#include "input/error.hpp"
#include "input/limits.hpp"

namespace rasterscope {

std::vector<Point> lit_on(const Trace& trace, const Rect& part) {
    std::vector<Point> pixels;
    for_each_lit_pixel(trace, [&](Point p) {
        if (part.contains(p))
            pixels.push_back(p);
        if (pixels.size() > limits::checked_pixels)
            fail("this lights more than the limit of {} pixels that can be checked",
                 with_commas(limits::checked_pixels));
    });
    return pixels;
}

Finding compare_pixels(const std::vector<Point>& given, const std::vector<Point>& expected,
                       const Solution& solution) {
    const auto lacking = [](const std::vector<Point>& pixels, std::vector<Point> from) {
        std::sort(from.begin(), from.end());
        std::vector<Point> left;
        std::copy_if(pixels.begin(), pixels.end(), std::back_inserter(left),
                     [&](Point p) { return !std::binary_search(from.begin(), from.end(), p); });
        return left;
    };
    Finding finding{.compared = count_of(std::ssize(expected), "pixel"),
                    .missing = lacking(expected, given),
                    .extra = lacking(given, expected)};
    finding.faults = finding.missing.size() + finding.extra.size();
    if (finding.missing.empty())
        return finding;

    const Point pixel = finding.missing.front();
    const Trace& trace = solution.trace;
    Mismatch& mismatch =
        finding.mismatch.emplace(Mismatch{.expected = Show()(pixel), .expected_at = to_vec2(pixel)});
    const auto write = std::find_if(trace.writes.rbegin(), trace.writes.rend(),
                                    [&](const Write& one) { return one.area.contains(pixel); });
    const auto step =
        std::lower_bound(trace.writes_after.begin(), trace.writes_after.end(), trace.writes.rend() - write) -
        trace.writes_after.begin();
    mismatch.step = step_with_reason(trace, step);
    mismatch.rule = mismatch.step ? trace.explain(*mismatch.step, Show(trace.notation)).sentence
                                  : "it is lit first, before any decision.";
    return finding;
}

} // namespace rasterscope
