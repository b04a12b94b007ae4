#pragma once

#include "clip/half_plane.hpp"
#include "clip/polygon_clipping.hpp"
#include "trace/observer.hpp"

namespace rasterscope {

/// One side of the polygon, from S to P, against one edge of the window.
struct SideCase {
    std::size_t edge;
    std::size_t vertex; ///< P's place in the stage's input
    bool s_inside, p_inside;
    std::size_t output_before, output_after; ///< how long the stage's output is
};

/// The line a·x + b·y + c = 0.
template <class Number>
struct LineEquation {
    Number a, b, c;
};

/// The point (x / w, y / w), with w above 0. It keeps the line of the side that arrives at it, so a crossing
/// is always where two of the given lines meet. That is exact with no division, and numbers do not grow from
/// stage to stage.
template <class Number>
struct ClipVertex {
    Number x, y, w;
    LineEquation<Number> side;

    /// Positive on the inner side of `edge`, and 0 on it.
    int side_of(const LineEquation<Number>& edge) const { return sign(edge.a * x + edge.b * y + edge.c * w); }
};

/// Where two lines cross, as a vertex that the first arrives at.
template <class Number>
ClipVertex<Number> crossing(const LineEquation<Number>& l, const LineEquation<Number>& m) {
    const Number w = l.a * m.b - l.b * m.a;
    const Number way = sign(w);
    return {way * (l.b * m.c - l.c * m.b), way * (l.c * m.a - l.a * m.c), way * w, l};
}

/// One stage: `output` becomes the part of `input` on the inner side of `edge`, which is the window's edge
/// number `index`.
template <class Number, class Observer = const NoObserver>
void clip_to_edge(const std::vector<ClipVertex<Number>>& input, const LineEquation<Number> edge,
                  std::size_t index, std::vector<ClipVertex<Number>>& output, Observer&& observer = {}) {
    output.clear();
    int s_side = input.empty() ? 0 : input.back().side_of(edge);
    for (std::size_t i = 0; i < input.size(); ++i) {
        const ClipVertex<Number>& p = input[i];
        const int p_side = p.side_of(edge);
        const std::size_t before = output.size();

        // A side that goes out or comes in gives its crossing. One that ends on the edge has that as a vertex
        // already.
        if (s_side > 0 && p_side < 0)
            output.push_back(crossing(p.side, edge));
        else if (s_side < 0 && p_side > 0)
            output.push_back(crossing(edge, p.side));
        if (s_side < 0 && p_side == 0)
            output.push_back({p.x, p.y, p.w, edge});
        else if (p_side >= 0)
            output.push_back(p);
        observer.step([&] { return SideCase{index, i, s_side >= 0, p_side >= 0, before, output.size()}; });
        s_side = p_side;
    }
}

/// Sutherland-Hodgman polygon clipping, to a convex window. Any subject will do.
///
/// What is inside comes out as one ring in the subject's direction, so separate pieces stay joined by edges
/// along the border. What is outside is the piece that each stage cuts off. A ring that lies in one line is
/// dropped.
std::vector<Ring> sutherland_hodgman(const Polygon& subject, const Region& window, Keep keep);

Trace trace_sutherland_hodgman(const Polygon& subject, const Region& window, Keep keep);

} // namespace rasterscope
