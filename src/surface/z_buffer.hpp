#pragma once

#include "fill/triangle_fill.hpp"
#include "transform/wireframe.hpp"

#include <unordered_map>

namespace rasterscope {

/// Triangles in space, as a z-buffer sees them.
class DepthScene {
public:
    /// Three vertices make a triangle. With `bits`, a depth is stored as the nearest of 2^bits levels, which
    /// run evenly from the least z of any vertex to the greatest. A half goes up.
    DepthScene(const std::vector<Vec3>& vertices, std::optional<int> bits, bool smaller_wins);

    struct Triangle {
        FixedTriangle outline;
        EdgeFunctions<Wide> functions;
        Vec3 rough_z;
        std::array<Rational, 3> z;
    };

    /// The z of a triangle's plane at a pixel: its vertices' z, by the barycentric weights.
    Rational z_at(std::size_t triangle, Point pixel) const;
    /// Where z lies among the levels, before it is rounded.
    Rational scaled(const Rational& z) const;
    /// What the buffer would hold: a level, or z itself to the nearest double.
    double stored_at(std::size_t triangle, Point pixel) const;
    /// From 0 for the farthest to 1 for the nearest.
    double nearness(double stored) const;

    /// One place in the buffer.
    struct Cell {
        double stored = 0;
        std::optional<std::uint32_t> owner{};
    };
    template <class Depth>
    bool is_in_front(const Depth& a, const Depth& b) const {
        return smaller_is_nearer ? a < b : a > b;
    }
    /// A tie stays with the owner. Doubles decide only where they are far enough apart to be sure.
    bool is_nearer(const Cell& candidate, const Cell& held, Point pixel) const;

    std::vector<Triangle> triangles;
    std::optional<int> bits;
    bool smaller_is_nearer;
    double top_level = 0;
    double least_z = 0;
    double greatest_z = 0;

private:
    double doubt_ = 0; ///< more than any rounding error in a z
};

/// A cell for every pixel. Memory is taken a tile at a time, so triangles may be far apart.
class DepthBuffer {
public:
    DepthScene::Cell& at(Point p) {
        return tiles_[(p.y >> 3) * (Coord{1} << 32) + (p.x >> 3)][(p.y & 7) * 8 + (p.x & 7)];
    }

private:
    std::unordered_map<Coord, std::array<DepthScene::Cell, 64>> tiles_;
};

struct DepthStep {
    Point pixel;
    DepthScene::Cell candidate;
    DepthScene::Cell held;
    bool wins;
};

/// Takes the triangles in order, and calls `write(pixel, cell)` wherever one is nearer than all before it.
template <class Write, class Observer = const NoObserver>
void z_buffer(const DepthScene& scene, const Rect& visible, Write write, Observer&& observer = {}) {
    DepthBuffer buffer;
    for (std::uint32_t i = 0; i < scene.triangles.size(); ++i) {
        const DepthScene::Triangle& triangle = scene.triangles[i];
        const auto test_depth = [&](Point pixel, const auto& /*values*/, bool is_inside) {
            if (!is_inside)
                return;
            const DepthScene::Cell candidate{scene.stored_at(i, pixel), i};
            const DepthScene::Cell held = buffer.at(pixel);
            const bool wins = !held.owner || scene.is_nearer(candidate, held, pixel);
            if (wins)
                write(pixel, buffer.at(pixel) = candidate);
            observer.step([&] { return DepthStep{pixel, candidate, held, wins}; });
        };
        test_pixels(triangle.functions, overlap(triangle.outline.box(), visible), test_depth);
    }
}

/// What is shown of the two buffers.
struct DepthDisplay {
    bool colors = true;
    bool depths = false;        ///< as grays, which are lighter where nearer
    std::optional<int> plane{}; ///< only this bit of each depth
    Coord shift = 0;            ///< how far to the right the depths are

    Color gray_of(const DepthScene& scene, double stored) const;
    static Color color_of(std::uint32_t triangle);

    template <class Sink>
    void show(const DepthScene& scene, Point pixel, const DepthScene::Cell& cell, Sink& sink) const {
        if (colors) {
            sink.set_color(color_of(*cell.owner));
            sink.pixel(pixel);
        }
        if (depths) {
            sink.set_color(gray_of(scene, cell.stored));
            sink.pixel(pixel + Point{shift, 0});
        }
    }
};

/// The result is `owners`: x, y and the triangle, counted from 1, row by row.
Trace trace_z_buffer(const DepthScene& scene, const DepthDisplay& display);

} // namespace rasterscope
