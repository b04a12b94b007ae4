#pragma once

#include "fill/spans.hpp"
#include "trace/observer.hpp"
#include "trace/trace.hpp"

#include <span>

namespace rasterscope {

struct ListedCrossing {
    MixedNumber x;
    Coord y;
    std::uint32_t side;
    int direction;
};

struct EdgeListStep {
    enum class Stage : std::uint8_t { list, sort, fill };

    Stage stage;
    Coord place; ///< the side that was listed, or the scan line that was filled
    std::vector<ListedCrossing> crossings{};
};

/// The ordered edge list. It lists every crossing of a side with a scan line, sorts them all, and fills
/// between pairs. The pixels are those of scanline_fill; the memory grows with the number of crossings.
template <class Sink, class Observer = const NoObserver>
void ordered_edge_list(const EdgeList& list, FillRule rule, Sink& sink, Observer&& observer = {}) {
    using Stage = EdgeListStep::Stage;

    // List the crossings, side by side.
    std::vector<ListedCrossing> crossings;
    for (Edge edge : list.edges) {
        for (Coord y = edge.rows.first; y <= edge.rows.last; ++y, edge.next_row())
            crossings.push_back({edge.x, y, edge.side, edge.direction});
        observer.step([&] {
            return EdgeListStep{
                Stage::list, edge.side, {crossings.end() - edge.rows.size(), crossings.end()}};
        });
    }

    // Sort them by y, and then by x.
    std::stable_sort(crossings.begin(), crossings.end(),
                     [](const ListedCrossing& a, const ListedCrossing& b) {
                         return a.y != b.y ? a.y < b.y : a.x.rank() < b.x.rank();
                     });
    observer.step([&] { return EdgeListStep{Stage::sort, 0, crossings}; });

    // Fill between pairs.
    auto first = crossings.begin();
    for (Coord y = list.rows.first; y <= list.rows.last; ++y) {
        const auto end = std::find_if(first, crossings.end(),
                                      [y](const ListedCrossing& crossing) { return crossing.y != y; });
        fill_between(std::span(first, end), y, list, rule, sink);
        observer.step([&] { return EdgeListStep{Stage::fill, y, {first, end}}; });
        first = end;
    }
}

Trace trace_ordered_edge_list(const Polygon& polygon, FillRule rule, Sampling sampling);

} // namespace rasterscope
