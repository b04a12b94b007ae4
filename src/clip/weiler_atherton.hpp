#pragma once

#include "clip/polygon_clipping.hpp"
#include "clip/vertex_lists.hpp"
#include "trace/observer.hpp"

namespace rasterscope {

/// An entry of one of the two lists.
struct ListPlace {
    std::size_t list;
    std::size_t entry;

    bool operator==(const ListPlace&) const = default;
};

struct WalkStep {
    enum class Action : std::uint8_t { meet, start, follow, hop, close, none_kept };

    Action action;
    ListPlace place;          ///< where the walk has arrived, before any hop
    std::size_t ring = 0;     ///< the one being made
    std::size_t vertices = 0; ///< how many it has now
};

/// Weiler-Atherton polygon clipping, for simple polygons of any shape. Each separate piece is a ring in the
/// subject's direction, and a hole is a ring the other way. Pieces that touch only at a point are separate.
template <class Observer = const NoObserver>
std::vector<Ring> weiler_atherton(const VertexLists& both, Observer&& observer = {}) {
    using Action = WalkStep::Action;
    const auto& lists = both.lists;
    std::array walked{std::vector<bool>(lists[0].size()), std::vector<bool>(lists[1].size())};
    std::vector<Ring> rings;

    // Each time round uses up a piece, so a walk always ends.
    const auto walk_from = [&](ListPlace here) {
        Ring& ring = rings.emplace_back();
        ring.reserve(rings.size() == 1 ? lists[0].size() : 4);
        ListPlace arrived = here;
        while (!walked[here.list][here.entry]) {
            walked[here.list][here.entry] = true;
            ring.push_back(lists[here.list][here.entry].at);
            const Action action = ring.size() == 1  ? Action::start
                                  : here == arrived ? Action::follow
                                                    : Action::hop;
            observer.step([&] { return WalkStep{action, arrived, rings.size() - 1, ring.size()}; });

            // Go on to the next entry, and hop to the other list if that bounds the result from there.
            here = arrived = {here.list, here.entry + 1 < lists[here.list].size() ? here.entry + 1 : 0};
            if (const auto twin = lists[here.list][here.entry].twin; twin && lists[1 - here.list][*twin].kept)
                here = {1 - here.list, *twin};
        }
        observer.step([&] { return WalkStep{Action::close, arrived, rings.size() - 1, ring.size()}; });
    };

    // Start at each point where the subject comes into the kept side. What is left then is a whole outline.
    for (const bool whole_outlines : {false, true})
        for (std::size_t list = 0; list < (whole_outlines ? 2 : 1); ++list)
            for (std::size_t i = 0; i < lists[list].size(); ++i)
                if (lists[list][i].kept && !walked[list][i] &&
                    (whole_outlines || !lists[list][(i + lists[list].size() - 1) % lists[list].size()].kept))
                    walk_from({list, i});
    return rings;
}

Trace trace_weiler_atherton(const Polygon& subject, const Region& window, Keep keep);

} // namespace rasterscope
