#pragma once

#include "fill/spans.hpp"
#include "trace/observer.hpp"
#include "trace/trace.hpp"

namespace rasterscope {

/// Where one side of the polygon crosses a scan line.
struct Crossing {
    MixedNumber x;
    std::uint32_t side = 0;
    int direction = 0;
};

struct ScanlineStep {
    ScanlineStep(Coord row, const std::vector<Edge>& edges) : y(row) {
        active.reserve(edges.size());
        for (const Edge& edge : edges)
            active.push_back({edge.x, edge.side, edge.direction});
    }

    Coord y;
    std::vector<Crossing> active;
};

/// The scan-line fill with an active edge table. It fills any polygon, self-crossing or not, with the pixels
/// that `rule` and the list's sampling define, each once.
template <class Sink, class Observer = const NoObserver>
void scanline_fill(const EdgeList& list, FillRule rule, Sink& sink, Observer&& observer = {}) {
    // The edge table: every edge, by its first scan line.
    std::vector<const Edge*> table(list.edges.size());
    std::transform(list.edges.begin(), list.edges.end(), table.begin(),
                   [](const Edge& edge) { return &edge; });
    std::sort(table.begin(), table.end(), [](const Edge* a, const Edge* b) {
        return std::tie(a->rows.first, a) < std::tie(b->rows.first, b);
    });
    auto waiting = table.begin();

    std::vector<Edge> active;
    active.reserve(8);
    Coord next_change = list.rows.first;
    for (Coord y = list.rows.first; y <= list.rows.last; ++y) {
        // At a vertex, drop the edges that have ended, and take up those that begin.
        if (y == next_change) {
            std::erase_if(active, [y](const Edge& edge) { return edge.rows.last < y; });
            for (; waiting != table.end() && (*waiting)->rows.first == y; ++waiting)
                active.push_back(**waiting);
            next_change = waiting != table.end() ? (*waiting)->rows.first : list.rows.last + 1;
            for (const Edge& edge : active)
                next_change = std::min(next_change, edge.rows.last + 1);
        }

        // Sort by x, which has seldom changed the order, and fill between pairs.
        const auto by_x = [](const Edge& a, const Edge& b) { return a.x.rank() < b.x.rank(); };
        if (!std::is_sorted(active.begin(), active.end(), by_x))
            std::stable_sort(active.begin(), active.end(), by_x);
        fill_between(active, y, list, rule, sink);
        observer.step([&] { return ScanlineStep(y, active); });

        // Add 1/m to each x.
        for (Edge& edge : active)
            edge.next_row();
    }
}

Trace trace_scanline_fill(const Polygon& polygon, FillRule rule, Sampling sampling);

} // namespace rasterscope
