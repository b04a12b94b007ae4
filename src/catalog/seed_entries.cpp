#include "catalog/entries.hpp"
#include "fill/flood_fill.hpp"
#include "fill/span_fill.hpp"
#include "input/progress.hpp"

namespace rasterscope {
namespace {

enum class Stop : std::uint8_t { at_boundary, at_other_colors };

SeedProblem seed_problem(const Problem& p, Stop stop) {
    const Seed& seed = p.as<Seed>();
    return {seed.at, p.color, stop == Stop::at_boundary ? std::optional(seed.boundary) : std::nullopt,
            p.options.connect, p.options.order};
}

/// For a fill whose region is the buffer itself: closing a pixel has written it.
struct AlreadyWritten {
    static void pixel(Point /*p*/) {}
    static void fill(const Rect& /*area*/) {}
};

template <class Memory, class Fill>
[[gnu::flatten]] void fill_in_place(const SeedProblem& problem, RegionIn<Memory> region, Fill fill) {
    AlreadyWritten sink;
    fill(problem, region, sink);
}

constexpr auto by_pixels = [](const SeedProblem& problem, auto& region, auto& sink) {
    flood_fill(problem, region, sink, Checkpoints<0x4000>());
};
constexpr auto by_spans = [](const SeedProblem& problem, auto& region, auto& sink) {
    span_fill(problem, region, sink, Checkpoints<0x400>());
};

/// A fill knows where it has been by what it wrote. If a pattern or a clip window holds back some of its
/// writes, it finds its way on a copy of the buffer.
template <class Fill>
void spread(const SeedProblem& problem, Painter& painter, Fill fill) {
    if (!painter.visible().contains(problem.seed))
        return;
    if (FrameBuffer& buffer = painter.buffer(); painter.is_plain())
        return buffer.with_memory(
            [&](auto memory) { fill_in_place(problem, problem.region_in(buffer, memory), fill); });
    FrameBuffer copy = painter.writes_all() ? FrameBuffer() : painter.buffer();
    SeedRegion region = problem.region_in(painter.writes_all() ? painter.buffer() : copy);
    fill(problem, region, painter);
}

} // namespace

std::vector<Algorithm> seed_entries() {
    const Names options{"connect", "order", "pattern"};
    return {
        {"boundary-fill", "Boundary fill", "Spreads from a seed until it meets the boundary colour",
         Family::seed_fill, options,
         ShapeMethod{[](const Problem& p, Painter& painter) {
                         spread(seed_problem(p, Stop::at_boundary), painter, by_pixels);
                     },
                     [](const Problem& p) {
                         return trace_flood_fill(seed_problem(p, Stop::at_boundary), p.picture());
                     }}},
        {"flood-fill", "Flood fill", "Replaces the seed's colour, a pixel at a time", Family::seed_fill,
         options,
         ShapeMethod{[](const Problem& p, Painter& painter) {
                         spread(seed_problem(p, Stop::at_other_colors), painter, by_pixels);
                     },
                     [](const Problem& p) {
                         return trace_flood_fill(seed_problem(p, Stop::at_other_colors), p.picture());
                     }}},
        {"span-fill", "Span fill", "Replaces the seed's colour, a run at a time", Family::seed_fill, options,
         ShapeMethod{[](const Problem& p, Painter& painter) {
                         spread(seed_problem(p, Stop::at_other_colors), painter, by_spans);
                     },
                     [](const Problem& p) {
                         return trace_span_fill(seed_problem(p, Stop::at_other_colors), p.picture());
                     }}},
    };
}

} // namespace rasterscope
