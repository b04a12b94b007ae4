#pragma once

#include "geometry/box.hpp"
#include "input/checkpoint.hpp"
#include "input/error.hpp"
#include "input/limits.hpp"
#include "input/names.hpp"

#include <algorithm>
#include <vector>

namespace rasterscope {

/// Calls `visit(i, j)` once for each two of `boxes` that overlap. It sweeps from left to right, so that only
/// boxes that overlap in x are compared, and throws if there are too many of those.
template <class Visit>
void for_each_overlapping_pair(const std::vector<Rect>& boxes, Visit visit) {
    std::vector<std::pair<Coord, std::size_t>> starts(boxes.size());
    for (std::size_t i = 0; i < boxes.size(); ++i)
        starts[i] = {boxes[i].columns.first, i};
    std::sort(starts.begin(), starts.end());

    std::int64_t pairs = 0;
    std::vector<std::size_t> found(boxes.size());
    for (auto a = starts.begin(); a != starts.end(); ++a) {
        // Whether the rows overlap too is unpredictable, so that moves a count and takes no branch.
        const Rect& box = boxes[a->second];
        std::size_t count = 0;
        for (auto b = a + 1; b != starts.end() && b->first <= box.columns.last; ++b, ++pairs) {
            found[count] = b->second;
            count += overlap(box.rows, boxes[b->second].rows).empty() ? 0 : 1;
        }
        if ((a - starts.begin()) % 256 == 255)
            checkpoint();
        if (pairs > limits::side_pairs)
            fail("this takes more than the limit of {} comparisons of sides",
                 with_commas(limits::side_pairs));
        for (std::size_t i = 0; i < count; ++i)
            visit(a->second, found[i]);
    }
}

} // namespace rasterscope
