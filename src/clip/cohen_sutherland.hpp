#pragma once

#include "clip/line_clipping.hpp"
#include "clip/outcode.hpp"
#include "trace/observer.hpp"

namespace rasterscope {

template <class Number>
struct CohenSutherlandStep {
    SegmentOf<Number> part; ///< what is left of the line as the step begins
    Outcode code1;
    Outcode code2;
    std::optional<Border> border{}; ///< where it is cut, unless it is accepted or rejected
    PointOf<Number> cut{};
};

/// Where `line` meets a border. It is not parallel to it.
template <class Number>
PointOf<Number> border_crossing(const SegmentOf<Number>& line, const BoxOf<Number>& window, Border border) {
    const PointOf<Number> d = line.to - line.from;
    // Which of two opposite borders it is picks from a table, since a branch would often be mispredicted.
    if (border == Border::top || border == Border::bottom) {
        const Number y = std::array{window.y_min, window.y_max}[border == Border::top ? 1 : 0];
        return {line.from.x + d.x * (y - line.from.y) / d.y, y};
    }
    const Number x = std::array{window.x_min, window.x_max}[border == Border::right ? 1 : 0];
    return {x, line.from.y + d.y * (x - line.from.x) / d.x};
}

/// Cohen-Sutherland line clipping: the part of `line` in the closed `window`, in the line's direction. The
/// first end that is outside is cut at the first border of `cut_order` that it is beyond.
template <class Number, class Observer = const NoObserver>
std::optional<SegmentOf<Number>> cohen_sutherland(const SegmentOf<Number>& line, const BoxOf<Number>& window,
                                                  const BorderOrder& cut_order, Observer&& observer = {}) {
    using Step = CohenSutherlandStep<Number>;
    SegmentOf<Number> part = line;
    Outcode code1 = outcode(part.from, window);
    Outcode code2 = outcode(part.to, window);

    // Move an end to a border until it is inside, or both ends are beyond one border. Cuts come from the
    // original line, so errors do not add up, and counting them means that none can keep the loop going.
    const auto cut_back = [&](PointOf<Number>& end, Outcode& code) {
        for (int cuts = 0; code != 0 && (code1 & code2) == 0 && cuts < 4; ++cuts) {
            const Border border =
                *std::find_if(cut_order.begin(), cut_order.end(), [&](Border b) { return code & bit_of(b); });
            const PointOf<Number> cut = border_crossing(line, window, border);
            observer.step([&] { return Step{part, code1, code2, border, cut}; });
            end = cut;
            code = outcode(cut, window);
        }
    };
    cut_back(part.from, code1);
    cut_back(part.to, code2);

    // Accept it if both ends are inside.
    observer.step([&] { return Step{part, code1, code2}; });
    return (code1 | code2) == 0 ? std::optional(part) : std::nullopt;
}

Trace trace_cohen_sutherland(const LineAndWindow& problem, Keep keep, const BorderOrder& digit_order,
                             const BorderOrder& cut_order);

} // namespace rasterscope
